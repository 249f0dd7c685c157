package org.leafbill.billing.facts;

import java.util.List;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;

/** The account's rates during the period. */
@Word("The account's rates during this period.")
public final class Rates extends Fact {
    private final Worksheet sheet;

    public Rates(Worksheet sheet) {
        super(sheet.journal, sheet.customer.rates().pointer());
        this.sheet = sheet;
    }

    @Word("`non-hourly` or `hourly`.")
    public String pricing() {
        return sheet.customer.rates().pricing();
    }

    @Word(
            value = "Whether there is more than one time period.",
            yes = "on a time-of-use rate",
            no = "not on a time-of-use rate")
    public boolean timeOfUse() {
        return sheet.timePeriods().size() > 1;
    }

    @Word("The per-kWh charges that the Company bills this account, other than those marked not creditable.")
    public Charges perKwhCharges() {
        return Charges.ALL;
    }

    @Word("Neither bills nor credits any charge of a kind, `supply` or `delivery`.")
    public void leaveOut(String kind) {
        if (!kind.equals("supply") && !kind.equals("delivery")) {
            throw journal.misuse("names the kind " + Spelling.quote(kind) + ". The kinds are supply and delivery");
        }
        List<String> codes = sheet.rates.leaveOut(kind);
        journal.explain(() -> new Note("The Company neither bills nor credits this account any " + kind + " charge"
                        + (codes.isEmpty() ? "." : ", which leaves out " + Words.all(codes) + "."))
                .in("kind", kind)
                .out("leftOut", codes));
    }
}
