package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.credit.Allocation;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.explain.Step;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** What a credit has left after the bill took its part. Its verbs also take that part out of the balance. */
@Word(
        value = "What is left of a `Credit` after the bill, even if nothing. One rule must say where it goes.",
        no = "no credit was applied to this bill")
public final class Leftover extends Fact {
    private final Worksheet sheet;
    private final Backing backing;
    private final BigDecimal applied;
    private final BigDecimal left;
    /** Whether the bill took all of the credit. */
    private final boolean spent;

    private final Step appliedBy;
    private final Claim dealtWith;

    Leftover(Worksheet sheet, Credit credit, BigDecimal applied, boolean spent) {
        super(sheet.journal, sheet.period.pointer());
        this.sheet = sheet;
        this.backing = credit.backing;
        this.applied = applied;
        this.left = credit.amount().subtract(applied);
        this.spent = spent;
        this.appliedBy = journal.step();
        this.dealtWith = journal.expect("where credit goes once it has been applied to the bill");
    }

    @Word("The dollars left.")
    public BigDecimal amount() {
        return left;
    }

    @Word("What is behind it: `kwh`, `dollars`, `two-values`, or `host` for a satellite.")
    public String source() {
        return backing.source();
    }

    @Word("For source `kwh`: turns what is left back into kWh, the same fraction of each time period, and carries it.")
    public void carryAsKwh() {
        Backing.Kwh from = settle(Backing.Kwh.class, "kwh");
        Fraction share = spent || from.value().signum() == 0
                ? Fraction.ONE
                : Fraction.of(applied).over(from.value());
        List<Fraction> carried = new ArrayList<>();
        for (int i = 0; i < from.kwh().size(); i++) {
            Pocket pocket = sheet.kwhPocket(i);
            sheet.bank.take(pocket, Movement.Kind.APPLIED, from.kwh().get(i).times(share), appliedBy);
            carried.add(Fraction.of(pocket.round(sheet.bank.amount(pocket))));
        }
        journal.explain(() -> new Note(
                        Fraction.sum(carried).signum() == 0
                                ? "The bill took all of the excess, so no kWh are carried."
                                : "The other " + Words.dollars(left) + " goes back to kWh, and a credit of "
                                        + sheet.say(carried) + " is carried.")
                .in("leftDollars", left)
                .in("fractionSpent", share)
                .out("carriedKwh", sheet.named(carried)));
    }

    @Word("For source `dollars`: carries what is left as dollars.")
    public void carryAsDollars() {
        Pocket pocket = spendDollars();
        journal.explain(() -> new Note(
                        left.signum() == 0
                                ? "None of that credit is left to carry."
                                : "The other " + Words.dollars(left) + " is carried forward.")
                .in("leftDollars", left)
                .out(pocket.unit(), left));
    }

    @Word("For source `two-values`: carries what is left in the ratio that the values had. The first is rounded to "
            + "the cent and the second takes the rest.")
    public void carryInRatio() {
        Backing.Dollars from = settle(Backing.Dollars.class, "two-values");
        Fraction ratio = from.amounts().get(0).over(Fraction.sum(from.amounts()));
        BigDecimal first = ratio.times(left).cents();
        Map<Pocket, Fraction> carried = new LinkedHashMap<>();
        for (int i = 0; i < 2; i++) {
            Fraction kept = Fraction.of(i == 0 ? first : left.subtract(first));
            carried.put(from.pockets().get(i), kept);
            sheet.bank.take(
                    from.pockets().get(i),
                    Movement.Kind.APPLIED,
                    from.amounts().get(i).minus(kept),
                    appliedBy);
        }
        journal.explain(() -> new Note(
                        left.signum() == 0
                                ? "Nothing is left of either value to carry."
                                : "The other " + Words.dollars(left) + " is carried in the same ratio, "
                                        + Words.percent(ratio) + " to " + Words.percent(Fraction.ONE.minus(ratio))
                                        + ": " + Worksheet.say(carried) + ".")
                .in("leftDollars", left)
                .in("ratio", ratio)
                .out("carried", Worksheet.data(carried)));
    }

    @Word("For source `dollars`: turns what is left into kWh at the average that this earning got per kWh of excess.")
    public void convertToKwh(Earning earning) {
        Pocket pocket = spendDollars();
        if (earning.amount().signum() == 0) {
            throw journal.misuse("converts dollars to kWh, but this period earned nothing to give a rate");
        }
        sheet.bank.take(pocket, Movement.Kind.CONVERTED, Fraction.of(left), journal.step());
        Fraction share = Fraction.of(left).over(earning.amount());
        List<Fraction> kwh = earning.excess.byTimePeriod().stream()
                .map(excess -> Fraction.of(excess.times(share).rounded(Pocket.decimals(Pocket.KWH))))
                .toList();
        for (int i = 0; i < kwh.size(); i++) {
            sheet.earn(sheet.kwhPocket(i), Movement.Kind.CONVERTED, kwh.get(i));
        }
        Fraction average = Fraction.of(earning.amount()).over(earning.excess.total());
        journal.explain(() -> new Note("The other " + Words.dollars(left) + " becomes " + sheet.say(kwh)
                        + " at the period's average credit of " + Words.rate(average) + " per kWh.")
                .in("leftDollars", left)
                .in("averagePerKwh", average)
                .out("kwh", sheet.named(kwh)));
    }

    @Word("For source `host`: what is left stays this satellite's until the host's next bill takes it back.")
    public void keepForHost() {
        release(false, "goes back to the host at its next bill");
    }

    @Word("For source `host`: what is left is open to the satellites billed after this one.")
    public void passOn() {
        release(true, "stays open to later satellites until the host's next bill");
    }

    private void release(boolean toOthers, String where) {
        Backing.Designated from = settle(Backing.Designated.class, "host");
        Allocation allocation = from.allocation();
        Fraction available = Fraction.of(from.available());
        Fraction unused = from.rate().signum() <= 0
                ? available
                : spent ? Fraction.ZERO : available.minus(Fraction.of(applied).over(from.rate()));
        BigDecimal rest = unused.rounded(Pocket.decimals(allocation.unit())).min(from.available());
        BigDecimal used = from.available().subtract(rest);
        allocation.use(sheet.customer.account().id(), used, rest, toOthers);
        allocation
                .remaining()
                .forEach((pocket, stays) -> sheet.bank.take(
                        pocket,
                        Movement.Kind.APPLIED,
                        sheet.bank.amount(pocket).minus(Fraction.of(pocket.round(stays))),
                        appliedBy));
        String unit = allocation.unit();
        sheet.banks.leftUnused(unit, rest, journal.step());
        journal.explain(() -> new Note("This bill used " + Designation.say(unit, used) + " of the host's credit"
                        + (rest.signum() == 0
                                ? ", all that was open to it."
                                : ". The other " + Designation.say(unit, rest) + " " + where + "."))
                .in("available", from.available())
                .out("used", used)
                .out("unused", rest));
    }

    private Pocket spendDollars() {
        Pocket pocket = settle(Backing.Dollars.class, "dollars").pockets().get(0);
        sheet.bank.take(pocket, Movement.Kind.APPLIED, Fraction.of(applied), appliedBy);
        return pocket;
    }

    private <T extends Backing> T settle(Class<T> type, String source) {
        dealtWith.settle();
        if (!backing.source().equals(source)) {
            throw journal.misuse("uses a verb for source \"" + source + "\" on a Leftover whose source is \""
                    + backing.source() + "\", which would not conserve credit");
        }
        return type.cast(backing);
    }
}
