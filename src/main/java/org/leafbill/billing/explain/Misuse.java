package org.leafbill.billing.explain;

/** A word was used wrongly. The engine, which knows the rule, makes a {@link RuleFault} of it. */
public final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code what} completes "The rule so-and-so …". */
    public Misuse(String what) {
        super(what, null, false, false);
    }
}
