package org.leafbill.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When a published revision governs, as far as is known.
 *
 * @param from absent if it never does
 * @param to the first day after its last; absent while it stands
 * @param never why it never does
 */
public record Tenure(
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable String never) {
    static Tenure never(String why) {
        return new Tenure(null, null, why);
    }

    /** A few words for a listing. */
    public String inWords() {
        return from == null ? "never: " + never : "from " + from + (to == null ? "" : " until " + to);
    }
}
