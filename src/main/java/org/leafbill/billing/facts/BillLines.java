package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.List;
import org.leafbill.billing.pricing.Line;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;

/** The lines of the bill so far. */
@Word("What `PricedBill` and `SettledBill` both have.")
public abstract class BillLines extends Fact {
    final Worksheet sheet;

    BillLines(Worksheet sheet) {
        super(sheet.journal, sheet.period.pointer());
        this.sheet = sheet;
    }

    @Word(value = "All the charges so far, before credit.", live = true)
    public final Amount charges() {
        return Amount.dollars(sheet.invoice.charges(), "charges");
    }

    @Word(
            value = "The lines so far that have one of these codes. Credit has the code `credit`, and is negative.",
            live = true)
    public final Amount linesOf(String... codes) {
        List<String> wanted = List.of(codes);
        return Amount.dollars(
                sheet.invoice.lines().stream()
                        .filter(line -> wanted.contains(line.code()))
                        .map(Line::amount)
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                Words.all(wanted));
    }

    @Word(value = "The charges at the account's rates of one kind, `supply` or `delivery`, before taxes.", live = true)
    public final Amount chargesOfKind(String kind) {
        return Amount.dollars(sheet.invoice.chargesOfKind(Rates.kind(kind)), kind + " charges");
    }

    @Word(value = "What credit may still pay; never below zero.", live = true)
    public final Amount payable() {
        return Amount.dollars(sheet.invoice.room(false).max(BigDecimal.ZERO), "charges that credit may pay");
    }

    @Word(value = "What credit may still pay of the per-kWh charges alone.", live = true)
    public final Amount payablePerKwh() {
        return Amount.dollars(sheet.invoice.room(true).max(BigDecimal.ZERO), "per-kWh charges that credit may pay");
    }

    @Word(value = "What is due so far, after credit.", live = true)
    public final Amount owed() {
        return Amount.dollars(sheet.invoice.due(), "due after credit");
    }

    @Word("Adds a declared line of dollars, rounded half-up to the cent. Credit that is applied later may pay it.")
    public final void charge(String line, Quantity dollars) {
        add(line, dollars.amount(), 1, true);
    }

    @Word("The same for a line that no credit pays.")
    public final void chargeBeyondCredit(String line, Quantity dollars) {
        add(line, dollars.amount(), 1, false);
    }

    @Word("Adds a declared line that takes dollars off the bill, from no balance. The bill may go below zero.")
    public final void discount(String line, Quantity dollars) {
        add(line, dollars.amount(), -1, true);
    }

    private void add(String line, Amount dollars, int sign, boolean creditMayPay) {
        String label = declared(journal.declared().lines(), "lines", line).label();
        dollars.in(Dimension.DOLLARS, "makes the line " + Spelling.quote(line) + " from");
        Amount rounded = dollars.cents();
        BigDecimal amount = rounded.value().cents().multiply(BigDecimal.valueOf(sign));
        sheet.invoice.addDeclared(line, label, amount, creditMayPay, journal.step());
        journal.explain(() -> rounded.note(label + ": " + rounded.sentence()
                        + (sign < 0 ? ", taken off the bill." : creditMayPay ? "." : ". No credit pays this."))
                .out(line, amount));
    }
}
