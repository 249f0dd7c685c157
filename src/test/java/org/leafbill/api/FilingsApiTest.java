package org.leafbill.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.leafbill.filings.FiledPdf;

/** The route and the page that read filings. Every leaf here is made up. */
@QuarkusTest
class FilingsApiTest {
    private static final byte[] OLD = FiledPdf.leaf("Example Power Corporation", "7", "12", 0, null, "2027-01-01")
            .text("Meter charge $4.10")
            .bytes();
    private static final byte[] NEW = FiledPdf.leaf("Example Power Corporation", "7", "12", 1, 0, "2028-01-01")
            .stamped("2027-12-01", "EFFECTIVE", "2028-01-01")
            .text("Meter charge $5.00\nSee <b>below</b>.")
            .bytes();
    private static final byte[] CUT = Arrays.copyOf(NEW, NEW.length / 2);

    private static RequestSpecification three() {
        return given().multiPart("file", "new.pdf", NEW)
                .multiPart("file", "cut.pdf", CUT)
                .multiPart("file", "old.pdf", OLD);
    }

    @Test
    void theRouteReadsWhatItCanAndNamesTheRest() {
        three().post("/v1/filings")
                .then()
                .statusCode(200)
                .body("filings[0].inForce.from", is("2028-01-01"))
                .body(containsString("\"before\":4.10,\"after\":5.00"))
                .body("filings[1].standing", is("unclear"))
                .body("refused[0].file", is("cut.pdf"));
    }

    @Test
    void thePageShowsTheRedlineAsText() {
        given().get("/filings").then().statusCode(200).body(containsString("type=\"file\" multiple"));
        three().header("Sec-Fetch-Site", "same-origin")
                .post("/filings")
                .then()
                .statusCode(200)
                .body(containsString("Supersedes revision 0"))
                .body(containsString("<del>$4.10</del>"))
                .body(containsString("In force from 2028-01-01."))
                .body(containsString("damaged or cut short"))
                .body(not(containsString("<b>")));
    }

    @Test
    void refusesWhenNothingCanBeRead() {
        given().multiPart("file", "cut.pdf", CUT)
                .post("/v1/filings")
                .then()
                .statusCode(400)
                .body("errors[0].file", is("cut.pdf"));
        given().multiPart("leaf", "new.pdf", NEW).post("/v1/filings").then().statusCode(422);
        given().post("/v1/filings").then().statusCode(400);
    }
}
