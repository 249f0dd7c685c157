package org.leafbill.billing.facts;

import java.math.BigDecimal;
import org.leafbill.billing.credit.Allocation;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.pricing.Energy;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.input.Refusal;

/** The host's credit that is open to this satellite. */
@Word(
        value =
                "On a satellite's bill, the credit that the host's last bill left open to it. One rule must draw on it.",
        yes = "the host has credit designated to its satellites",
        no = "the host has no credit designated to this satellite")
public final class Designation extends Fact {
    private final Worksheet sheet;
    private final Allocation allocation;
    private final BigDecimal available;
    private final boolean last;
    private final Claim drawn;

    private Designation(Worksheet sheet, Allocation allocation) {
        super(sheet.journal, "/opening");
        String id = sheet.customer.account().id();
        this.sheet = sheet;
        this.allocation = allocation;
        this.available = allocation.available(id, sheet.customer.share());
        this.last = allocation.isLast(id);
        this.drawn = journal.expect("how a satellite draws on its host's credit");
        allocation.billed(id);
    }

    /** Tells the rules of the satellite's designation, if it has one. */
    public static void tellIfAny(Worksheet sheet, BillRequest.Group group) {
        tellIfAny(sheet, group.pooled());
    }

    /** The same, where {@code pooled} is whether the satellites now draw on one pool. */
    public static void tellIfAny(Worksheet sheet, boolean pooled) {
        Allocation allocation = sheet.bank.allocation();
        if (allocation != null && allocation.pooled() != pooled) {
            throw Refusal.invalid(
                    "/opening/detail",
                    "This credit was designated " + (pooled ? "by shares" : "as a pool")
                            + ". That can change only at the host's next bill.");
        }
        if (allocation != null && allocation.mayDraw(sheet.customer.account().id())) {
            sheet.journal.tell(new Designation(sheet, allocation));
        }
    }

    static String say(String unit, BigDecimal amount) {
        return unit.equals(Pocket.KWH) ? Words.kwh(amount) : Words.dollars(amount);
    }

    @Word("`dollars` or `kwh`.")
    public String keptIn() {
        return allocation.unit();
    }

    @Word(
            value = "Whether the host has closed and this is the last satellite entitled to one more draw.",
            yes = "this is the last draw on a closed host's credit",
            no = "not the last draw on a closed host's credit")
    public boolean lastDraw() {
        return last;
    }

    @Word("If kept in `dollars`: offers them against this bill as a `Credit`.")
    public void offer() {
        requireUnit(Pocket.DOLLARS);
        journal.tell(new Credit(
                sheet, Fraction.of(available).cents(), new Backing.Designated(allocation, available, Fraction.ONE)));
    }

    @Word("If kept in `kwh`: values them at these charges of the satellite, weighted by its use, as a `Credit`.")
    public void offerAt(Charges charges, NetUse use) {
        requireUnit(Pocket.KWH);
        boolean flat = !use.energy.hourly() && sheet.timePeriods().size() == 1;
        Energy weights = flat ? sheet.rates.oneKwh() : use.energy;
        Fraction rate = weights.total().signum() == 0
                ? Fraction.ZERO
                : charges.worth(sheet.rates, weights).total().over(weights.total());
        BigDecimal value = rate.atLeastZero().times(available).cents();
        journal.explain(() -> new Note(
                        weights.total().signum() == 0
                                ? "With no usage there is no rate to value it at, and no per-kWh charge to offset."
                                : "At this account's own " + (flat ? "" : "usage-weighted ") + Words.rate(rate)
                                        + " per kWh, that is worth " + Words.dollars(value) + ".")
                .in("perKwhRate", rate)
                .out("value", value));
        journal.tell(new Credit(sheet, value, new Backing.Designated(allocation, available, rate)));
    }

    private void requireUnit(String unit) {
        drawn.settle();
        if (!unit.equals(allocation.unit())) {
            throw journal.misuse("uses a verb for " + unit + " on a Designation in " + allocation.unit());
        }
        BigDecimal common = allocation.common();
        BigDecimal share = sheet.customer.share();
        journal.explain(() -> {
            String amount = say(unit, available);
            Note note = new Note(
                    share == null
                            ? "The pool of the host's credit holds " + amount + "."
                            : "This account's " + Words.percent(Fraction.of(share)) + " share of the "
                                    + say(unit, allocation.total()) + " that the host left is "
                                    + say(unit, allocation.part(share))
                                    + (common.signum() > 0 ? ", and earlier bills passed on " + say(unit, common) : "")
                                    + ". It may use " + amount + ".");
            return note.in("leftByHost", allocation.total()).out("available", available);
        });
    }
}
