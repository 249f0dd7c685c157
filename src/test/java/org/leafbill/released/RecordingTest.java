package org.leafbill.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison with the release lets additions through, and nothing else. */
class RecordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'a': '1.00'}              | {'a': '1.00', 'b': 2}             | 0",
                "{'warnings': [{'a': 1}]}   | {'warnings': [{'a': 2}, {'a': 1}]} | 0",
                "{'warnings': [{'a': 1}]}   | {'warnings': [{'a': 2}]}          | 1",
                "{'a': '1.00'}              | {'a': '1.0'}                      | 1",
                "{'a': {'b': 1}}            | {'a': {}}                         | 1",
                "{'lines': [1]}             | {'lines': [1, 2]}                 | 1",
                "{'lines': [1, 2]}          | {'lines': [2, 1]}                 | 2",
                "{'carried': {}}            | {'carried': {'dollars': '5.00'}}  | 1",
                "{'kwh': {'day': '1'}}      | {'kwh': {'day': '1', 'all': '1'}} | 1"
            })
    void countsWhatIsLost(String released, String today, int losses) {
        assertThat(Recording.losses(json(released), json(today))).hasSize(losses);
    }

    @Test
    void aNewEncodingMayRewordABillButNotChangeACent() {
        String bills = "{'bills': [{'rulesHash': '%s', 'explanation': ['%s'], 'lines': [{'amount': '%s'}]}]}";
        JsonNode released = json(bills.formatted("old", "Old words.", "1.00"));

        Recording.assertFiguresKept("", released, json(bills.formatted("new", "New words.", "1.00")));
        assertThatThrownBy(() -> Recording.assertFiguresKept("", released, json(bills.formatted("new", "", "1.01"))))
                .hasMessageContaining("/0/lines/0/amount");
        assertThatThrownBy(() -> Recording.assertFiguresKept("", released, json(bills.formatted("old", "", "1.00"))))
                .hasMessageContaining("/0/explanation/0");
    }

    private static JsonNode json(String text) {
        return Recording.tree(text.replace('\'', '"'));
    }
}
