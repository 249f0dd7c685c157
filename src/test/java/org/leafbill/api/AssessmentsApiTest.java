package org.leafbill.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AssessmentsApiTest {
    @ParameterizedTest
    @CsvSource({"24.999, 900, 350.00", "24.999, 200, 200.00", "25, 900, 900.00"})
    void capsEquipmentOnlyUnder25Kw(String kw, String cost, String pays) {
        solar(kw, "2016-04-12", "equipmentCost: " + cost).body("customerCost", is(pays));
    }

    @Test
    void refersAnInstallationAfterTheCutoffToRule40() {
        String meter = "secondMeter: {requiredBy: customer, cost: 120}";
        solar("20", "2017-03-09", meter)
                .body("customerCost", is("120.00"))
                .body("customerCostComplete", is(true))
                .body("warnings.code", not(hasItem("rule-40")));
        solar("20", "2017-03-10", meter)
                .body("eligible", is("unknown"))
                .body("customerCostComplete", is(false))
                .body("warnings.code", hasItem("rule-40"));
    }

    @ParameterizedTest
    @CsvSource({"4775, yes", "4775.001, no", "null, unknown"})
    void admitsWindUpToExactly4875Kw(String connected, String eligible) {
        wind("connectedWindKw: " + connected).body("eligible", is(eligible));
    }

    @Test
    void servesTheQueueInTheOrderItCame() {
        // 275 kW are free. The first to apply takes 200, which leaves too little for 150 or for this account's 100.
        wind("""
                connectedWindKw: 4600
                queue: [{id: second, ratedKw: 150, appliedOn: 2018-05-02}, {id: first, ratedKw: 200, appliedOn: 2018-05-01}]
                """)
                .body("eligible", is("no"))
                .body("capacity.roomKw", is("75"))
                .body("capacity.queue.id", contains("first", "second"))
                .body("capacity.queue.admitted", contains(true, false));
    }

    private static ValidatableResponse solar(String kw, String installed, String more) {
        return Http.answer(
                "/v1/assessments",
                "account: {id: a, utility: nyseg, option: solar-non-residential, ratedKw: " + kw + ", installedOn: "
                        + installed + "}\non: 2018-06-01\n" + more);
    }

    private static ValidatableResponse wind(String more) {
        return Http.answer("/v1/assessments", """
                account: {id: a, utility: rge, option: farm-wind, ratedKw: 100}
                on: 2018-06-01
                attested:
                  {equipment-standards: true, parallel-operation: true, interconnection-requirements: true, sir-contract: true}
                """ + more);
    }
}
