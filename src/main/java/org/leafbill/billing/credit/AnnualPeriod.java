package org.leafbill.billing.credit;

import java.time.LocalDate;
import java.time.MonthDay;

/** A year between anniversaries, {@code to} excluded. 28 February stands in for the 29th. */
public record AnnualPeriod(LocalDate from, LocalDate to) {
    public static AnnualPeriod containing(LocalDate day, MonthDay anniversary) {
        int year = anniversary.atYear(day.getYear()).isAfter(day) ? day.getYear() - 1 : day.getYear();
        return new AnnualPeriod(anniversary.atYear(year), anniversary.atYear(year + 1));
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(to);
    }

    @Override
    public String toString() {
        return from + " to " + to.minusDays(1);
    }
}
