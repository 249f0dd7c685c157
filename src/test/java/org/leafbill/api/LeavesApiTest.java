package org.leafbill.api;

import static io.restassured.RestAssured.get;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LeavesApiTest {
    @Test
    void filtersByUtilityAndDate() {
        get("/v1/leaves").then().body("leaves.number", hasItems("117", "117.33", "117.42.1.1", "160.37", "160.39.2.1"));
        get("/v1/leaves?utility=rge").then().body("leaves.utility.unique()", contains("rge"));
        get("/v1/leaves?utility=rge&date=2017-04-26").then().body("leaves.number", not(hasItem("160.39.2.1")));
        get("/v1/leaves?utility=rge&on=2017-04-27").then().body("leaves.number", hasItem("160.39.2.1"));
        get("/v1/leaves?date=2000-01-01").then().body("leaves", empty());
    }

    @ParameterizedTest
    @CsvSource({
        "utility=coned, /utility",
        "date=2018-02-30, /date",
        "utilty=rge, /utilty",
        "date=2018-01-01&on=2019-01-01, /on"
    })
    void refusesAWrongFilter(String query, String pointer) {
        Http.problem(422, get("/v1/leaves?" + query).then()).body("errors.pointer", contains(pointer));
    }

    @Test
    void showsEachProvisionWithItsRulesAndCases() {
        get("/v1/leaves/rge/160.39.2.1/4")
                .then()
                .statusCode(200)
                .body("revision", is(4))
                .body("provisions.find { it.id == '15' }.status", is("reference"))
                .rootPath("provisions.find { it.id == '15.F.1.c' }")
                .body("status", is("computed"))
                .body("cases", not(empty()))
                .body("rules[0].drl", containsString("@clause(\"15.F.1.c\")"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nyseg/999", "nyseg/117/1", "coned/117", "nyseg/117/newest"})
    void aRevisionNotHeldIsNotFound(String path) {
        Http.problem(404, get("/v1/leaves/" + path).then());
    }

    @Test
    void listsTheReadings() {
        get("/v1/interpretations").then().body("interpretations.id", hasItems("credit-scope", "year-end"));
    }
}
