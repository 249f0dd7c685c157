package org.leafbill.billing.explain;

import org.jspecify.annotations.Nullable;

/** Something that exactly one rule must deal with. */
public final class Claim {
    private final Journal journal;
    private final String what;
    private @Nullable String settledBy;

    Claim(Journal journal, String what) {
        this.journal = journal;
        this.what = what;
    }

    /** Marks it dealt with by the rule now firing. */
    public void settle() {
        String rule = journal.step().rule();
        if (settledBy != null) {
            throw new RuleFault(
                    rule,
                    settledBy.equals(rule)
                            ? "The rule \"" + rule + "\" settles " + what + " twice."
                            : "Two rules both settle " + what + ": \"" + settledBy + "\" and \"" + rule
                                    + "\". Give them conditions that cannot both hold.");
        }
        settledBy = rule;
    }

    void requireSettled() {
        if (settledBy == null) {
            throw new RuleFault(null, "No rule settles " + what + ".");
        }
    }
}
