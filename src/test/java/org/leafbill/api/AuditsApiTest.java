package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.io.File;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditsApiTest {
    private static RequestSpecification request() {
        return given().multiPart("request", new File("examples/files/billed-request.yaml"));
    }

    private static RequestSpecification example() {
        return request().multiPart("billed", new File("examples/files/billed.csv"));
    }

    @Test
    void auditsAnUpload() {
        example()
                .post("/v1/audits")
                .then()
                .statusCode(200)
                .body("periods[3].causes[0].kind", is("credit-not-carried"))
                .body("periods[11].status", is("unexplained"))
                .body("totals.difference", is("32.13"));
        example()
                .post("/v1/audits?format=csv&tolerance=0")
                .then()
                .statusCode(200)
                .body(containsString("credit applied late"));
        example()
                .post("/v1/audits?format=html")
                .then()
                .statusCode(200)
                .body(containsString("The customer is owed $32.13."));
    }

    @Test
    void refusesWhatIsMissingOrWrong() {
        request().post("/v1/audits").then().statusCode(422).body(containsString("billed"));
        example().post("/v1/audits?tolerance=-1").then().statusCode(422).body(containsString("tolerance"));
        given().post("/v1/audits").then().statusCode(400);
    }
}
