package org.leafbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A tab after its opening bracket keeps a list from the short cut, and must change nothing else. */
class NumberRunsTest {
    private static final List<String> ODD = List.of(
            "",
            "01",
            "-",
            "-.5",
            ".5",
            "5.",
            "1.2.3",
            "1e3",
            "+1",
            "\"7\"",
            "null",
            "[1]",
            "1 2",
            "\n3",
            " 4",
            "-0",
            "0.0",
            "-00",
            "999999999999",
            "1000000000000",
            "0.1234567890123456",
            "0.12345678901234567",
            "NaN",
            "1]");

    @Test
    void readsEveryListAsTheParserAloneWould() {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 2_000; i++) {
            List<String> items = new ArrayList<>(random.ints(random.nextInt(i % 50 == 0 ? 4_000 : 40), -9_999, 99_999)
                    .mapToObj(
                            unit -> BigDecimal.valueOf(unit, random.nextInt(5)).toPlainString())
                    .toList());
            if (i % 4 != 0) {
                items.add(random.nextInt(items.size() + 1), ODD.get(random.nextInt(ODD.size())));
            }
            String json = "{\"note\": \"[1,2,3,4,5,6,7,8,9,10,11,12,13,14]\", \"deliveredKwh\":%s"
                    + String.join(random.nextBoolean() ? "," : ", ", items)
                    + "], \"after\": [1,2,3,4,5,6,7,8,9,10,11,12]}";

            String read = outcome(json.formatted(" ["));

            assertThat(read).as(json).isEqualTo(outcome(json.formatted("[\t")));
            refused += read.contains("not valid JSON") ? 1 : 0;
        }
        assertThat(refused).isBetween(400, 1_200);
    }

    private static String outcome(String json) {
        try {
            Node document = Documents.read(json, Documents.Syntax.JSON);
            Faults faults = new Faults();
            Field.root(document, faults).get("deliveredKwh").series(true);
            return Json.write(document) + faults.list();
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }
}
