package org.leafbill.billing.facts;

import org.leafbill.billing.assessment.Subscriber;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;
import org.leafbill.tariff.declared.Declarations;

/** One row of the allocation form that is being assessed. */
@Word(
        value = "Each row of an assessment's `subscribers` that is in force on the day assessed.",
        no = "the form has no such row")
public final class FormRow extends AssessmentFact {
    private final AllocationForm form;
    private final Subscriber subscriber;

    FormRow(AllocationForm form, Subscriber subscriber) {
        super(form.verdict, subscriber.account().pointer());
        this.form = form;
        this.subscriber = subscriber;
    }

    @Word("Its number and its account, to put in a sentence.")
    public String title() {
        return "Row " + subscriber.row() + " (" + subscriber.account().id() + ")";
    }

    @Word("Its share, as a fraction.")
    public Amount share() {
        return Amount.of(Fraction.of(subscriber.share()), Dimension.NONE, "share");
    }

    @Word("One of its inputs, such as `serviceClass`.")
    public Input input(String name) {
        return Input.of(journal, name, verdict.request.account(), subscriber.account(), null);
    }

    @Word(
            "Where its value of an input comes among the form's: 1 for the most common, and 0 if it gives none. Of two that are as common, the one that is listed first leads.")
    public int rank(String name) {
        return form.rank(name, input(name));
    }

    @Word("Names the row as failing this clause, and makes the answer no.")
    public void fail(String why) {
        verdict.fail(subscriber, why);
    }

    @Word("Asks for one of its inputs to be put right. Rows that are asked the same are listed together.")
    public void ask(String name, String why) {
        verdict.formNeeds.take(
                subscriber.account().pointer()
                        + (Declarations.BUILT_IN.containsKey(name) ? "/" : "/attributes/")
                        + input(name).name(),
                why,
                journal.step().clause());
        String text = title() + ": " + why;
        journal.explain(() -> new Note(text).out("needs", name));
    }
}
