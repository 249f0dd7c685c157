package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.leafbill.audit.Audit.Kind;

/**
 * A mistake that a utility might have made on one account's bills.
 *
 * @param words the subject of a sentence, such as "Billing it without its opening credit"
 * @param lasting whether it can go on from bill to bill
 * @param lead what it does to the host's bills that come before the account's own
 */
record Misbilling(
        Kind kind,
        String words,
        Proof proof,
        boolean lasting,
        UnaryOperator<Trial> lead,
        Function<Trial, TrialBill> bill) {
    /** What must bear a mistake out, beyond the one bill that it reproduces. */
    enum Proof {
        /** Nothing: it has no figure that was fitted to the bill. */
        NONE,
        /** Its fitted figure must reproduce other bills too, or both an amount and a balance. */
        REPEAT,
        /** The next bill must be what it leads to, and not what would follow without it. */
        SEQUEL
    }

    /** A mistake on one bill. */
    static Misbilling once(Kind kind, String words, Function<Trial, TrialBill> bill) {
        return new Misbilling(kind, words, Proof.NONE, false, UnaryOperator.identity(), bill);
    }

    /** A change to each bill for as long as it lasts. */
    static Misbilling lasting(Kind kind, String words, UnaryOperator<Trial> change) {
        return once(kind, words, trial -> change.apply(trial).bill()).lasting(true);
    }

    /** The same, where the change reaches the host's bills too. */
    static Misbilling throughout(Kind kind, String words, UnaryOperator<Trial> change) {
        return new Misbilling(
                kind,
                words,
                Proof.NONE,
                true,
                change,
                trial -> change.apply(trial).bill());
    }

    Misbilling lasting(boolean goesOn) {
        return new Misbilling(kind, words, proof, goesOn, lead, bill);
    }

    Misbilling needing(Proof other) {
        return new Misbilling(kind, words, other, lasting, lead, bill);
    }

    /**
     * A mistake with a figure that is not known, between zero and {@code most}.
     *
     * @param decimals how finely the figure is sought
     */
    record Dial(BigDecimal most, int decimals, Function<BigDecimal, Misbilling> at) {}
}
