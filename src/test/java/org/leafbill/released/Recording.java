package org.leafbill.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.leafbill.input.Documents;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

/** The files that {@code src/test/resources/released/record.py} took from the release, and how today's compare. */
final class Recording {
    /** These lists may gain items. Every other list keeps its length and order. */
    private static final Set<String> MAY_GROW = Set.of("warnings", "interpretations");

    /** A new field of one of these names is money that the release did not give. */
    private static final Set<String> AMOUNTS =
            Set.of("paidOut", "kwh", "dollars", "avoidedCostDollars", "remainingChargesDollars");

    private Recording() {}

    static InputStream open(String name) throws IOException {
        return new GZIPInputStream(
                Objects.requireNonNull(Recording.class.getResourceAsStream("/released/" + name + ".gz"), name));
    }

    static JsonNode read(String name) throws IOException {
        try (InputStream bytes = open(name)) {
            return Json.mapper().readTree(bytes);
        }
    }

    /** The request of a recorded call. */
    static Node request(JsonNode call) {
        return Documents.read(call.required("request").toString(), Documents.Syntax.JSON);
    }

    /** An answer as a client reads it. The ledger gives its answers as JSON text. */
    static JsonNode tree(Object answer) {
        return Json.read(answer instanceof String text ? text : Json.write(answer), JsonNode.class);
    }

    /** Every field of the released answer is still there, with the same value. */
    static void assertKept(String what, JsonNode released, Object today) {
        assertThat(losses(released, tree(today))).as(what).isEmpty();
    }

    /** Under the released rules the whole of each bill is kept, and under a later encoding its figures. */
    static void assertFiguresKept(String what, JsonNode released, Object today) {
        JsonNode bills = released.required("bills").deepCopy();
        JsonNode now = tree(today).path("bills");
        if (!bills.findValues("rulesHash").equals(now.findValues("rulesHash"))) {
            bills.forEach(bill -> keepFigures((ObjectNode) bill));
        }
        assertKept(what, bills, now);
    }

    /** Each place where today's answer lacks or alters something of the released one. */
    static List<String> losses(JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        compare("", released, today, found);
        return found;
    }

    static void keepFigures(ObjectNode bill) {
        bill.remove(List.of("leaf", "rulesHash", "explanation", "notApplied", "interpretations", "warnings"));
        for (String citation : List.of("step", "clause", "detail")) {
            bill.findParents(citation).forEach(parent -> ((ObjectNode) parent).remove(citation));
        }
    }

    private static void compare(String at, JsonNode released, JsonNode today, List<String> found) {
        if (released.isObject() && today.isObject()) {
            released.properties()
                    .forEach(field ->
                            compare(at + "/" + field.getKey(), field.getValue(), today.path(field.getKey()), found));
            today.properties().stream()
                    .filter(field -> !released.has(field.getKey()))
                    .filter(field -> AMOUNTS.contains(field.getKey()) || at.endsWith("/kwh"))
                    .forEach(field -> found.add(at + "/" + field.getKey() + " is an amount that was not there"));
        } else if (released.isArray() && today.isArray() && MAY_GROW.contains(at.replaceFirst(".*/", ""))) {
            released.valueStream()
                    .filter(item -> today.valueStream()
                            .noneMatch(other -> losses(item, other).isEmpty()))
                    .forEach(item -> found.add(at + " has lost " + item));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(at + "/" + i, released.get(i), today.get(i), found);
            }
        } else if (!released.equals(today)) {
            found.add(at + " was " + released + " and is " + (today.isMissingNode() ? "gone" : today));
        }
    }
}
