package org.leafbill.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leafbill.DeclaredExample;
import org.leafbill.Fixtures;
import org.leafbill.billing.Calculator;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.DraftMark;

/** What a comparison and an impact study make of declarations. Expected values are model-labelled. */
class ElectionsTest {
    private static final String MAIN = "tariffs/example-power/psc1/leaf-1/rev-0.yaml";

    /** One hour of 100 kWh at $0.05 pays $5.00 of a $10.00 bill. The size charge is 30 kW × $1.50 for 1/30 of a month. */
    private static final String REQUEST = """
            account: {id: roof, utility: example-power, option: peak-credit, attributes: {technology: solar, sizeKw: 30}}
            rates: {pricing: non-hourly, charges: [{code: customer, perBill: 10}]}
            periods: [{from: 2020-06-01T12:00-04:00, to: 2020-06-01T13:00-04:00}]
            intervals: {start: 2020-06-01T12:00-04:00, minutes: 60, deliveredKwh: [0], receivedKwh: [100]}
            prices: {start: 2020-06-01T12:00-04:00, series: {market: [0.05]}}
            """;

    @Test
    void eachElectionAndEachAlternativeOptionIsPriced() {
        Map<String, String> files = DeclaredExample.drafts();
        files.compute(
                MAIN,
                (path, text) -> text.replace("default: false,", "default: false, elective: true,")
                        .replace("month:", "alternatives: [none]\nmonth:"));

        Comparison comparison =
                Comparer.compare(DeclaredExample.calculator(DeclaredExample.published(files)), Fixtures.yaml(REQUEST));

        assertThat(comparison.baseline().amountDue()).isEqualByComparingTo("6.50");
        assertThat(comparison.scenarios())
                .extracting(Comparison.Scenario::scenario, each -> each.worth().toString())
                .containsExactly(tuple("exempt-true", "1.50"));
        assertThat(comparison.unpriced())
                .extracting(Comparison.Unpriced::scenario)
                .containsExactly("option-none");
    }

    @Test
    void theImpactOfASupportingLeafReachesItsOptions() {
        Map<String, String> files = DeclaredExample.published(DeclaredExample.drafts());
        files.put(
                DeclaredExample.LEAF_2.replace("rev-0", "rev-1"),
                files.get(DeclaredExample.LEAF_2).replace("pricedAt( $market )", "pricedAt( $market ).times( 3 )"));
        files.put(
                "tariffs/example-power/psc1/leaf-2/rev-1.yaml",
                DraftMark.putOn(files.get("tariffs/example-power/psc1/leaf-2/rev-0.yaml")
                        .replace("revision: 0", "revision: 1")
                        .replace("2020-01-01", "2021-01-01")));
        Calculator calculator = DeclaredExample.calculator(files);
        RevisionPair pair = RevisionPair.choose(
                calculator.catalog(), new RevisionPair.Choice("example-power", "2", null, null, null, null));

        ImpactLine line = ImpactLine.of(new Portfolio.Request(1, () -> Fixtures.yaml(REQUEST)), calculator, pair);

        assertThat(line.differences()).singleElement().satisfies(bill -> {
            assertThat(bill.amountDueChange()).isEqualByComparingTo("-5.00");
            assertThat(bill.carriedCreditChange()).containsEntry("peak", new BigDecimal("5.00"));
            assertThat(bill.parting().clause()).isEqualTo("2.1");
        });
    }
}
