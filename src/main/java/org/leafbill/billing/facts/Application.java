package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.exact.Words;

/** The account being assessed. */
@Word(value = "The account being assessed. Some rule must speak to its eligibility.", no = "this is not an assessment")
public final class Application extends AssessmentFact {
    private final AccountDetails account;

    Application(Verdict verdict) {
        super(verdict, "/account");
        this.account = verdict.request.account();
    }

    @Word("The service option, such as `farm-wind`.")
    public String option() {
        return account.option();
    }

    @Word(value = "Whether the request gives `ratedKw`.", yes = "the rating is given", no = "no rating is given")
    public boolean ratingKnown() {
        return account.ratedKw() != null;
    }

    @Word("The combined rating in kW, or `null`. Test `ratingKnown` first.")
    public @Nullable BigDecimal ratedKw() {
        return account.ratedKw();
    }

    @Word("The day that is assessed.")
    public LocalDate day() {
        return verdict.request.on();
    }

    @Word("The rating as text, to put in a sentence.")
    public String ratingText() {
        BigDecimal rating = account.ratedKw();
        return rating == null ? "unknown kW" : Words.number(rating) + " kW";
    }

    @Word(
            value = "Whether the request gives `installedOn`.",
            yes = "the installation date is given",
            no = "no installation date is given")
    public boolean installationKnown() {
        return account.installedOn() != null;
    }

    @Word(
            value = "Whether the generator is known to have been installed after a date figure.",
            yes = "installed after the cut-off date",
            no = "not known to be installed after the cut-off date")
    public boolean installedAfter(Figure date) {
        return account.installedAfter(date.date());
    }

    @Word("Names what the answer is about, where that is not the service option itself.")
    public void concerns(String subject) {
        verdict.subject = subject;
        journal.explain(
                () -> new Note("This answer is about eligibility for " + subject + ".").out("eligibleFor", subject));
    }

    @Word("Sets a condition that the user attests under this id. It qualifies if true, rules out if false, and is "
            + "asked for if missing.")
    public void require(String id, String condition) {
        Boolean met = verdict.request.attested().get(id);
        verdict.conditions.add(
                new Assessment.Condition(id, condition, met, journal.step().clause()));
        journal.explain(() -> new Note("Condition: " + condition).in(id, met == null ? "not attested" : met));
        if (met == null) {
            verdict.needs.add(new Assessment.Need(
                    "/attested/" + id, condition, journal.step().clause()));
            note("That has not been attested.");
        } else if (met) {
            qualify("That is attested.");
        } else {
            ruleOut("That is stated not to hold.");
        }
    }
}
