package org.leafbill.study;

import java.time.LocalDate;
import java.util.Map;
import org.leafbill.Fixtures;
import org.leafbill.input.Json;
import org.leafbill.revise.Drafts;
import org.leafbill.tariff.Shelf;

/** An example draft of NYSEG's solar leaf, and small requests to bill under it. All rates are examples. */
public final class ExampleDraft {
    public static final String TARIFF = "tariffs/nyseg/psc120/leaf-117.33/rev-11.yaml";
    public static final String RULES = "rules/nyseg/psc120/leaf-117.33/rev-11/billing.drl";

    /**
     * The cap becomes $500, sbc earns no hourly credit, kWh credit expires at the anniversary, and ESCO customers are
     * refused. One rule is only renamed, and a new one only warns.
     */
    public static final Shelf SHELF = edited();

    private ExampleDraft() {}

    public static Shelf untouched() {
        Drafts.Wanted wanted =
                new Drafts.Wanted("nyseg", "117.33", LocalDate.of(2027, 3, 1), null, null, null, null, null, true);
        return Drafts.start(Fixtures.CATALOG, wanted).applyTo(Fixtures.CATALOG.shelf());
    }

    private static Shelf edited() {
        Shelf shelf = untouched();
        String tariff = shelf.get(TARIFF).replace("value: 350", "value: 500").replace("provisions:\n", """
                provisions:
                  - {id: "27.F.expiry", status: computed, paraphrase: Credit in kWh expires at each anniversary.}
                """);
        String rules = shelf.get(RULES)
                        .replace(
                                "\"dollars\", $rates.perKwhCharges() )",
                                "\"dollars\", $rates.perKwhCharges().except( \"sbc\" ) )")
                        .replace("Net within each hour", "Net hour by hour")
                        .replace("$rates.leaveOut( \"supply\" );", "$rates.refuse( \"ESCO supply is not offered.\" );")
                        .replace("rule \"Bring forward kWh credit\"", """
                        rule "Warn everyone" @clause("27")
                        when $account : Account()
                        then $account.warn( "example", "This is an example." );
                        end

                        rule "Bring forward kWh credit\"""")
                + """

                rule "Expire kWh credit"
                    @clause("27.F.expiry")
                when
                    BillingPeriod( holdsAnniversary )
                    $credit : ClosingCredit( any )
                then
                    $credit.expire( "kwh" );
                end
                """;
        return shelf.with(Map.of(TARIFF, tariff, RULES, rules));
    }

    /** Banks 300 kWh in June and uses 500 kWh in July, at $10 a bill and $0.10 a kWh. */
    public static String monthly(String id, String installedOn) {
        return Json.write(Fixtures.yaml("""
                account: {id: "%s", utility: nyseg, option: solar-non-residential, serviceClass: SC6, installedOn: %s}
                rates: {pricing: non-hourly, charges: [{code: customer, perBill: 10}, {code: energy, perKwh: 0.10}]}
                periods:
                  - {from: 2027-06-01, to: 2027-07-01, deliveredKwh: 100, receivedKwh: 400}
                  - {from: 2027-07-01, to: 2027-08-01, deliveredKwh: 500, receivedKwh: 0}
                """.formatted(id, installedOn)));
    }

    /** Takes 10 kWh in each of 12 hours and exports in the other 12, at $20 a bill, $0.04 for energy and $0.01 sbc. */
    public static String hourly(String id, int exported) {
        return Json.write(Fixtures.yaml("""
                account: {id: %s, utility: nyseg, option: solar-non-residential, serviceClass: SC7, installedOn: 2015-01-05}
                rates:
                  pricing: hourly
                  charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.04}, {code: sbc, perKwh: 0.01}]
                periods: [{from: 2027-06-14, to: 2027-06-15}]
                intervals: {start: 2027-06-14T00:00-04:00, minutes: 60, deliveredKwh: [%s], receivedKwh: [%s]}
                """.formatted(id, "10, 0, ".repeat(12), ("0, " + exported + ", ").repeat(12))));
    }
}
