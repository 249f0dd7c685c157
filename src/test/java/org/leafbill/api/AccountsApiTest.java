package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.junit.jupiter.api.Test;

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

    private static RequestSpecification signedIn() {
        return given().auth().oauth2("test-token");
    }

    private static RequestSpecification yaml(String body) {
        return signedIn().contentType("application/yaml").body(body.getBytes(StandardCharsets.UTF_8));
    }
}
