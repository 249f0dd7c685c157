package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.study.ExampleDraft;

@QuarkusTest
class RevisionStudiesApiTest {
    private static ValidatableResponse impact(String query) {
        return given().header("Authorization", "Bearer test-token")
                .contentType("application/x-ndjson")
                .body((ExampleDraft.hourly("plant", 5) + "\n{\n").getBytes(StandardCharsets.UTF_8))
                .post("/v1/impacts?utility=nyseg&leaf=117.33&from=10&to=10" + query)
                .then();
    }

    @Test
    void answersAnImpactInEachFormat() {
        impact("").statusCode(200).body("total.amountDueTo", is("23.00")).body("notCompared[0].line", is(2));
        impact("&format=csv")
                .statusCode(200)
                .contentType(startsWith("text/csv"))
                .body(containsString("23.00"));
        impact("&format=xlsx").statusCode(200).contentType(Xlsx.MEDIA_TYPE).body(startsWith("PK"));
        Http.problem(422, impact("&format=pdf"));
    }

    @Test
    void diffsTwoLeaves() {
        given().get("/v1/diffs?utility=nyseg&leaf=117.33&fromUtility=rge&fromLeaf=160.37")
                .then()
                .statusCode(200)
                .body("header.from", hasItem("160.37"));
        Http.problem(422, given().get("/v1/diffs?utility=nyseg").then());
        Http.problem(
                404, given().get("/v1/diffs?utility=nyseg&leaf=117.33&from=3").then());
    }
}
