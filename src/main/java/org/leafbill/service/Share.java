package org.leafbill.service;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;

/** One request's share of {@link Memory}. It grows as the request's size comes to light, and ends with the answer. */
@RequestScoped
@Unremovable
public class Share {
    /** These allow for a comparison, which holds several answers at once. */
    private static final int PER_BILL = 30_000;

    private static final int PER_LINE = 1_000;

    private final Memory memory;
    private long forInput;
    private long forAnswer;
    private int share;

    Share(Memory memory) {
        this.memory = memory;
    }

    /** Claims room for what a body, or its files, of this many bytes can grow to. */
    static void forInput(long bytes) {
        current().ifPresent(own -> own.grow(bytes * Memory.PER_BYTE, 0));
    }

    static void forAnswer(long bills, long lines) {
        current().ifPresent(own -> own.grow(0, bills * PER_BILL + lines * PER_LINE));
    }

    /** A job's threads have none; they wait for room instead. */
    private static Optional<Share> current() {
        return Arc.container().requestContext().isActive()
                ? Optional.of(Arc.container().instance(Share.class).get())
                : Optional.empty();
    }

    synchronized void grow(long input, long answer) {
        forInput = Math.max(forInput, input);
        forAnswer = Math.max(forAnswer, answer);
        int needed = memory.shareFor(forInput + forAnswer);
        if (needed > share) {
            memory.raise(share, needed);
            share = needed;
        }
    }

    @PreDestroy
    synchronized void end() {
        memory.giveBack(share);
        share = 0;
    }
}
