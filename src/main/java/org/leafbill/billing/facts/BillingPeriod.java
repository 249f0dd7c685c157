package org.leafbill.billing.facts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.AnnualPeriod;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.Customer;
import org.leafbill.usage.Period;

/** The period being billed. */
@Word("The period being billed.")
public final class BillingPeriod extends Fact {
    private static final ZoneOffset STANDARD = ZoneOffset.ofHours(-5);

    private final Customer customer;
    private final Period period;

    public BillingPeriod(Worksheet sheet) {
        super(sheet.journal, sheet.period.pointer());
        this.customer = sheet.customer;
        this.period = sheet.period;
    }

    @Word(
            value = "Whether the period ends on the day that the account closes.",
            yes = "this is the account's final bill",
            no = "not the account's final bill")
    public boolean finalBill() {
        return customer.closesWith(period);
    }

    @Word(
            value = "Whether the request gives a SIR contract whose term does not cover the whole period.",
            yes = "the period is outside the SIR contract's term",
            no = "the period is not outside any SIR contract term given")
    public boolean outsideContract() {
        AccountDetails.Term term = customer.account().sirContract();
        return term != null && !term.covers(period.firstDay(), period.lastDay());
    }

    @Word(
            value = "Whether an anniversary of `installedOn` is one of the period's days. False if that is not given.",
            yes = "the period holds an anniversary of installation",
            no = "the period holds no anniversary of installation")
    public boolean holdsAnniversary() {
        return yearEnding(customer.account().anniversary()) != null;
    }

    @Word(
            value = "Whether the request gives `yearEndOn` or `installedOn`.",
            yes = "the account's year end is known",
            no = "the account's year end is not known")
    public boolean yearEndKnown() {
        return yearEnd() != null;
    }

    @Word(
            value =
                    "Whether the period holds the account's `yearEndOn` or, without one, an anniversary of installation.",
            yes = "the period holds the account's year end",
            no = "the period does not hold the account's year end")
    public boolean holdsYearEnd() {
        return yearJustEnded() != null;
    }

    @Word(
            value = "Whether the last day of service is after a date figure.",
            yes = "the period ends after the date",
            no = "the period does not end after the date")
    public boolean endsAfter(Figure date) {
        return period.lastDay().isAfter(date.date());
    }

    /** The days of service of the year that ends in this period, if one does. */
    @Nullable
    AnnualPeriod yearJustEnded() {
        return yearEnding(yearEnd());
    }

    private @Nullable MonthDay yearEnd() {
        MonthDay chosen = customer.account().yearEndOn();
        return chosen == null ? customer.account().anniversary() : chosen;
    }

    private @Nullable AnnualPeriod yearEnding(@Nullable MonthDay anniversary) {
        if (anniversary == null) {
            return null;
        }
        LocalDate turn = AnnualPeriod.containing(period.lastDay(), anniversary).from();
        Instant moment = turn.atStartOfDay(STANDARD).toInstant();
        LocalDate installedOn = customer.account().installedOn();
        if (moment.isBefore(period.from())
                || !moment.isBefore(period.to())
                || (installedOn != null && !turn.isAfter(installedOn))) {
            return null;
        }
        LocalDate start = anniversary.atYear(turn.getYear() - 1);
        return new AnnualPeriod(installedOn != null && installedOn.isAfter(start) ? installedOn : start, turn);
    }
}
