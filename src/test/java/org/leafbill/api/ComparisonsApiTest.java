package org.leafbill.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.Test;
import org.leafbill.Requests;

@QuarkusTest
class ComparisonsApiTest {
    private static ValidatableResponse compare(String yaml) {
        return Http.answer("/v1/comparisons", yaml);
    }

    @Test
    void putsTheLargestChangeFirst() {
        // June's excess pays its $85 and leaves 350 kWh, so July costs $85 + $65. A cash-out takes those kWh away: $35
        // more. Credit kept to per-kWh charges leaves $85 due in each month: $20 more.
        compare("""
                account: {id: ridge, utility: rge, option: farm-wind, installedOn: 2016-06-15}
                rates:
                  pricing: non-hourly
                  avoidedCost: 0.04
                  charges: [{code: customer, perBill: 25}, {code: demand, perKw: 5}, {code: energy, perKwh: 0.10}]
                periods:
                  - {from: 2018-06-01, to: 2018-07-01, deliveredKwh: 800, receivedKwh: 2000, demandKw: 12}
                  - {from: 2018-07-01, to: 2018-08-01, deliveredKwh: 1000, receivedKwh: 0, demandKw: 12}
                """)
                .body("baseline.amountDue", is("150.00"))
                .body("alternatives.choice", contains("cash-out", "per-kwh-charges"))
                .body("alternatives.amountDueChange", contains("35.00", "20.00"))
                .body("alternatives[0].paidOutChange", is("14.00"))
                .body("alternatives[1].carried.kwh.all", is("200.000"));
    }

    @Test
    void listsNoReadingThatChangesNothing() {
        compare(Requests.FLAT).body("alternatives", empty()).body("scenarios", empty());
    }

    @Test
    void setsApartACashOutThatHasNoYearEnd() {
        compare(Requests.FLAT.replace("solar-non-residential", "farm-wind").replace("400", "1400"))
                .rootPath("unpriced.find { it.interpretation == 'year-end' }")
                .body("choice", is("cash-out"))
                .body("lacks.pointer", hasItem("/account/installedOn"));
    }

    @Test
    void billsTheLoadWithoutTheGenerator() {
        // 900 + 700 - 400 = 1,200 kWh at $0.10, and $25.
        compare(Requests.FLAT.replace("400", "400, generatedKwh: 700"))
                .body("scenarios.scenario", contains("without-generator"))
                .body("scenarios[0].outcome.amountDue", is("145.00"))
                .body("scenarios[0].amountDueChange", is("70.00"));
    }

    @Test
    void billsOnOtherRates() {
        compare(Requests.FLAT + "compareWith: {rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.12}]}}")
                .body("scenarios.scenario", contains("other-rates"))
                .body("scenarios[0].amountDueChange", is("-15.00"));
        Http.problem(422, Http.post("/v1/comparisons", "application/yaml", Requests.FLAT + "compareWith: {}"))
                .body("errors.pointer", contains("/compareWith"));
    }

    @Test
    void setsMonetaryAgainstVolumetricCrediting() {
        // 1,000 kWh are worth $100 at the host's rate and $150 at the satellite's, whose bill is $300.
        compare("""
                account: {id: weir, utility: nyseg, option: micro-hydro, installedOn: 2014-09-01}
                rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.10}]}
                periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 100, receivedKwh: 1100}]
                remote:
                  crediting: monetary
                  satellites:
                    - account: {id: shop}
                      share: 1
                      rates: {pricing: non-hourly, charges: [{code: energy, perKwh: 0.15}]}
                      periods: [{from: 2018-06-05, to: 2018-07-05, deliveredKwh: 2000}]
                """)
                .body("baseline.amountDue", is("200.00"))
                .body("scenarios.scenario", contains("volumetric-crediting"))
                .body("scenarios[0].amountDueChange", is("-50.00"));
    }
}
