package org.leafbill.web;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leafbill.filings.FiledPdf;

/** A made-up filing, through the pages and the routes. */
@QuarkusTest
class FilingDraftPagesTest {
    private static final String DRAFT = "/national-grid/349/91";

    @TestHTTPResource
    URI service;

    @Test
    void aDroppedFilingIsDraftedAndAccountedFor() {
        assertThat(form().get("/revise/filing").asString()).contains("Start the draft");
        String page = form().multiPart("filing", "new.pdf", pdf(91, "$21.00 <b>"))
                .multiPart("filing", "old.pdf", pdf(90, "$19.00"))
                .multiPart("/example", "true")
                .post("/revise/filing")
                .header("Location");
        assertThat(page).endsWith("/revise" + DRAFT + "/filing");
        try {
            assertThat(form().get(page).asString()).contains("Take 21.00", "&lt;b&gt;", "Still to account for");
            form().multiPart("tag", tagOn(page))
                    .multiPart("take:sc-1:customer", "21.00")
                    .post(page)
                    .then()
                    .statusCode(204);
            given().auth()
                    .oauth2("test-token")
                    .contentType("application/json")
                    .body("{\"proposed\": true, \"rest\": \"Only a mark.\"}")
                    .post("/v1/drafts" + DRAFT + "/filing")
                    .then()
                    .body("open.size()", equalTo(0));
            assertThat(form().get(page).asString()).contains("Every change is accounted for", "Only a mark.");
            assertThat(form().get("/revise" + DRAFT + "/diff").asString())
                    .contains("has a filed text with none to compare it with");
            given().auth()
                    .oauth2("test-token")
                    .contentType("application/octet-stream")
                    .body(pdf(26, "$19.00"))
                    .post("/v1/drafts/filings")
                    .then()
                    .body("leaves[0].outcome", equalTo("held"));
            assertThat(form().multiPart("filing", "held.pdf", pdf(26, "$19.00"))
                            .post("/revise/filing")
                            .asString())
                    .contains("already published");
            assertThat(form().get("/leaves").asString()).contains("In force from 2025-09-01");
        } finally {
            given()
                    .auth()
                    .oauth2("test-token")
                    .get("/v1/drafts")
                    .jsonPath()
                    .<Map<String, Object>>getList("drafts")
                    .stream()
                    .filter(draft -> String.valueOf(draft.get("folder")).startsWith("national-grid/"))
                    .forEach(draft -> given().auth()
                            .oauth2("test-token")
                            .header("If-Match", "\"" + draft.get("etag") + "\"")
                            .delete("/v1/drafts/national-grid/"
                                    + String.valueOf(draft.get("folder")).replaceFirst(".*/(leaf-)?", "") + "/"
                                    + draft.get("revision")));
        }
    }

    private static byte[] pdf(int revision, String charge) {
        return FiledPdf.leaf("Example Power Corporation", "220", "349", revision, revision - 1, "2027-06-01")
                .stamped("2027-05-01", "EFFECTIVE", revision == 91 ? "2027-07-01" : "2027-06-01")
                .text("Example charge each month " + charge + "\nExample charge for energy $0.08889")
                .bytes();
    }

    private String tagOn(String page) {
        return form().get(page).asString().replaceFirst("(?s).*?name=\"tag\" value=\"(\\w+)\".*", "$1");
    }

    private RequestSpecification form() {
        return given().cookies(signIn("/").cookies()).header("Sec-Fetch-Site", "same-origin");
    }

    private Response signIn(String next) {
        return given().header("Origin", "http://" + service.getAuthority())
                .multiPart("token", "test-token")
                .multiPart("next", next)
                .post("/signin")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(204)
                .extract()
                .response();
    }
}
