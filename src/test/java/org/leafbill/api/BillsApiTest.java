package org.leafbill.api;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.input.Json;

@QuarkusTest
class BillsApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "text/plain"})
    void billsJson(String type) {
        Http.post("/v1/bills", type, Json.write(Fixtures.yaml(Requests.FLAT)))
                .statusCode(200)
                .contentType("application/json")
                .body("bills.amountDue", contains("75.00"))
                .body("bills[0].lines.amount", contains("25.00", "50.00"))
                .body("bills[0].leaf.number", is("160.39.2.1"))
                .body("bills[0].notApplied", nullValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/yaml", "application/x-www-form-urlencoded"})
    void billsYaml(String type) {
        Http.post("/v1/bills", type, Requests.DEMAND)
                .statusCode(200)
                .body("bills[0].creditApplied", is("85.00"))
                .body("bills[0].amountDue", is("0.00"))
                .body("bills[0].carried.kwh.all", is("350.000"));
    }

    @Test
    void saysWhichFactRuledOutAClause() {
        JsonPath bill = Http.answer("/v1/bills", Requests.FLAT + "whyNot: true")
                .extract()
                .jsonPath()
                .setRootPath("bills[0]");
        assertThat(bill.getList("notApplied.findAll { it.clause == '15.F.1.c' }.because", String.class))
                .anyMatch(reason -> reason.contains("not demand-billed"));
        assertThat(bill.getList("notApplied.rule", String.class))
                .doesNotContainAnyElementsOf(bill.getList("explanation.rule", String.class));
    }

    @Test
    void isReadyAndAlive() {
        get("/q/health/ready").then().statusCode(200).body("checks.name", hasItem("rules"));
        get("/q/health/live").then().statusCode(200).body("status", is("UP"));
    }

    @Test
    void countsBillsAndRefusals() {
        String refusals = "leafbill_refusals_total{kind=\"invalid\"}";
        long billed = metric("leafbill_bills_total");
        long refused = metric(refusals);
        Http.answer("/v1/bills", Requests.FLAT);
        Http.problem(422, Http.post("/v1/bills", "application/json", "{}"));
        assertThat(metric("leafbill_bills_total")).isEqualTo(billed + 1);
        assertThat(metric(refusals)).isEqualTo(refused + 1);
    }

    private static long metric(String name) {
        return get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToLong(line -> Math.round(Double.parseDouble(line.substring(name.length()))))
                .sum();
    }
}
