package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.CarriedReader;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Small steps in putting a request together from stored parts. */
final class Nodes {
    static final Node NO_ITEMS = new Node.Items(List.of(), 0);

    private Nodes() {}

    static Node.Fields parse(String json) {
        return fields(Documents.read(json, Documents.Syntax.JSON));
    }

    static JsonNode tree(String json) {
        try {
            return Json.mapper().readTree(json);
        } catch (IOException damaged) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "", "A stored bill is damaged and cannot be read.");
        }
    }

    /** The node as an object; anything else counts as an empty one. */
    static Node.Fields fields(@Nullable Node node) {
        return node instanceof Node.Fields fields ? fields : Node.Fields.empty();
    }

    static Node.Fields get(Node.Fields parent, String name) {
        return fields(parent.fields().get(name));
    }

    static Node.Fields only(Node.Fields source, String... names) {
        Map<String, Node> kept = new LinkedHashMap<>();
        for (String name : names) {
            Node value = source.fields().get(name);
            if (value != null && !(value instanceof Node.Scalar scalar && scalar.text() == null)) {
                kept.put(name, value);
            }
        }
        return new Node.Fields(kept, List.of(), source.line());
    }

    static Node.Fields merged(Node.Fields base, Node.Fields more) {
        Map<String, Node> all = new LinkedHashMap<>(base.fields());
        all.putAll(more.fields());
        return new Node.Fields(all, List.of(), base.line());
    }

    static Node text(Object value) {
        return new Node.Scalar(value.toString(), true, 0);
    }

    static Node items(List<? extends Node> items) {
        return new Node.Items(List.copyOf(items), 0);
    }

    static List<Node.Fields> satellites(Node.Fields request) {
        return get(request, "remote").fields().get("satellites") instanceof Node.Items list
                ? list.items().stream().map(Nodes::fields).toList()
                : List.of();
    }

    static Node.Fields withSatellites(Node.Fields request, List<Node.Fields> satellites) {
        return request.with("remote", get(request, "remote").with("satellites", items(satellites)));
    }

    /** The id of the {@code account} in a request or a satellite, or empty text. */
    static String id(Node.Fields owner) {
        return get(owner, "account").fields().get("id") instanceof Node.Scalar id
                ? Objects.requireNonNullElse(id.text(), "")
                : "";
    }

    /** Credit in the form of {@code opening}. Whatever is wrong with it is left for billing to report. */
    static Carried credit(@Nullable Node opening) {
        return opening == null ? Carried.NOTHING : CarriedReader.read(Field.root(opening, new Faults()), null);
    }
}
