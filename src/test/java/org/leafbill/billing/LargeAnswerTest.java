package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.benchmark.Samples;
import org.leafbill.input.Documents;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.study.Comparer;

class LargeAnswerTest {
    @Test
    void aComparisonPastItsLimitIsRefusedBeforeAnythingIsBilled() {
        Node group = Documents.read(Samples.group(200, 100), Documents.Syntax.JSON);

        assertThatThrownBy(() -> Comparer.compare(Fixtures.CALCULATOR, group))
                .hasMessage("The limit is 20,000 bills in one comparison.");
    }

    @Test
    void billsThatAreKeptCompressedReadBackAsTheyWereMade() throws IOException {
        List<Bill> made = IntStream.range(0, 60)
                .mapToObj(seed ->
                        Fixtures.bill(new Scenario(new Random(seed)).request().toString()))
                .flatMap(answer -> answer.bills().stream())
                .toList();
        List<Bill> plain = IntStream.range(0, 14_000)
                .mapToObj(i -> made.get(i % made.size()))
                .toList();
        BillList list = new BillList();
        plain.forEach(list::append);

        Bills packed = list.finish();

        assertThat(packed.bills().get(13_999)).isNotSameAs(plain.get(13_999));
        assertThat(Arrays.mismatch(
                        Json.mapper().writeValueAsBytes(packed), Json.mapper().writeValueAsBytes(new Bills(plain))))
                .isNegative();
        assertThat(Json.pretty(packed).equals(Json.pretty(new Bills(plain)))).isTrue();
        assertThat(packed.amountDue()).isEqualTo(new Bills(plain).amountDue());
        assertThat(packed.paidOut()).isEqualTo(new Bills(plain).paidOut());
        assertThat(packed.closing().sameBalances(plain.get(13_999).carried())).isTrue();
    }
}
