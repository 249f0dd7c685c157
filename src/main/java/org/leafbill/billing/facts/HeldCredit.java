package org.leafbill.billing.facts;

import java.time.MonthDay;
import java.util.Map;
import java.util.function.Predicate;
import org.leafbill.billing.credit.AnnualPeriod;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.exact.Fraction;

/** The account's credit at the start or the end of a bill. */
@Word("What `OpeningCredit` and `ClosingCredit` both have.")
public abstract class HeldCredit extends Fact {
    final Worksheet sheet;
    private final Map<Pocket, Fraction> held;

    HeldCredit(Worksheet sheet) {
        super(sheet.journal, "/opening");
        this.sheet = sheet;
        this.held = sheet.bank.held();
    }

    @Word(
            value = "Whether there was any credit when this fact appeared.",
            yes = "the account holds credit",
            no = "the account holds no credit")
    public final boolean any() {
        return !held.isEmpty();
    }

    @Word(
            value = "Whether there was credit in a unit when this fact appeared.",
            yes = "the account holds credit in that unit",
            no = "the account holds no credit in that unit")
    public final boolean holds(String unit) {
        return held.keySet().stream().anyMatch(pocket -> pocket.unit().equals(unit));
    }

    @Word("Forfeits the unspent credit that accrued in the annual period of the violation. Needs `installedOn`.")
    public final void forfeit(Violation violation) {
        MonthDay anniversary = sheet.customer.account().anniversary();
        if (anniversary == null) {
            refuse(
                    "/account/installedOn",
                    "Forfeiture goes by annual periods, which run from installedOn. Give that date.");
            return;
        }
        AccountDetails.Finding finding = violation.finding;
        AnnualPeriod year = AnnualPeriod.containing(finding.occurredOn(), anniversary);
        if (!sheet.bank.datable(year)) {
            refuse("Some of this credit was carried without the installedOn given now, so it cannot be told whether it "
                    + "accrued from " + year + ". Bill those periods again with that date.");
            return;
        }
        Map<Pocket, Fraction> lost = sheet.bank.forfeit(year, journal.step());
        sheet.bank.forfeitedFor(finding.key());
        journal.explain(() -> new Note("The violation of " + finding.occurredOn() + ", determined on "
                        + finding.determinedOn() + ", falls in the annual period " + year + ". "
                        + (lost.isEmpty()
                                ? "None of " + which() + " accrued in it, so none of that is forfeited."
                                : "Of " + which() + ", " + Worksheet.say(lost) + " accrued in it and is forfeited."))
                .in("occurredOn", finding.occurredOn())
                .in("determinedOn", finding.determinedOn())
                .in("annualPeriodFrom", year.from())
                .in("annualPeriodTo", year.to())
                .out("forfeited", Worksheet.data(lost)));
    }

    @Word("Lets all the credit in one unit expire unpaid. The bill shows it as extinguished.")
    public final void expire(String unit) {
        Map<Pocket, Fraction> lost = takeAll(unit(unit)::equals, Movement.Kind.EXTINGUISHED);
        journal.explain(() -> new Note(
                        lost.isEmpty()
                                ? "There is no credit in " + Worksheet.unitName(unit) + " to expire."
                                : "A credit of " + Worksheet.say(lost) + " expires unpaid.")
                .in("unit", unit)
                .out("extinguished", Worksheet.data(lost)));
    }

    @Word("Forfeits all the credit that the account, or the host, holds in any unit.")
    public final void forfeitAll() {
        Map<Pocket, Fraction> lost = takeAll(unit -> true, Movement.Kind.FORFEITED);
        journal.explain(() -> new Note(
                        lost.isEmpty()
                                ? "No credit is left to forfeit."
                                : "The remaining credit of " + Worksheet.say(lost) + " is forfeited.")
                .out("forfeited", Worksheet.data(lost)));
    }

    /** This credit as a sentence names it. */
    abstract String which();

    final Map<Pocket, Fraction> takeAll(Predicate<String> units, Movement.Kind kind) {
        Map<Pocket, Fraction> taken = sheet.bank.held();
        taken.keySet().removeIf(pocket -> !units.test(pocket.unit()));
        taken.forEach((pocket, amount) -> sheet.bank.take(pocket, kind, amount, journal.step()));
        if (!taken.isEmpty()) {
            sheet.bank.allocate(null);
        }
        return taken;
    }
}
