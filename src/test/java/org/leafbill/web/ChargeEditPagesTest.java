package org.leafbill.web;

import static org.hamcrest.Matchers.contains;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** An edit to the charges changes only what was edited, whatever else has changed them. */
@QuarkusTest
class ChargeEditPagesTest extends OpenAccount {
    @Test
    void anEditToOneFieldOfAChargeKeepsTheRateOfItsDay() {
        patch("{from: 2019-03-01, rates: {charges: {energy: [{code: energy, perKwh: 0.09}]}}}");
        terms().with("/from", "2019-04-01", "/rates/charges/1/kind", "delivery")
                .send()
                .statusCode(204);
        use(2, 3, 4);
        due().body("bills.amountDue", contains("120.00", "120.00", "170.00", "170.00"));
    }

    @Test
    void twoWithdrawalsLeaveNothingBehindThoughAChargesEntriesLieApart() {
        patch("""
                {from: 2019-02-01, rates: {charges: [{code: customer, perBill: 20, to: 2020-01-01},
                  {code: energy, perKwh: 0.04}, {code: supply, perKwh: 0.06}, {code: customer, perBill: 30, from: 2020-01-01}]}}""");
        PageForm shown = terms();
        shown.with("/from", "2019-03-01", ENERGY, "0.09").send().statusCode(204);
        shown.with("/from", "2019-04-01", CUSTOMER, "25").send().statusCode(204);
        withdraw(3);
        use(2, 3, 4);
        due().body("bills.amountDue", contains("120.00", "120.00", "120.00", "125.00"));

        String offer = form("terms", "change-4")
                .with("withdraw", "yes")
                .send()
                .statusCode(409)
                .extract()
                .asString();
        confirm(new PageForm(session, offer, "offer-form").with("/reason", "A mistake."));
        due().body("bills.amountDue", contains("120.00", "120.00", "120.00", "120.00"));
    }

    @Test
    void aFaultMarksTheRowThatWasTypedThoughAnEarlierChargeHasGone() {
        PageForm shown = terms();
        patch("{from: 2019-03-01, rates: {charges: {customer: null}}}");
        shown.with("/from", "2019-04-01", ENERGY, "x").send().statusCode(422).body("errors.pointer", contains(ENERGY));
    }

    private PageForm terms() {
        return form("terms", "terms-form");
    }

    private void patch(String body) {
        api(body).patch(account).then().statusCode(200);
    }

    private void withdraw(int change) {
        form("terms", "change-" + change).with("withdraw", "yes").send().statusCode(204);
    }
}
