package org.leafbill.billing.facts;

import java.math.BigDecimal;
import org.leafbill.billing.explain.Claim;
import org.leafbill.exact.Words;

/** The capacity still free under a limit. */
@Word(value = "The capacity still free when this application's turn comes.", no = "the room left is not known")
public final class Room extends AssessmentFact {
    private final BigDecimal kw;
    private final Claim decided;

    Room(Verdict verdict, BigDecimal kw) {
        super(verdict, "/connectedWindKw");
        this.kw = kw;
        String what = "whether the generator fits in the room left";
        this.decided = verdict.request.account().ratedKw() == null ? journal.allow(what) : journal.expect(what);
    }

    @Word("The room in kW.")
    public BigDecimal kw() {
        return kw;
    }

    @Word("Gives the application its part of the room, which qualifies it.")
    public void admit(Application application) {
        BigDecimal left = kw.subtract(decide(application));
        verdict.roomLeftKw = left;
        qualify("A generator of " + application.ratingText() + " fits, and leaves " + Words.number(left) + " kW.");
    }

    @Word("Rules the application out for want of room.")
    public void turnAway(Application application) {
        BigDecimal over = decide(application).subtract(kw);
        ruleOut("A generator of " + application.ratingText() + " is " + Words.number(over)
                + " kW more than the room left.");
    }

    private BigDecimal decide(Application application) {
        decided.settle();
        BigDecimal rating = application.ratedKw();
        if (rating == null) {
            throw journal.misuse("decides on room without a rating. Add the condition \"ratingKnown\"");
        }
        return rating;
    }
}
