package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.leafbill.input.Json;

@QuarkusTest
class AccountsApiTest {
    private static final String TERMS = "account: {utility: nyseg, option: solar-non-residential, serviceClass: 6}";
    private static final String JUNE =
            "periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 1200, receivedKwh: 200}]";

    private final String account = "/v1/accounts/" + UUID.randomUUID();

    @Test
    void postsPagesAndRepeats() {
        yaml(JUNE).post(account + "/bills").then().statusCode(404);
        yaml(TERMS).put(account).then().statusCode(201);
        // The example schedule: $25, and 1,000 kWh at $0.06 + $0.005 + $0.07.
        String first = yaml(JUNE)
                .header("Idempotency-Key", "june")
                .post(account + "/bills")
                .then()
                .statusCode(200)
                .contentType("application/json")
                .body("bills[0].amountDue", is("160.00"))
                .extract()
                .asString();
        assertThat(yaml(JUNE)
                        .header("Idempotency-Key", "june")
                        .post(account + "/bills")
                        .asString())
                .isEqualTo(first);
        Http.problem(409, yaml(JUNE).post(account + "/bills").then());
        assertThat(signedIn().get(account + "/bills").asString()).isEqualTo(first);
        yaml(JUNE.replace("07-01", "08-01").replace("06-01", "07-01"))
                .post(account + "/bills")
                .then()
                .statusCode(200);
        signedIn()
                .get(account + "/bills?limit=1")
                .then()
                .body("bills.to", contains("2018-07-01"))
                .body("next", is("1"));
        signedIn()
                .get(account + "/bills?limit=1&after=1")
                .then()
                .body("bills.to", contains("2018-08-01"))
                .body("next", nullValue());
        signedIn().get(account).then().body("terms[0].by", is("token"));
        signedIn().get("/v1/verification").then().body("clean", is(true));
    }

    @Test
    void postsFromAFile() {
        yaml(TERMS).put(account).then().statusCode(201);
        byte[] reads = "from,to,delivered,received\n2018-06-01,2018-07-01,1200,200\n2018-07-01,2018-08-01,0,300\n"
                .getBytes(StandardCharsets.UTF_8);
        signedIn()
                .multiPart("usage", "reads.csv", reads)
                .post(account + "/bills")
                .then()
                .statusCode(200)
                .body("bills.amountDue", contains("160.00", "25.00"));
        signedIn().get(account + "/statement").then().body("closing.kwh.all", is("300.000"));
    }

    @Test
    void patchesMovesAndWithdrawsUnderAnETag() {
        String tag = yaml(TERMS).put(account).then().statusCode(201).extract().header("ETag");
        byte[] patch =
                "{\"from\": \"2018-06-15\", \"account\": {\"supply\": \"esco\"}}".getBytes(StandardCharsets.UTF_8);
        for (int status : List.of(200, 409)) {
            signedIn()
                    .contentType("application/merge-patch+json")
                    .header("If-Match", tag)
                    .body(patch)
                    .patch(account)
                    .then()
                    .statusCode(status);
        }
        signedIn().get(account + "/terms?on=2018-07-01").then().body("document.account.supply", is("esco"));
        yaml("from: 2018-06-01").patch(account + "/changes/2").then().body("version", is(3));
        yaml(JUNE).post(account + "/bills").then().body("bills[0].amountDue", is("90.00"));

        Map<String, Object> rebill = Http.problem(
                        409, signedIn().delete(account + "/changes/2").then())
                .body("rebill.amountDueChange", is("70.00"))
                .extract()
                .path("rebill.request");
        yaml(Json.write(rebill)).post(account + "/rebills").then().body("posted", is(true));
        yaml("{to: 2018-07-01, reason: Wrong account.}")
                .post(account + "/voids")
                .then()
                .body("bill.amountDue", is("160.00"));
        signedIn().get(account + "/bills").then().body("bills.size()", is(0));
    }

    @Test
    void aSemicolonNeverReachesAnotherAccount() {
        yaml(TERMS).put(account).then().statusCode(201);
        String esco = TERMS.replace("}", ", supply: esco}");
        Http.problem(
                400, yaml(esco).urlEncodingEnabled(false).put(account + ";2").then());
        yaml(esco)
                .urlEncodingEnabled(false)
                .put(account + "%3B2")
                .then()
                .statusCode(201)
                .body("id", endsWith(";2"));
        signedIn().get(account).then().body("version", is(1));
    }

    @Test
    void postsACycleAsADocumentASheetOrAJob() throws InterruptedException {
        String id = yaml(TERMS).put(account).path("id");
        yaml("reads: [{account: %s, %s}, {account: nobody, %2$s}]".formatted(id, JUNE))
                .post("/v1/postings")
                .then()
                .statusCode(200)
                .body("bills.amountDue", contains("160.00"))
                .body("refused.status", contains(404));
        String sheet = "account,from,to,deliveredKwh,receivedKwh\n" + id + ",2018-0%d-01,2018-0%d-01,100,0\n";
        signedIn()
                .contentType("text/csv")
                .body(sheet.formatted(7, 8))
                .post("/v1/postings")
                .then()
                .body("bills.amountDue", contains("38.50"));
        String job = signedIn()
                .multiPart("reads", "august.csv", sheet.formatted(8, 9).getBytes(StandardCharsets.UTF_8))
                .post("/v1/postings/jobs")
                .then()
                .statusCode(202)
                .extract()
                .header("Location");
        while (List.of("queued", "running").contains(signedIn().get(job).<String>path("state"))) {
            Thread.sleep(20);
        }
        signedIn().get(job + "/result").then().body("bills.to", contains("2018-09-01"));
        Http.problem(422, yaml("reads: []").post("/v1/postings").then());
        Http.problem(
                422,
                signedIn()
                        .contentType("text/csv")
                        .body("a,b\n1,2\n")
                        .post("/v1/postings")
                        .then());
    }

    private static RequestSpecification signedIn() {
        return given().auth().oauth2("test-token");
    }

    private static RequestSpecification yaml(String body) {
        return signedIn().contentType("application/yaml").body(body.getBytes(StandardCharsets.UTF_8));
    }
}
