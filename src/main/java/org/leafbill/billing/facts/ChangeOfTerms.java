package org.leafbill.billing.facts;

import java.util.Map;
import org.leafbill.billing.credit.Conversion;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** A stored account's move to terms that keep credit in another unit. */
@Word(
        value =
                "A stored account's move to terms that keep credit in another unit. Only Leafbill's general rules see it.",
        no = "the terms do not convert any credit")
public final class ChangeOfTerms extends Fact {
    private final Worksheet sheet;
    private final Conversion conversion;
    private final Claim converted;

    public ChangeOfTerms(Worksheet sheet, Conversion conversion) {
        super(sheet.journal, "/conversion");
        this.sheet = sheet;
        this.conversion = conversion;
        this.converted = journal.expect("the conversion that the account's terms give");
    }

    @Word("Converts all the credit as the terms say, and warns of it.")
    public void convertCredit() {
        converted.settle();
        Map<Pocket, Fraction> before = sheet.bank.held();
        conversion.apply(sheet.bank, journal.step());
        Map<Pocket, Fraction> after = sheet.bank.held();
        String text = "The account's terms changed, and its credit of " + say(before) + " became " + say(after)
                + (conversion.perKwh() == null ? "" : " at " + Words.dollars(conversion.perKwh()) + " per kWh")
                + ". The reason given: " + conversion.reason();
        journal.explain(
                () -> new Note(text).in("before", Worksheet.data(before)).out("after", Worksheet.data(after)));
        journal.warn("credit-converted", text);
    }

    private static String say(Map<Pocket, Fraction> credit) {
        return credit.isEmpty() ? "none" : Worksheet.say(credit);
    }
}
