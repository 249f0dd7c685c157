package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.Map;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.exact.Words;
import org.leafbill.tariff.rates.Charge;

/** The bill after credit. */
@Word("The bill once credit has been applied. It appears with `ClosingCredit`, when no other rule is ready.")
public final class SettledBill extends BillLines {

    private final BigDecimal due;
    private final Claim taxesAdded;

    public SettledBill(Worksheet sheet) {
        super(sheet);
        this.due = sheet.invoice.due();
        String what = "the percentage taxes in the account's rates";
        this.taxesAdded = taxed() ? journal.expect(what) : journal.allow(what);
    }

    static String say(Map<String, BigDecimal> byCode) {
        return Words.all(byCode.entrySet().stream()
                .map(charge -> charge.getKey() + " " + Words.dollars(charge.getValue()))
                .toList());
    }

    @Word("The dollars due before taxes.")
    public BigDecimal due() {
        return due;
    }

    @Word(
            value = "Whether the rates have a percentage charge. If so, one rule must add it.",
            yes = "the rates have a percentage tax",
            no = "the rates have no percentage tax")
    public boolean taxed() {
        return sheet.customer.rates().has(Charge.Basis.PERCENT);
    }

    @Word("Adds a line for each percentage charge, on the amount due after credit.")
    public void addTaxes() {
        taxesAdded.settle();
        BigDecimal base = sheet.invoice.due();
        sheet.invoice.addTaxes(journal.step());
        Map<String, BigDecimal> taxes = Invoice.byCode(sheet.invoice.linesOf(journal.step()));
        journal.explain(() -> new Note("Percentage charges on the " + Words.dollars(base) + " due after credit add "
                        + (taxes.isEmpty() ? "nothing" : say(taxes)) + ".")
                .in("dueAfterCredit", base)
                .out("taxes", taxes));
    }
}
