package org.leafbill.filings;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * When a revision was in force, as far as the stamps tell.
 *
 * @param inForce present only for {@link Kind#IN_FORCE}
 * @param reason why, for every other kind
 */
public record TimeInForce(
        Kind kind, @Nullable InForce inForce, @Nullable String reason) {
    /** Whether it took effect. */
    public enum Kind {
        /** It is in force, or was once. */
        IN_FORCE,
        /** It had not taken effect when the page was printed. */
        PENDING,
        NEVER,
        /** The stamps are missing or contradict each other, so a person must settle it. */
        UNCLEAR;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Days from {@code from} up to, but not including, {@code to}, which is absent while the revision stands. */
    public record InForce(LocalDate from, @Nullable LocalDate to) {
        boolean overlaps(InForce other) {
            return (to == null || other.from.isBefore(to)) && (other.to == null || from.isBefore(other.to));
        }

        @Override
        public String toString() {
            return "from " + from + (to == null ? "" : " until " + to);
        }
    }

    static TimeInForce of(InForce days) {
        return new TimeInForce(Kind.IN_FORCE, days, null);
    }

    static TimeInForce of(Kind kind, String reason) {
        return new TimeInForce(kind, null, reason);
    }

    /** One or two sentences for a person. */
    public String inWords() {
        return switch (kind) {
            case IN_FORCE -> "In force " + inForce + ".";
            case PENDING -> "Not yet in force. " + reason;
            case NEVER -> "Never in force. " + reason;
            case UNCLEAR -> "Unclear. " + reason;
        };
    }
}
