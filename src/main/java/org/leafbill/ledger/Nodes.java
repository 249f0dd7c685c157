package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.CarriedReader;
import org.leafbill.input.Documents;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Small steps in reading stored documents. */
final class Nodes {
    private Nodes() {}

    static Node.Fields parse(String json) {
        return fields(Documents.read(json, Documents.Syntax.JSON));
    }

    static JsonNode tree(String json) {
        return stored(json, JsonNode.class);
    }

    /** Reads back what the ledger wrote. */
    static <T> T stored(String json, Class<T> type) {
        try {
            return Json.read(json, type);
        } catch (UncheckedIOException damaged) {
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

    static boolean isNull(@Nullable Node node) {
        return node instanceof Node.Scalar scalar && scalar.text() == null;
    }

    static Node.Fields only(Node.Fields source, List<String> names) {
        Map<String, Node> kept = new LinkedHashMap<>(source.fields());
        kept.keySet().retainAll(names);
        kept.values().removeIf(Nodes::isNull);
        return new Node.Fields(kept, List.of(), source.line());
    }

    static Node text(Object value) {
        return new Node.Scalar(value.toString(), true, 0);
    }

    static Node items(List<? extends Node> items) {
        return new Node.Items(List.copyOf(items), 0);
    }

    static List<Node> itemsOf(@Nullable Node list) {
        return list instanceof Node.Items items ? items.items() : List.of();
    }

    static List<Node.Fields> satellites(Node.Fields terms) {
        return itemsOf(get(terms, "remote").fields().get("satellites")).stream()
                .map(Nodes::fields)
                .toList();
    }

    /** The text of a single value, or empty text. */
    static String textOf(@Nullable Node node) {
        return node instanceof Node.Scalar scalar ? Objects.requireNonNullElse(scalar.text(), "") : "";
    }

    /** A field of the {@code account} in some terms. */
    static @Nullable Node ofAccount(Node.Fields terms, String name) {
        return get(terms, "account").fields().get(name);
    }

    /** The terms with a field of their {@code account} set, or removed. */
    static Node.Fields withAccount(Node.Fields terms, String name, @Nullable Node value) {
        return value == null && ofAccount(terms, name) == null
                ? terms
                : terms.with("account", get(terms, "account").with(name, value));
    }

    static String id(Node.Fields owner) {
        return textOf(ofAccount(owner, "id"));
    }

    static boolean hasOption(Node.Fields terms) {
        return !textOf(ofAccount(terms, "option")).isEmpty();
    }

    /** Credit in the form of {@code opening} that was checked before it was stored. */
    static Carried credit(@Nullable Node opening) {
        return opening == null ? Carried.NOTHING : CarriedReader.read(Field.root(opening, new Faults()), null);
    }

    static String[] names(List<String> names, String... more) {
        return Stream.concat(names.stream(), Stream.of(more)).distinct().toArray(String[]::new);
    }
}
