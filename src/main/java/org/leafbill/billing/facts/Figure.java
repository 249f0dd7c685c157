package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.LeafFigure;

/** A figure from the revision's file. */
@Word("One of the `figures` in the revision's file under `tariffs/`.")
public final class Figure extends Fact implements Quantity {
    private final LeafFigure figure;

    Figure(Journal journal, LeafFigure figure) {
        super(journal, "");
        this.figure = figure;
    }

    @Word("Its name in the file.")
    public String name() {
        return figure.name();
    }

    @Word("Its value, if it is a number.")
    public BigDecimal number() {
        BigDecimal number = figure.number();
        if (number == null) {
            throw new RuleFault(
                    null, "A rule uses the figure " + Spelling.quote(name()) + " as a number, but it is a date.");
        }
        return number;
    }

    @Word("Its value, if its unit is `date`.")
    public LocalDate date() {
        LocalDate date = figure.date();
        if (date == null) {
            throw new RuleFault(
                    null, "A rule uses the figure " + Spelling.quote(name()) + " as a date, but it is a number.");
        }
        return date;
    }

    @Override
    @Word("Its value with its unit, if it is a number.")
    public Amount amount() {
        return Amount.written(number(), figure.unit(), () -> figure.name().replace('-', ' '));
    }

    @Word("Its value as text, to put in a sentence.")
    public String text() {
        return figure.number() == null ? figure.value() : Words.number(number());
    }

    BigDecimal dollars() {
        return Fraction.of(number()).cents();
    }
}
