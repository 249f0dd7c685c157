package org.leafbill.billing.facts;

import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.explain.Note;

/** What the facts of an assessment can all do. */
@Word("Verbs that `Application`, `Capacity`, `Room`, `AllocationForm` and `FormRow` all have.")
public abstract class AssessmentFact extends Fact {
    final Verdict verdict;

    AssessmentFact(Verdict verdict, String pointer) {
        super(verdict.journal, pointer);
        this.verdict = verdict;
    }

    @Word("Asks for a missing field, such as `/account/ratedKw`. Until it is given the answer cannot be yes.")
    public final void needs(String field, String why) {
        verdict.needs.add(new Assessment.Need(field, why, journal.step().clause()));
        journal.explain(() -> new Note(why + " The request does not give it.").out("needs", field));
    }

    @Word("Says that the answer depends on text that is not held, so that it cannot be yes.")
    public final void cannotTell(String why) {
        verdict.needs.add(new Assessment.Need(null, why, journal.step().clause()));
        note(why);
    }

    @Word("Speaks for eligibility. The answer is yes if nothing is missing and no rule rules it out.")
    public final void qualify(String why) {
        verdict.supported = true;
        journal.explain(() -> new Note(why).out("qualifies", true));
    }

    @Word("Makes the answer no.")
    public final void ruleOut(String why) {
        verdict.ruledOut = true;
        journal.explain(() -> new Note(why).out("qualifies", false));
    }
}
