package org.leafbill.billing.facts;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Misuse;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;
import org.leafbill.input.Limits;
import org.leafbill.tariff.declared.HourSet;

/** One declared set of hours. */
@Word("One of the sets of `hours` that a leaf declares.")
public final class Hours extends Fact {
    final HourSet set;
    private final String name;

    Hours(Journal journal, String name, HourSet set) {
        super(journal, "");
        this.name = name;
        this.set = set;
    }

    @Word("Its name in the leaf's file.")
    public String name() {
        return name;
    }

    @Word("How many of its hours lie in the days from one date up to, but not including, another.")
    public Amount count(LocalDate from, LocalDate to) {
        if (ChronoUnit.YEARS.between(from, to) > Limits.LAST_YEAR - Limits.FIRST_YEAR) {
            throw new Misuse("counts hours over more years than a date can span");
        }
        return Amount.of(
                Fraction.of(set.count(from, to), 1),
                Dimension.HOURS,
                () -> set.label() + ", " + from + " to " + to.minusDays(1));
    }
}
