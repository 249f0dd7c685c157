package org.leafbill.tariff;

import org.jspecify.annotations.Nullable;

/**
 * One provision of a leaf, in this project's words.
 *
 * @param status {@code computed} by rules, {@code attested} by the user, a {@code reference} to text not held,
 *     {@code not-computed}, or of {@code no-effect}
 * @param refersTo the text not held that the provision leans on
 * @param caveat added to the sentence of every step that cites the provision
 */
public record Provision(
        String id,
        String status,
        String paraphrase,
        @Nullable String refersTo,
        @Nullable String caveat,
        int line) {
    public static final String COMPUTED = "computed";
    public static final String ATTESTED = "attested";
    public static final String REFERENCE = "reference";

    /** It would change a bill, and no rule computes it. A request that needs it is refused. */
    public static final String NOT_COMPUTED = "not-computed";

    /** It changes no bill or assessment. */
    public static final String NO_EFFECT = "no-effect";
}
