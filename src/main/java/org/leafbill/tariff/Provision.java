package org.leafbill.tariff;

import org.jspecify.annotations.Nullable;

/**
 * One provision of a leaf, in this project's words.
 *
 * @param status {@code computed} by rules, {@code attested} by the user, or a {@code reference} to text not held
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
}
