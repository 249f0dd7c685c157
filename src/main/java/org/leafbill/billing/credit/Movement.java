package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one bill did to one balance: opening + earned + converted + moved − applied − forfeited − extinguished −
 * paidOut − fee + rounding = carried.
 *
 * @param converted positive where credit arrived from another unit, negative where it left for one
 * @param rounding what carrying kWh to three decimals added or took away
 * @param moved positive where credit came from another account or balance; absent if none came or went
 * @param fee what the utility kept; absent if it kept nothing
 */
public record Movement(
        String unit,
        @Nullable String timePeriod,
        BigDecimal opening,
        BigDecimal earned,
        BigDecimal converted,
        BigDecimal applied,
        BigDecimal forfeited,
        BigDecimal extinguished,
        BigDecimal paidOut,
        BigDecimal rounding,
        BigDecimal carried,
        List<Entry> entries,
        @Nullable BigDecimal moved,
        @Nullable BigDecimal fee) {
    public Movement(
            String unit,
            @Nullable String timePeriod,
            BigDecimal opening,
            BigDecimal earned,
            BigDecimal converted,
            BigDecimal applied,
            BigDecimal forfeited,
            BigDecimal extinguished,
            BigDecimal paidOut,
            BigDecimal rounding,
            BigDecimal carried,
            List<Entry> entries) {
        this(
                unit,
                timePeriod,
                opening,
                earned,
                converted,
                applied,
                forfeited,
                extinguished,
                paidOut,
                rounding,
                carried,
                entries,
                null,
                null);
    }

    /** The ways in which a balance changes. */
    public enum Kind {
        EARNED("earned"),
        CONVERTED("converted"),
        APPLIED("applied"),
        FORFEITED("forfeited"),
        EXTINGUISHED("extinguished"),
        PAID_OUT("paidOut"),
        MOVED("moved"),
        FEE("fee");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /** One change, signed as it moved the balance, with the step that made it. */
    public record Entry(String kind, BigDecimal amount, int step, String clause) {}
}
