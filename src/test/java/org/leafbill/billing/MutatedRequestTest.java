package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.leafbill.input.Json;
import org.leafbill.input.Refusal;

/** Whichever one value of a valid request is replaced, dropped or retyped, it is billed or refused in plain words. */
class MutatedRequestTest {
    private static final Pattern JAVA =
            Pattern.compile("Exception|java\\.|org\\.|com\\.|BigDecimal|\\bnull\\b|\\w\\[\\w+=");
    private static final String VALUES = """
            [null, true, "", "x", "hourly", "non-hourly", "kwh", "dollars", "avoidedCostDollars", "all", "on", "credit",
             "host", "micro-hydro", "farm-wind", "farm-waste-premises", "solar-non-residential", "monetary", "volumetric",
             0, -1, 1, 7, 0.0005, "999999999999", "1e-30", "1e999999999", "00:00", "24:00",
             "1970-01-01", "2199-12-31", "2019-02-30", "2019-03-09", "2020-02-29", "2019-03-10T02:30-05:00",
             [], [1], [[]], [{}], [{"rate": 1}], {}, {"all": 1}, {"on": 0, "off": 0}, {"on": "hourly", "off": [1]}]
            """;
    private static final int REQUESTS = Integer.getInteger("leafbill.mutatedRequests", 24);

    private final Random random = new Random(4);
    private final Map<String, String> failures = new TreeMap<>();
    private int billed;
    private int refused;

    @Test
    void theOnlyOutcomesAreBillsAndAPlainRefusal() throws IOException {
        JsonNode values = Json.mapper().readTree(VALUES);
        for (int i = 0; i < REQUESTS; i++) {
            Scenario scenario = new Scenario(random);
            LocalDate cut = scenario.cuts().get(random.nextInt(scenario.cuts().size()));
            ObjectNode valid = scenario.after(cut, Scenario.bill(scenario.through(cut)));
            for (String place : places(valid, "")) {
                for (int tries = place.startsWith("/opening") ? 6 : 1; tries > 0; tries--) {
                    JsonNode value =
                            random.nextInt(5) == 0 ? values.path("dropped") : values.get(random.nextInt(values.size()));
                    attempt(changed(valid, place, value), "request " + i + ", " + place + " = " + value);
                }
            }
        }
        assertThat(failures).isEmpty();
        assertThat(billed).isGreaterThan(10 * REQUESTS);
        assertThat(refused).isGreaterThan(10 * REQUESTS);
    }

    private void attempt(JsonNode request, String change) {
        try {
            Json.write(Scenario.bill(request));
            billed++;
        } catch (Refusal refusal) {
            refused++;
            if (refusal.kind() == Refusal.Kind.RULES
                    || refusal.faults().isEmpty()
                    || refusal.faults().stream()
                            .anyMatch(fault -> JAVA.matcher(fault.detail()).find())) {
                failures.putIfAbsent(refusal.kind() + " " + refusal.getMessage(), change);
            }
        } catch (RuntimeException crash) {
            failures.putIfAbsent(
                    crash + " "
                            + List.of(crash.getStackTrace()).stream().limit(4).toList(),
                    change);
        }
    }

    /** A pointer to every value, but only the first few items of a long list. */
    private static List<String> places(JsonNode node, String at) {
        List<String> children = new ArrayList<>();
        node.fieldNames().forEachRemaining(children::add);
        for (int i = 0; node.isArray() && i < Math.min(node.size(), node.size() > 10 ? 2 : 10); i++) {
            children.add(Integer.toString(i));
        }
        List<String> places = new ArrayList<>();
        for (String child : children) {
            places.add(at + "/" + child);
            places.addAll(places(node.at("/" + child), at + "/" + child));
        }
        return places;
    }

    private static JsonNode changed(ObjectNode valid, String place, JsonNode value) {
        ObjectNode copy = valid.deepCopy();
        JsonPointer pointer = JsonPointer.compile(place);
        JsonNode parent = copy.at(pointer.head());
        if (parent instanceof ArrayNode list) {
            list.remove(pointer.last().getMatchingIndex());
            if (!value.isMissingNode()) {
                list.insert(pointer.last().getMatchingIndex(), value);
            }
        } else if (value.isMissingNode()) {
            ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), value);
        }
        return copy;
    }
}
