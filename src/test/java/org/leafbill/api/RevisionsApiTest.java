package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.Test;

/** It publishes example revisions, so it has a service to itself. */
@QuarkusTest
@TestProfile(RevisionsApiTest.Alone.class)
class RevisionsApiTest {
    private static final String DRAFT = "/v1/drafts/nyseg/117.33/11";
    private static final String LEAF = "/v1/leaves/nyseg/117.33/11";

    public static class Alone implements QuarkusTestProfile {}

    @Test
    void raisesTheCapFromDraftToLive() {
        json("{'utility': 'nyseg', 'leaf': '117.33', 'effective': '2027-03-01', 'example': true}")
                .post("/v1/drafts")
                .then()
                .statusCode(201)
                .header("Location", DRAFT);
        edit("rev-11.yaml", "value: 350", "value: 500");
        staff().post(DRAFT + "/check").then().body("passed", is(false));
        Http.problem(422, staff().post(DRAFT + "/publish").then());
        edit("cases.yaml", "customerCost: 350.00", "customerCost: 500.00");
        staff().post(DRAFT + "/check").then().body("faults", empty());
        assertCap("2027-03-01", "350.00");
        json("{'reason': 'An example'}")
                .post(DRAFT + "/publish")
                .then()
                .statusCode(200)
                .body("event", is("published"));
        assertCap("2027-02-28", "350.00");
        assertCap("2027-03-01", "500.00");
        Http.problem(404, staff().get(DRAFT).then());
        Http.problem(409, staff().header("If-Match", "any").delete(DRAFT).then());

        json("{'event': 'postponed', 'effective': '2027-06-01', 'reason': 'An example'}")
                .post(LEAF + "/events")
                .then()
                .statusCode(200);
        assertCap("2027-03-01", "350.00");
        staff().get("/v1/leaves?on=2027-06-01")
                .then()
                .body("leaves.findAll { it.utility == 'nyseg' }.revision", hasItem(11));
        staff().get("/v1/leaves?on=2027-06-01&asKnownOn=2020-01-01")
                .then()
                .statusCode(200)
                .body("leaves.findAll { it.utility == 'nyseg' }.revision", not(hasItem(11)));
        text("[27]\nExample words.\n").put(LEAF + "/official-text").then().statusCode(200);
        staff().get(LEAF).then().body(containsString("Example words."));
        json("{'utility': 'nyseg', 'leaf': '117.33', 'revision': 11, 'mend': true}")
                .post("/v1/drafts")
                .then()
                .body("draft.encoding", is(2));
    }

    @Test
    void takesAScheduleFromDraftToLive() {
        String draft = "/v1/drafts/nyseg/sc-44/1";
        String imports = "/v1/schedules/nyseg/44/imports?source=Example";
        json("{'utility': 'nyseg', 'serviceClass': '44'}")
                .post("/v1/drafts")
                .then()
                .header("Location", draft);
        text("month,supply ($/kWh)\n2027-01,0.08")
                .post(imports)
                .then()
                .statusCode(200)
                .body("added", is(1));
        text("month,supply\n2027-01,0.07").post(imports).then().statusCode(200).body("changed.size()", is(1));
        Response file = staff().get(draft + "/files/rev-1.yaml");
        text(file.asString().replace("0.07", "0.09"))
                .header("If-Match", file.header("ETag"))
                .put(draft + "/files/rev-1.yaml")
                .then()
                .statusCode(200);
        staff().post(draft + "/check").then().body("faults", empty());
        staff().post(draft + "/publish").then().statusCode(200);
        text("month,supply\n2027-02,0.07").post(imports).then().statusCode(200).body("revision", is(2));
        String next = "/v1/drafts/nyseg/sc-44/2";
        staff().header("If-Match", staff().get(next).header("ETag"))
                .delete(next)
                .then()
                .statusCode(204);

        String request = "account: {id: a, utility: nyseg, option: farm-waste-farm, serviceClass: '44'}\n"
                + "periods: [{from: 2027-01-01, to: 2027-02-01, deliveredKwh: 100, receivedKwh: 0}]";
        Http.answer("/v1/bills", request).body("bills[0].amountDue", is("9.00"));
        Http.answer("/v1/bills?format=html", request).contentType("text/html").body(containsString("$9.00"));
        Http.problem(422, Http.post("/v1/bills?format=pdf", "application/yaml", request));
    }

    @Test
    void aChangeMustQuoteTheCurrentTag() {
        Response made = json("{'utility': 'rge', 'leaf': '160.37', 'effective': '2027-03-01'}")
                .post("/v1/drafts");
        String draft = made.header("Location");
        String first = made.header("ETag");
        Http.problem(428, text("// a").put(draft + "/files/a.drl").then());
        Http.problem(
                422,
                text("a").header("If-Match", first).put(draft + "/files/a.sh").then());
        String second = text("// a")
                .header("If-Match", first)
                .put(draft + "/files/a.drl")
                .header("ETag");
        Http.problem(
                409,
                text("// b")
                        .header("If-Match", first)
                        .put(draft + "/files/a.drl")
                        .then());
        Http.problem(
                409, staff().header("If-Match", first).post(draft + "/publish").then());
        staff().contentType("application/json")
                .header("If-Match", second)
                .body(made.asByteArray())
                .put(draft)
                .then()
                .statusCode(200)
                .header("ETag", first);
        Http.problem(404, staff().get(draft + "/files/a.drl").then());

        byte[] zip = staff().get("/v1/export").asByteArray();
        staff().header("If-Match", first).delete(draft).then().statusCode(204);
        staff().get("/v1/drafts").then().body("drafts.folder", not(hasItem("rge/psc19/leaf-160.37")));
        staff().contentType("application/zip")
                .body(zip)
                .post("/v1/import")
                .then()
                .statusCode(200);
        staff().get(draft).then().header("ETag", first);
    }

    @Test
    void refusesBadInput() {
        Http.problem(
                        422,
                        json("{'leaf': '117', 'effective': 'soon'}")
                                .post("/v1/drafts")
                                .then())
                .body("errors.pointer", containsInAnyOrder("/utility", "/effective"));
        Http.problem(
                        422,
                        json("{'event': 'published', 'reason': 'x'}")
                                .post("/v1/leaves/nyseg/117/13/events")
                                .then())
                .body("errors.pointer", contains("/event"));
        Http.problem(422, text("not a zip").post("/v1/import").then());
        Http.problem(404, staff().get("/v1/drafts/nyseg/117/99").then());
    }

    private static void edit(String name, String from, String to) {
        Response file = staff().get(DRAFT + "/files/" + name);
        text(file.asString().replace(from, to))
                .header("If-Match", file.header("ETag"))
                .put(DRAFT + "/files/" + name)
                .then()
                .statusCode(200);
    }

    private static void assertCap(String on, String cap) {
        Http.answer(
                        "/v1/assessments",
                        "account: {id: a, utility: nyseg, option: solar-non-residential, ratedKw: 20, "
                                + "installedOn: 2016-04-12}\nequipmentCost: 900\non: " + on)
                .body("customerCost", is(cap));
    }

    private static RequestSpecification staff() {
        return given().header("Authorization", "Bearer test-token");
    }

    private static RequestSpecification json(String body) {
        return staff().contentType("application/json").body(body.replace('\'', '"'));
    }

    private static RequestSpecification text(String body) {
        return staff().contentType("text/plain; charset=UTF-8").body(body);
    }
}
