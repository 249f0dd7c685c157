package org.leafbill.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.billing.Calculator;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.portfolio.Shared;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;

/** Model-labelled values, worked out apart from the code, from the requests in {@link ExampleDraft}. */
class ImpactStudyTest {
    private static final Calculator CALCULATOR = new Calculator(new Catalog(ExampleDraft.SHELF), Fixtures.RULEBOOKS);

    private static Impact study(String from, String to, String... lines) throws IOException {
        RevisionPair pair = RevisionPair.choose(
                CALCULATOR.catalog(), new RevisionPair.Choice("nyseg", "117.33", from, to, null, null));
        byte[] portfolio = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        return ImpactStudy.run(
                CALCULATOR,
                pair,
                new Portfolio(new ByteArrayInputStream(portfolio), Shared.NOTHING, 2),
                10,
                done -> {});
    }

    @Test
    void sumsByClassAndTracesPastRenamingsAndWarnings() throws IOException {
        try (Impact impact = study(
                null,
                null,
                ExampleDraft.hourly("small", 5),
                ExampleDraft.hourly("large", 100),
                ExampleDraft.monthly("june", "2015-06-15"),
                ExampleDraft.monthly("winter", "2015-01-15"))) {
            // 300 kWh expire and are bought at $0.10. 60 kWh and 1,200 kWh each earn $0.01 less.
            assertThat(impact.serviceClasses())
                    .map(sum -> List.of(
                                    sum.serviceClass(),
                                    sum.billsUp(),
                                    sum.billsUnchanged(),
                                    sum.revenueIncrease(),
                                    sum.closingCreditChange())
                            .toString())
                    .containsExactly("[SC6, 1, 3, 30.00, {}]", "[SC7, 1, 1, 0.60, {dollars=-12.00}]");
            assertThat(impact.total().amountDueFrom()).isEqualTo("103.00");
            assertThat(impact.total().amountDueTo()).isEqualTo("133.60");
            assertThat(impact.largestMovers()).map(Impact.Mover::account).containsExactly("june", "small");
            assertThat(impact.largestCreditMovers()).map(Impact.Mover::account).containsExactly("large");
            assertThat(impact.clauses())
                    .map(tally -> tally.clause() + " " + tally.bills() + " " + tally.amountDueChange())
                    .containsExactly("27.F.expiry 2 30.00", "27.F.hourly.c 2 0.60");
            List<Impact.Difference> bills = List.copyOf(impact.differences());
            assertThat(bills.get(0).parting().from().text()).contains("$3.00");
            assertThat(bills.get(0).parting().to().text()).contains("$2.40");
            assertThat(bills.get(3).to()).isEqualTo("2027-08-01");
            assertThat(bills.get(3).parting().periodTo()).isEqualTo("2027-07-01");
            assertThat(bills.get(3).parting().from()).isNull();
        }
    }

    @Test
    void theOtherWayRoundIsADecreaseAtTheSameClause() throws IOException {
        try (Impact impact = study("11", "10", ExampleDraft.monthly("june", "2015-06-15"))) {
            assertThat(impact.total().billsDown()).isEqualTo(1);
            assertThat(impact.total().revenueDecrease()).isEqualTo("30.00");
            assertThat(impact.largestMovers().get(0).parting().clause()).isEqualTo("27.F.expiry");
        }
    }

    @Test
    void accountsForEveryLine() throws IOException {
        String good = ExampleDraft.monthly("a", "2015-06-15");
        try (Impact impact = study(
                null,
                null,
                "{",
                "",
                good.replace("nyseg", "rge"),
                good.replace("solar-non", "solr-non"),
                good.replace("\"serviceClass\"", "\"supply\":\"esco\",\"serviceClass\""),
                "[1]",
                good)) {
            assertThat(impact.requests()).isEqualTo(new Impact.Requests(1, 1, 1, 3));
            assertThat(impact.notCompared())
                    .map(line -> line.line() + " " + line.refusedUnder())
                    .containsExactly("1 both", "4 both", "5 to", "6 both");
            assertThat(impact.total().accounts()).isEqualTo(1);
        }
        assertThatThrownBy(() -> study(null, null, " ")).hasMessageContaining("is empty");
    }
}
