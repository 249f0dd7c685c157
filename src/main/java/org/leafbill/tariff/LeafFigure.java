package org.leafbill.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A number or a date that a leaf prints, with the provision that prints it. */
public record LeafFigure(
        String name, @Nullable BigDecimal number, @Nullable LocalDate date, String unit, String clause, int line) {
    /** The figure as it is written in the revision's file. */
    public String value() {
        return number == null ? String.valueOf(date) : number.toPlainString();
    }
}
