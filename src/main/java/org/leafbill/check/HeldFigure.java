package org.leafbill.check;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Decimals;
import org.leafbill.tariff.ChargeTable;

/**
 * A figure of a leaf, or of a rate schedule that cites the leaf, set beside a revision's filed text.
 *
 * @param serviceClass whose schedule holds it; absent for the leaf's own
 * @param before its value under the revision that this one starts from
 * @param now its value under this revision; absent until the schedule has one
 * @param proposals what the filed text prints in its place
 * @param sure whether there is one proposal, and nothing else in the text that the figure could be
 * @param open what is left to do; absent if nothing is
 * @param answer a person's reason why it may stand as it is
 */
public record HeldFigure(
        String id,
        String name,
        @Nullable String serviceClass,
        String unit,
        @Nullable String before,
        @Nullable String now,
        List<Proposal> proposals,
        boolean sure,
        @Nullable String open,
        @Nullable String answer,
        @JsonIgnore ChargeTable.@Nullable Slot slot) {

    /** A new value, with the words around the old one and the new. */
    public record Proposal(String value, String was, String now) {}

    /** The value to take if the proposal is simply accepted; null if a person must choose, or nothing is left to do. */
    public @Nullable String proposed() {
        return sure && open != null && !same(now, proposals.get(0).value())
                ? proposals.get(0).value()
                : null;
    }

    /** Whether two numbers or dates are equal, however they are written. */
    static boolean same(@Nullable String one, @Nullable String other) {
        if (one == null || other == null) {
            return false;
        }
        BigDecimal first = Decimals.parse(one);
        BigDecimal second = Decimals.parse(other);
        return (first == null || second == null) ? one.equals(other) : first.compareTo(second) == 0;
    }
}
