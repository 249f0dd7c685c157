package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.input.Json;

/** Bills on past dates at National Grid's filed rates. Each amount is worked out from the leaf that its line cites. */
class PastRatesTest {
    private static String request(String serviceClass, String attributes, String period) {
        return """
                account: {id: a, utility: national-grid, option: none, serviceClass: "%s", attributes: {%s}}
                periods: [{%s}]
                """.formatted(serviceClass, attributes, period);
    }

    private static List<String> lines(String serviceClass, String attributes, String period) {
        return Fixtures.bill(request(serviceClass, attributes, period)).bills().get(0).lines().stream()
                .map(line -> line.label() + " " + line.amount() + " " + line.source())
                .toList();
    }

    @Test
    void theFirstRatesHaveATransitionCharge() {
        // 600 kWh at $0.04149 and at $0.00697.
        assertThat(lines("1", "", "from: 2009-06-01, to: 2009-07-01, deliveredKwh: 600"))
                .containsExactly(
                        "customer 16.21 Leaf 349, revision 0",
                        "energy 24.89 Leaf 349, revision 0",
                        "competitive-transition 4.18 Leaf 349, revision 0");
    }

    @Test
    void aBillAcrossARateChangeCitesBothRevisions() {
        // Ten days of thirty, 300 kWh, at $0.04611, and 600 kWh at $0.04758. The customer charge did not change.
        assertThat(lines("1", "", "from: 2015-03-22, to: 2015-04-21, deliveredKwh: 900"))
                .containsExactly(
                        "customer 17.00 Leaf 349, revision 11; Leaf 349, revision 12",
                        "energy 42.38 Leaf 349, revision 11; Leaf 349, revision 12");
    }

    @Test
    void anAbolishedChargeIsBilledOnlyForItsDays() {
        // 300 kWh at $0.04249 and at $0.01154, and 600 kWh at $0.04206.
        assertThat(lines("1", "", "from: 2011-12-22, to: 2012-01-21, deliveredKwh: 900"))
                .containsExactly(
                        "customer 16.21 Leaf 349, revision 5; Leaf 349, revision 8",
                        "energy 37.98 Leaf 349, revision 5; Leaf 349, revision 8",
                        "competitive-transition, 2011-12-22 to 2011-12-31 3.46 Leaf 349, revision 5");
    }

    @Test
    void aRevisionThatNeverTookEffectBillsNoDay() {
        // Revision 17 asked for $0.06058 from 1 April 2020, and was put off until it was replaced. $0.05533 stood.
        assertThat(lines("1", "", "from: 2020-05-01, to: 2020-06-01, deliveredKwh: 1000"))
                .containsExactly("customer 17.00 Leaf 349, revision 16", "energy 55.33 Leaf 349, revision 16");
    }

    @Test
    void theUnclearRevisionsBillAsSettled() {
        assertThat(lines("2", "supplyRate: time-of-use", "from: 2012-06-01, to: 2012-07-01, deliveredKwh: 1000"))
                .containsExactly("customer 24.38 Leaf 370, revision 9", "energy 49.62 Leaf 370, revision 9");
        // 20 kW at $9.31, and then at $9.58.
        assertThat(lines("2-demand", "", "from: 2013-03-01, to: 2013-04-01, deliveredKwh: 5000, demandKw: 20"))
                .containsExactly("customer 52.52 Leaf 371, revision 11", "demand 186.20 Leaf 371, revision 11");
        assertThat(lines("2-demand", "", "from: 2013-05-01, to: 2013-06-01, deliveredKwh: 5000, demandKw: 20"))
                .contains("demand 191.60 Leaf 371, revision 12; Leaf 371, revision 13");
    }

    @Test
    void classThreePaysItsVoltagesColumnAndTheFirstFortyKilowatts() {
        // The leaf prints $124.40 and $221.60 for the first 40 kW over 60 kV.
        assertThat(lines(
                        "3",
                        "voltage: transmission",
                        "from: 2010-06-01, to: 2010-07-01, deliveredKwh: 9000, demandKw: 25"))
                .contains(
                        "customer 599.15 Leaf 379, revision 2",
                        "demand 124.40 Leaf 379, revision 2",
                        "competitive-transition 221.60 Leaf 379, revision 2");
        // Fifteen days at $480.47 and fifteen at $480.16; $297.60 and 110 kW more at $7.44.
        assertThat(lines(
                        "3",
                        "voltage: primary, supplyRate: hourly",
                        "from: 2012-05-17, to: 2012-06-16, deliveredKwh: 50000, demandKw: 150"))
                .contains(
                        "customer 480.32 Leaf 379, revision 10; Leaf 379, revision 12",
                        "demand 1116.00 Leaf 379, revision 10; Leaf 379, revision 12");
    }

    @Test
    void aDayWithNoFiledRateIsRefused() {
        assertThat(Fixtures.refusal(request("1", "", "from: 2009-04-01, to: 2009-05-01, deliveredKwh: 600")))
                .hasMessageContaining("no rate from 2009-04-01 through 2009-04-26");
        assertThat(Fixtures.refusal(request(
                        "2-demand",
                        "supplyRate: hourly",
                        "from: 2013-05-01, to: 2013-06-01, deliveredKwh: 1, demandKw: 2")))
                .hasMessageContaining("no rate from 2013-05-01 through 2013-05-31");
    }

    @Test
    void linesHaveNoSourceUnlessTheirScheduleCitesIt() {
        String own = """
                account: {id: a, utility: nyseg, option: none}
                rates: {pricing: non-hourly, charges: [{code: customer, perBill: 9, source: leaf-1-rev-2}]}
                periods: [{from: 2025-03-01, to: 2025-04-01, deliveredKwh: 600}]
                """;
        String held = own.replaceFirst("}\nrates: .*", ", serviceClass: \"1\"}");

        for (String request : List.of(own, held)) {
            assertThat(Json.write(Fixtures.bill(request).bills().get(0).lines()))
                    .contains("customer")
                    .doesNotContain("source");
        }
    }
}
