package org.leafbill.released;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.leafbill.Fixtures;
import org.leafbill.billing.Assessor;
import org.leafbill.input.Node;
import org.leafbill.input.Problem;
import org.leafbill.input.Refusal;

/** What the release answered to stateless requests is answered still. */
class ReleasedAnswersTest {
    /** This includes a year that ends on a read date, whose released bills only the released hash must give. */
    @TestFactory
    Stream<DynamicTest> theReleasedRulesGiveTheWholeAnswer() throws IOException {
        return Recording.read("answers.json").valueStream().map(recorded -> {
            String name = recorded.required("name").asText();
            JsonNode call = recorded.required("pinned");
            return dynamicTest(name, () -> Recording.assertKept(name, call.required("answer"), answer(recorded, call)));
        });
    }

    @TestFactory
    Stream<DynamicTest> theRulesInForceGiveTheSameFigures() throws IOException {
        return Recording.read("answers.json")
                .valueStream()
                .filter(recorded -> recorded.has("unpinned"))
                .map(recorded -> dynamicTest(recorded.required("name").asText(), () -> assertFiguresKept(recorded)));
    }

    private static void assertFiguresKept(JsonNode recorded) {
        String name = recorded.required("name").asText();
        JsonNode call = recorded.required("unpinned");
        ObjectNode released = call.required("answer").deepCopy();
        if (released.has("bills")) {
            Recording.assertFiguresKept(name, released, answer(recorded, call));
        } else {
            Recording.keepFigures(released);
            released.path("errors").forEach(error -> ((ObjectNode) error).retain(List.of("pointer")));
            Recording.assertKept(name, released, answer(recorded, call));
        }
    }

    private static Object answer(JsonNode recorded, JsonNode call) {
        Node request = Recording.request(call);
        try {
            return recorded.required("route").asText().equals("bills")
                    ? Fixtures.CALCULATOR.bill(request)
                    : new Assessor(Fixtures.CALCULATOR).assess(request);
        } catch (Refusal refusal) {
            return Problem.of(refusal);
        }
    }
}
