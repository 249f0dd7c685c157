package org.leafbill.billing.facts;

import java.util.Locale;
import org.leafbill.billing.explain.Journal;

/** Marks how far the work has come. */
@Word(
        "How far the work has come. Each phase starts when no rule is ready in the one before, so a rule that names one sees all that the earlier ones did. "
                + "A bill's are `opening`, `preparing`, `metering` (with `Meter`), `sharing` (with each `Satellite`), `crediting`, `closing` (with `SettledBill` and `ClosingCredit`) and `carrying`. "
                + "An assessment's are `assessing`, `totalling` and `concluding`.")
public final class Phase extends Fact {
    private final Name phase;

    /** The phases in order: a bill's, and then an assessment's. */
    public enum Name {
        OPENING,
        PREPARING,
        METERING,
        SHARING,
        CREDITING,
        CLOSING,
        CARRYING,
        ASSESSING,
        TOTALLING,
        CONCLUDING;

        private final String word = name().toLowerCase(Locale.ROOT);

        public String word() {
            return word;
        }
    }

    private Phase(Journal journal, Name phase) {
        super(journal, "");
        this.phase = phase;
    }

    /** Tells the rules that a phase has begun, and says whether any names it. */
    public static boolean begin(Journal journal, Name phase) {
        boolean named =
                journal.rulebook().mentions("Phase") && journal.rulebook().mentions(phase.word());
        if (named) {
            journal.tell(new Phase(journal, phase));
        }
        return named;
    }

    @Word("Its name.")
    public String name() {
        return phase.word();
    }
}
