package org.leafbill.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms that change a stored account's terms. */
@QuarkusTest
class TermsPagesTest extends OpenAccount {
    @Test
    void theTermsPageChangesOnlyWhatWasEdited() {
        api(TERMS.replace("0.04", "0.09") + "from: 2019-04-01").put(account);
        PageForm stale = form("terms", "terms-form");
        stale.with("/account/supply", "esco").send().statusCode(204);
        // May keeps April's energy rate, though the form showed February's.
        stale.with("/from", "2019-05-01", CUSTOMER, "25").send().statusCode(204);
        use(2, 3, 4, 5);
        due().body("bills.amountDue", contains("120.00", "60.00", "60.00", "110.00", "115.00"));
        assertThat(text(tab("terms")))
                .contains(
                        "Supplier: An ESCO",
                        "Customer charge: $20 a bill becomes $25 a bill",
                        "From 2019-05-01 In force")
                .doesNotContain("perKwh");
        form("terms", "terms-form").send().statusCode(422).body("detail", startsWith("Nothing here differs"));
    }

    @Test
    void aChargeRunsOnThroughALaterChangeToAnotherAndTheTimelineSaysWhatNowHolds() {
        form("terms", "terms-form")
                .with("/from", "2019-04-01", ENERGY, "0.09")
                .send()
                .statusCode(204);
        form("terms", "terms-form").with(CUSTOMER, "25").send().statusCode(204);
        use(2, 3, 4);
        due().body("bills.amountDue", contains("120.00", "125.00", "125.00", "175.00"));

        form("terms", "terms-form")
                .with("/from", "2019-08-01", ENERGY, "0.07")
                .send()
                .statusCode(204);
        api(TERMS.replace("0.04", "0.09").replace(": 20}", ": 40}") + "from: 2019-06-01")
                .patch(account)
                .then()
                .statusCode(200);
        use(5, 6, 7, 8);
        due().body("bills.amountDue.drop(4)", contains("175.00", "190.00", "190.00", "170.00"));

        api(TERMS + "from: 2019-10-01").patch(account).then().statusCode(200);
        form("terms", "terms-form")
                .with("/from", "2019-09-01", CUSTOMER, "50")
                .send()
                .statusCode(200)
                .body(containsString("The terms from 2019-10-01 (change 6) end this change to “Customer”"));
        assertThat(text(tab("terms")))
                .containsPattern("From 2019-10-01 .*Customer charge: .50 a bill becomes .20 a bill.* From 2019-09-01");
    }

    @Test
    void ofTheChangesOfOneDayOnlyTheLastThatStandsIsInForce() {
        change("2019-02-01", ENERGY, "0.09");
        change("2019-02-01", CUSTOMER, "25");
        assertThat(text(tab("terms")))
                .containsOnlyOnce("From 2019-02-01 In force")
                .contains("In force Change 3", "Followed by change 3 Change 2");
        form("terms", "change-3").with("withdraw", "yes").send().statusCode(204);
        assertThat(text(tab("terms"))).contains("In force Change 2").doesNotContain("Followed by");
    }

    @Test
    void aHostsTermsChangeWithoutItsSatellites() {
        api("{remote: {crediting: monetary, satellites: [{account: {id: " + id + "-a, serviceClass: 6}}]}}")
                .patch(account)
                .then()
                .statusCode(200);
        form("terms", "terms-form").with("/remote/crediting", "").send().statusCode(422);
        form("terms", "terms-form")
                .with("/remote/hostShare", "0.2", CUSTOMER, "25")
                .send()
                .statusCode(204);
        assertThat(text(tab("terms"))).contains("Host share: 0.2");
        assertThat(seats(id, "2019-02-01")).hasSize(1);
        new PageForm(session, page("/accounts/terms?id=" + id + "-a"), "terms-form")
                .with("/account/supply", "esco")
                .send()
                .statusCode(204);
        api("").get(account + "-a/terms")
                .then()
                .body("document.account.supply", is("esco"), "document.account.serviceClass", is(6));
    }

    @Test
    void twoPeoplesChangesBothHoldUnlessTheyClash() {
        PageForm stale = form("terms", "terms-form");
        stale.with(ENERGY, "0.09").send().statusCode(204);
        stale.with(CUSTOMER, "30").send().statusCode(204);
        use(2);
        PageForm clashing = stale.with("/from", "", ENERGY, "0.05");
        String question = clashing.send().statusCode(409).extract().asString();
        assertThat(text(question)).contains("is now $0.09 per kWh. Yours is $0.05 per kWh.");
        clashing.with("agreed", "1").send().statusCode(409);
        clashing.with("agreed", answer(question)).send().statusCode(204);
        use(3);
        due().body("bills.amountDue", contains("120.00", "180.00", "140.00"));
    }

    @Test
    void aChangeSaysWhereItEndsAndCanBeMovedOrWithdrawn() {
        api("{from: 2019-04-01, account: {supply: company}}").patch(account);
        form("terms", "terms-form")
                .with("/account/supply", "esco")
                .send()
                .statusCode(200)
                .body(containsString("The terms from 2019-04-01 (change 2) end this change to “Supply”"));
        form("terms", "change-3")
                .with("/from", "2019-03-01", "move", "yes")
                .send()
                .statusCode(204);
        form("terms", "change-2").with("withdraw", "yes").send().statusCode(204);
        use(2, 3, 4);
        due().body("bills.amountDue", contains("120.00", "120.00", "60.00", "60.00"));
        assertThat(text(tab("terms"))).contains("Moved to 2019-03-01 by ", "From 2019-04-01 Withdrawn");
    }

    @Test
    void aChangeThatReachesBackLeadsToItsRebill() {
        String offer = form("terms", "terms-form")
                .with("/from", "2019-01-01", ENERGY, "0.09")
                .send()
                .statusCode(409)
                .extract()
                .asString();
        confirm(new PageForm(session, offer, "offer-form").with("/reason", "A late <rate>."));
        due().body("bills.amountDue", contains("170.00"));
        assertThat(text(tab("bills")))
                .containsPattern("Bill 2 .*170.00.* Bill 1 Reversed .*Reversed by .*: A late <rate>.");
        assertThat(text(page("/accounts/bill?number=1&id=" + id))).contains("no longer stands", "$120.00");
    }

    @Test
    void aPreviewGivesTheRevisionAndTheCreditARowEachAndLabelsItsCellsForAPhone() {
        String preview = form("rebill", "rebill-form")
                .only("cause=read")
                .with("/periods/0/from", "2019-01-01", "/periods/0/to", "2019-02-01", "/reason", "Misread.")
                .with("/periods/0/deliveredKwh", "0", "/periods/0/receivedKwh", "400")
                .send()
                .statusCode(200)
                .extract()
                .asString();
        assertThat(text(preview)).containsPattern("Leaf revision Revision \\d+ Revision \\d+ Credit left none 400 kWh");
        assertThat(preview).contains("diff stacked").doesNotContain("<td>");
    }

    @Test
    void theRebillPageKeepsTheSupplierOfEachMonthAndRecordsACorrectionThatAltersNoBill() {
        api("{from: 2019-03-01, account: {supply: esco}}").patch(account);
        use(2, 3);
        confirm(form("rebill", "rebill-form")
                .only("cause=terms")
                .with("/change/from", "2019-02-01", ENERGY, "0.09", "/reason", "Late."));
        due().body("bills.amountDue", contains("120.00", "170.00", "110.00"));
        confirm(form("rebill", "rebill-form")
                .only("cause=terms")
                .with("/change/from", "", "/account/installedOn", "2015-04-01", "/reason", "Mistyped."));
        api("").get(account + "/terms").then().body("document.account.installedOn", is("2015-04-01"));
    }

    @ParameterizedTest
    @MethodSource("editsOfARate")
    void aChargeThatRanOnThroughLaterChangesIsMovedOrWithdrawnFromThemToo(String button, String day, String amounts) {
        PageForm edit = editOfARateThatRanOn(button, day);

        edit.send().statusCode(204);
        use(2, 3, 4, 5, 6);
        due().body("bills.amountDue", contains(amounts.split(" ")));
    }

    @ParameterizedTest
    @MethodSource("editsOfARate")
    void soItIsWhenThatTakesARebill(String button, String day, String amounts) {
        PageForm edit = editOfARateThatRanOn(button, day);
        use(2, 3, 4, 5);

        String offer = edit.send().statusCode(409).extract().asString();
        confirm(new PageForm(session, offer, "offer-form").with("/reason", "The wrong date."));
        use(6);
        due().body("bills.amountDue", contains(amounts.split(" ")));
    }

    @Test
    void aRateCorrectedOnTheRebillPageRunsOnThroughALaterChangeToAnotherCharge() {
        change("2019-03-01", CUSTOMER, "25");
        use(2, 3);
        confirm(form("rebill", "rebill-form")
                .only("cause=terms")
                .with("/change/from", "2019-02-01", ENERGY, "0.09", "/reason", "Late."));
        due().body("bills.amountDue", contains("120.00", "170.00", "175.00"));
    }

    static Stream<Arguments> editsOfARate() {
        return Stream.of(
                arguments("withdraw", "2019-03-01", "120.00 120.00 120.00 125.00 125.00 130.00"),
                arguments("move", "2019-05-01", "120.00 120.00 120.00 125.00 175.00 180.00"),
                arguments("move", "2019-04-01", "120.00 120.00 120.00 175.00 175.00 180.00"),
                arguments("move", "2019-02-01", "120.00 170.00 170.00 175.00 175.00 180.00"));
    }

    private PageForm editOfARateThatRanOn(String button, String day) {
        change("2019-04-01", CUSTOMER, "25");
        change("2019-06-01", CUSTOMER, "30");
        change("2019-03-01", ENERGY, "0.09");
        return form("terms", "change-4").with("/from", day, button, "yes");
    }

    private void change(String from, String field, String value) {
        form("terms", "terms-form").with("/from", from, field, value).send().statusCode(204);
    }
}
