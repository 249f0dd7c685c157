package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.Fixtures;
import org.leafbill.input.Node;

class ChargeEditsTest {
    @ParameterizedTest
    @CsvSource({
        "a b, a b c, false",
        "a b c, a c, false",
        "a b, a b a, false",
        "a b, b a, true",
        "a b, a c b, true",
        "'', a, true"
    })
    void onlyANewOrReorderedListIsGivenWhole(String shown, String typed, boolean whole) {
        assertThat(ChargeEdits.needsWholeList(terms(shown), terms(typed))).isEqualTo(whole);
    }

    @Test
    void termsThatListNoChargesGetTheWholeList() {
        assertThat(ChargesByCode.charges(ChargeEdits.patchByCode(terms(""), terms("a b"))))
                .isInstanceOf(Node.Items.class);
    }

    private static Node.Fields terms(String codes) {
        return codes.isEmpty()
                ? Node.Fields.empty()
                : Nodes.fields(Fixtures.yaml(Stream.of(codes.split(" "))
                        .map(code -> "{code: " + code + ", percent: 1}")
                        .collect(Collectors.joining(", ", "rates: {charges: [", "]}"))));
    }
}
