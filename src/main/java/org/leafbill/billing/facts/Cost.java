package org.leafbill.billing.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.assessment.AssessmentRequest;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.explain.Step;
import org.leafbill.exact.Words;

/** A cost of connecting that the request gives. */
@Word(value = "A cost that an assessment request gives. One rule must say who pays it.", no = "no such cost is given")
public final class Cost extends Fact {
    private final Verdict verdict;
    private final AssessmentRequest.GivenCost cost;
    private final Claim settled;

    Cost(Verdict verdict, AssessmentRequest.GivenCost cost) {
        super(verdict.journal, cost.pointer());
        this.verdict = verdict;
        this.cost = cost;
        this.settled = journal.expect("who pays for " + cost.name());
    }

    @Word("`equipment`, `second-meter` or `meter-sockets`.")
    public String item() {
        return cost.item();
    }

    @Word("For a second meter, `company` or `customer`.")
    public String requiredBy() {
        return cost.requiredBy();
    }

    @Word("The cost in dollars.")
    public BigDecimal amount() {
        return cost.amount();
    }

    @Word("The customer pays all of it.")
    public void chargeInFull() {
        settle(amount(), "The customer pays all of it.");
    }

    @Word("The customer pays it up to a dollar figure.")
    public void chargeUpTo(Figure cap) {
        BigDecimal most = cap.dollars();
        BigDecimal pays = amount().min(most);
        settle(
                pays,
                "The customer's part is capped at " + Words.dollars(most) + ", so it pays " + Words.dollars(pays)
                        + ".");
    }

    @Word("The customer pays none of it.")
    public void waive() {
        settle(BigDecimal.valueOf(0, 2), "The customer pays none of it.");
    }

    @Word("Says why it cannot be told who pays. The cost stays out of the sum, with a warning.")
    public void leaveOpen(String why) {
        settle(null, why);
        journal.warn(
                "cost-left-open",
                "The customer's cost leaves out " + Words.dollars(amount()) + " for " + cost.name() + ". " + why);
    }

    private void settle(@Nullable BigDecimal pays, String sentence) {
        settled.settle();
        Step step = journal.step();
        verdict.costs.add(new Assessment.CostItem(item(), amount(), pays, step.clause(), step.step()));
        journal.explain(
                () -> new Note("The cost of " + cost.name() + " is " + Words.dollars(amount()) + ". " + sentence)
                        .in("cost", amount())
                        .out("customerPays", pays == null ? "left open" : pays));
    }
}
