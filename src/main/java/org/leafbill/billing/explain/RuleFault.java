package org.leafbill.billing.explain;

import org.jspecify.annotations.Nullable;

/** The rules, not the request, are wrong: they left something unsettled, settled it twice, or would not stop. */
public final class RuleFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String rule;

    public RuleFault(@Nullable String rule, String sentence) {
        super(sentence, null, false, false);
        this.rule = rule;
    }

    /** The rule to look at, if one is to blame. */
    public @Nullable String rule() {
        return rule;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
