package org.leafbill.billing.facts;

import java.math.BigDecimal;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Words;

/** The bill's charges before any credit. */
@Word(value = "The bill's charges, before credit and taxes.", no = "the bill was not priced")
public final class PricedBill extends BillLines {

    private final BigDecimal total;

    PricedBill(Worksheet sheet) {
        super(sheet);
        this.total = sheet.invoice.charges();
    }

    @Word("The charges at the account's rates, in dollars.")
    public BigDecimal total() {
        return total;
    }

    @Word("Adds a line for a dollar figure of the leaf. Write the rule above those that apply credit.")
    public void addFee(String code, Figure dollars) {
        BigDecimal amount = dollars.dollars();
        sheet.invoice.addFee(code, amount, journal.step());
        journal.explain(() -> new Note("A charge of " + Words.dollars(amount) + " is added for " + code + ".")
                .in(dollars.name(), amount)
                .out(code, amount));
    }

    @Word("Applies the credit to all the creditable charges, never below zero, giving a `Leftover`.")
    public void offset(Credit credit) {
        apply(credit, false);
    }

    @Word("Applies the credit to the creditable per-kWh charges only, giving a `Leftover`.")
    public void offsetPerKwhCharges(Credit credit) {
        apply(credit, true);
    }

    private void apply(Credit credit, boolean perKwhOnly) {
        credit.applied.settle();
        BigDecimal room = sheet.invoice.room(perKwhOnly);
        BigDecimal used = credit.amount().min(room.max(BigDecimal.valueOf(0, 2)));
        sheet.invoice.addCredit(used, journal.step());
        BigDecimal due = sheet.invoice.due();
        journal.explain(() -> new Note((perKwhOnly
                                ? "The per-kWh charges that credit may offset"
                                : "The charges that credit may offset")
                        + " are " + Words.dollars(room) + ", so " + Words.dollars(used) + " of the "
                        + Words.dollars(credit.amount()) + " credit is applied, leaving "
                        + Words.dollars(due) + " to pay.")
                .in("credit", credit.amount())
                .in("offsettable", room)
                .out("applied", used)
                .out("remainingToPay", due));
        journal.tell(new Leftover(sheet, credit, used, credit.amount().compareTo(room) <= 0));
    }
}
