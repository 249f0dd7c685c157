package org.leafbill.billing.pricing;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One line of a bill. A credit is a negative line.
 *
 * @param from with {@code to}, the days of this rate, where the rate changed inside the period
 * @param averaged true where each hour had its own price, so that {@code rate} is their average
 * @param step the step of the explanation that made the line
 */
public record Line(
        String code,
        @Nullable String timePeriod,
        @Nullable Integer block,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        BigDecimal quantity,
        String unit,
        BigDecimal rate,
        @Nullable Boolean averaged,
        BigDecimal amount,
        String clause,
        int step) {
    /** The line as a printed bill names it. */
    public String label() {
        return code
                + (timePeriod == null ? "" : ", " + timePeriod)
                + (block == null ? "" : ", block " + block)
                + (from == null || to == null ? "" : ", " + from + " to " + to.minusDays(1));
    }
}
