package org.leafbill.filings;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the Commission stamped on a page.
 *
 * @param text the stamp as printed
 * @param date the date that it sets; absent for a status, or where it is no real date
 * @param by the revision or statement that cancelled this one
 * @param supplement the number of the supplement named
 * @param filed when that supplement was filed
 */
public record FilingStamp(
        Kind kind,
        String text,
        @Nullable LocalDate date,
        @Nullable Integer by,
        @Nullable Integer supplement,
        @Nullable LocalDate filed) {
    /** What a stamp says. */
    public enum Kind {
        RECEIVED,
        STATUS,
        /** The effective date after any postponement or suspension. */
        EFFECTIVE,
        POSTPONED,
        SUSPENDED,
        /** A suspension was lifted on the date. */
        VACATED,
        /** In force until the date, if that is after the effective date. */
        CANCELLED,
        /** Cancelled by a supplement. */
        WITHDRAWN;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
