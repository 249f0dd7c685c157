package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.io.File;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FormsApiTest {
    private static RequestSpecification usage() {
        return given().multiPart("usage", new File("examples/files/energy-manager.csv"));
    }

    private static RequestSpecification example() {
        return usage().multiPart("request", new File("examples/files/request.yaml"));
    }

    @Test
    void checksAnUploadedAllocationForm() {
        File request = new File("examples/assessments/community-solar.yaml");
        given().multiPart("request", request)
                .multiPart("subscribers", new File("examples/assessments/community-solar-subscribers.csv"))
                .post("/v1/assessments")
                .then()
                .statusCode(200)
                .body("failures.row", contains(5, 8))
                .body("failures.clause", contains("29.2.3.least", "29.4.1.least"));
        given().multiPart("request", request)
                .multiPart("subscribers", "account,share\na,half")
                .post("/v1/assessments")
                .then()
                .statusCode(422)
                .body("errors.line", contains(2));
        given().multiPart("request", request)
                .multiPart("usage", "")
                .post("/v1/assessments")
                .then()
                .statusCode(422)
                .body(containsString("is not a known part"));
    }

    @Test
    void billsAndComparesAnUploadWithoutItsPersonalDetails() {
        example()
                .post("/v1/bills")
                .then()
                .statusCode(200)
                .body("bills.to", contains("2018-11-01", "2018-12-01"))
                .body(not(containsString("Anytown")));
        example()
                .multiPart("read-dates", "2018-10-05,2018-11-06")
                .post("/v1/comparisons")
                .then()
                .statusCode(200)
                .body("baseline.bills.to", contains("2018-11-06"));
    }

    @Test
    void inspectsAnUploadThatHasA25HourDay() {
        usage().post("/v1/inspections")
                .then()
                .statusCode(200)
                .body("minutes", is(60))
                .body("usagePoints[0].readings", is(61 * 24 + 1));
    }

    @Test
    void refusesAFormThatIsWrong() {
        Http.problem(422, usage().post("/v1/bills").then()).body(containsString("needs a part named"));
        Http.problem(422, example().multiPart("fill", "guess").post("/v1/bills").then())
                .body(containsString("--fill"));
        Http.problem(422, example().multiPart("zones", "C").post("/v1/bills").then())
                .body(containsString("not a known part"));
        Http.problem(400, Http.post("/v1/inspections", "application/json", "{}"));
    }
}
