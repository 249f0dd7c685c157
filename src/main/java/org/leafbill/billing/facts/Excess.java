package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.pricing.Energy;
import org.leafbill.billing.pricing.PeriodRates;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** The kWh left over after netting. */
@Word(
        value = "The kWh left over after netting, even if none. If there are any, one rule must carry, convert or "
                + "price them; or two rules, if they price them into the two hourly values.",
        no = "nothing was netted")
public final class Excess extends NettedKwh {
    private static final String WHAT = "what becomes of the excess kWh";

    /** Whether these kWh are the balance of the kWh bank, as opposed to being in no balance yet. */
    private final boolean banked;

    private final Claim dealtWith;
    private final Set<String> values = new HashSet<>(2);

    Excess(Worksheet sheet, Energy energy, boolean banked) {
        super(sheet, energy, "excess");
        this.banked = banked;
        this.dealtWith = energy.total().signum() > 0 ? journal.expect(WHAT) : journal.allow(WHAT);
    }

    @Word(value = "Whether there is any excess.", yes = "there is excess", no = "there is no excess")
    public boolean any() {
        return energy.total().signum() > 0;
    }

    @Word("The excess over all time periods.")
    public BigDecimal kwh() {
        return energy.total().shown();
    }

    @Word("Carries the excess forward as a kWh credit, each time period by itself.")
    public void carryAsKwh() {
        dealtWith.settle();
        bank();
        List<Fraction> kwh = energy.byTimePeriod();
        journal.explain(() -> new Note("A credit of " + sheet.say(kwh) + " is carried to the next period.")
                .in("excessKwh", sheet.named(kwh))
                .out("carriedKwh", sheet.named(kwh)));
    }

    @Word("Values the excess at each time period's rate and offers that as a `Credit`. What the bill cannot take "
            + "can go back to kWh. A time period whose rate is not above zero keeps its kWh.")
    public void convertToDollars(Charges charges) {
        dealtWith.settle();
        bank();
        List<Fraction> kwh = energy.byTimePeriod();
        List<Fraction> rates = charges.worth(sheet.rates, sheet.rates.oneKwh()).byTimePeriod();
        List<Fraction> valued = IntStream.range(0, kwh.size())
                .mapToObj(i -> rates.get(i).signum() > 0 ? kwh.get(i) : Fraction.ZERO)
                .toList();
        Fraction value = Fraction.sum(IntStream.range(0, kwh.size())
                .mapToObj(i -> valued.get(i).times(rates.get(i)))
                .toList());
        journal.explain(() -> new Note(sheet.say(kwh) + " of excess is worth " + Words.dollars(value.cents()) + " at "
                        + perKwh(kwh, rates) + "."
                        + (Fraction.sum(valued).against(energy.total()) < 0
                                ? " Where the rate is not above zero, the kWh are kept."
                                : ""))
                .in("excessKwh", sheet.named(kwh))
                .in("perKwhRate", sheet.named(rates))
                .out("value", value.cents()));
        journal.tell(new Credit(sheet, value.cents(), new Backing.Kwh(valued, value)));
    }

    @Word("Prices the excess at these charges, each hour at its own on hourly pricing, giving an `Earning` in a unit "
            + "of dollars. The sum is rounded to the cent and is never below zero.")
    public void earn(String unit, Charges charges) {
        Pocket pocket = claim(unit);
        PeriodRates.Worth worth = charges.worth(sheet.rates, energy);
        earn(
                pocket,
                worth,
                worth.byCode().isEmpty()
                        ? "no charge"
                        : "the per-kWh charges ("
                                + String.join(", ", worth.byCode().keySet()) + ")");
    }

    @Word("Says that other rules value the excess, by amounts, so that it is neither carried nor priced here.")
    public void valueByOtherRules() {
        dealtWith.settle();
        if (banked) {
            throw journal.misuse(
                    "leaves kWh that are already credit to other rules. Net with \"net\" or \"netByHour\"");
        }
        journal.explain(
                () -> new Note("The " + Words.kwh(energy.total()) + " of excess is valued by the rules that follow.")
                        .in("excessKwh", energy.total()));
    }

    @Word("The same as `earn`, at the rates' avoided cost.")
    public void earnAvoidedCost(String unit) {
        Pocket pocket = claim(unit);
        earn(pocket, sheet.rates.atAvoidedCost(energy), "avoided cost");
    }

    /** The two hourly values may each price the same kWh once; anything else must be their only use. */
    private Pocket claim(String unit) {
        Pocket pocket = dollarPocket(unit);
        boolean otherOfPair = !unit.equals(Pocket.DOLLARS)
                && values.size() == 1
                && !values.contains(Pocket.DOLLARS)
                && !values.contains(unit);
        if (!otherOfPair) {
            dealtWith.settle();
        }
        values.add(unit);
        return pocket;
    }

    private void earn(Pocket pocket, PeriodRates.Worth worth, String price) {
        for (int i = 0; banked && i < energy.byTimePeriod().size(); i++) {
            sheet.bank.take(
                    sheet.kwhPocket(i),
                    Movement.Kind.CONVERTED,
                    energy.byTimePeriod().get(i),
                    journal.step());
        }
        BigDecimal earned = worth.total().atLeastZero().cents();
        sheet.earn(pocket, banked ? Movement.Kind.CONVERTED : Movement.Kind.EARNED, Fraction.of(earned));
        journal.explain(() -> new Note(earned(worth.total(), price))
                .in("excessKwh", sheet.named(energy.byTimePeriod()))
                .in("dollarsByCharge", worth.byCode())
                .out(pocket.unit(), earned));
        journal.tell(new Earning(sheet, pocket, earned, energy));
    }

    private String earned(Fraction value, String price) {
        if (!any()) {
            return "There is no excess to earn credit at " + price + ".";
        }
        boolean single = !energy.hourly() && energy.byTimePeriod().size() == 1;
        return sheet.say(energy.byTimePeriod()) + " of excess, priced " + (energy.hourly() ? "hour by hour " : "")
                + "at " + price + ", comes to " + Words.dollars(value.cents()) + ", which is "
                + Words.rate(value.over(energy.total())) + " per kWh" + (single ? "." : " on average.")
                + (value.signum() < 0 ? " Credit is never negative, so nothing is earned." : "");
    }

    private String perKwh(List<Fraction> kwh, List<Fraction> rates) {
        if (kwh.size() == 1) {
            return Words.rate(rates.get(0)) + " per kWh";
        }
        return Words.all(IntStream.range(0, kwh.size())
                .filter(i -> kwh.get(i).signum() > 0 || !any())
                .mapToObj(i ->
                        Words.rate(rates.get(i)) + " per " + sheet.timePeriods().get(i) + " kWh")
                .toList());
    }

    private void bank() {
        for (int i = 0; !banked && i < energy.byTimePeriod().size(); i++) {
            sheet.earn(
                    sheet.kwhPocket(i),
                    Movement.Kind.EARNED,
                    energy.byTimePeriod().get(i));
        }
    }
}
