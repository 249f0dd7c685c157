package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.leafbill.audit.Audit.Kind;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.BillRequest;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafRevision;

/** Lists the mistakes to try on one bill. None is fitted to the billed figures, so a match is evidence. */
final class Suspects {
    private final Trial trial;
    private final Bill right;
    private final List<Suspect> found = new ArrayList<>();

    private Suspects(Trial trial, Bill right) {
        this.trial = trial;
        this.right = right;
    }

    /** The suspects for a trial, whose bill without any mistake is {@code right}. */
    static List<Suspect> of(Trial trial, Bill right) {
        Suspects suspects = new Suspects(trial, right);
        suspects.credit();
        suspects.timePeriods();
        suspects.revisions();
        suspects.readings();
        return suspects.found;
    }

    private void credit() {
        for (Carried part : wholeAndParts(trial.opening())) {
            Trial without = trial.opening(Balances.beyond(trial.opening(), part));
            found.add(new Suspect(
                    Kind.CREDIT_NOT_CARRIED,
                    "Billing it without the " + part.inWords() + " brought forward",
                    without,
                    UnaryOperator.identity(),
                    part));
            found.add(new Suspect(
                    Kind.CREDIT_APPLIED_LATE,
                    "Keeping the " + part.inWords() + " brought forward in the balance without applying it",
                    without,
                    closing -> Balances.plus(closing, part),
                    Carried.NOTHING));
        }
        Carried added = Balances.beyond(right.carried(), trial.opening());
        wholeAndParts(added).forEach(part -> dropped(part, "that this period added"));
        if (!added.sameBalances(right.carried())) {
            wholeAndParts(right.carried()).forEach(part -> dropped(part, "that remained"));
        }
    }

    private void dropped(Carried part, String which) {
        found.add(new Suspect(
                Kind.CREDIT_NOT_CARRIED,
                "Leaving the " + part.inWords() + " " + which + " out of the closing balance",
                trial,
                closing -> Balances.beyond(closing, part),
                part));
    }

    private static List<Carried> wholeAndParts(Carried credit) {
        List<Carried> parts = new ArrayList<>();
        credit.balances().forEach((pocket, amount) -> parts.add(Balances.only(pocket, amount)));
        if (parts.size() > 1) {
            parts.add(0, credit);
        }
        return parts;
    }

    private void timePeriods() {
        List<String> names = names();
        for (int a = 0; a < names.size(); a++) {
            for (int b = 0; b < names.size(); b++) {
                if (a != b) {
                    creditMoved(Pocket.kwh(names.get(a)), Pocket.kwh(names.get(b)));
                }
                if (a != b
                        && trial.request().host().usage().intervals() == null
                        && trial.period().delivered().size() == names.size()
                        && trial.period().received().size() == names.size()) {
                    readsMoved(a, b);
                    netted(a, b);
                }
            }
        }
    }

    private void creditMoved(Pocket from, Pocket to) {
        BigDecimal brought = Balances.in(trial.opening(), from);
        if (brought.signum() > 0) {
            misplaced(
                    "Putting the " + from.say(Fraction.of(brought)) + " brought forward in " + to.timePeriod(),
                    trial.opening(Balances.moved(trial.opening(), from, to, brought)));
        }
        BigDecimal added = Balances.in(right.carried(), from).subtract(brought);
        if (added.signum() > 0) {
            found.add(new Suspect(
                    Kind.WRONG_TIME_PERIOD,
                    "Carrying the " + from.say(Fraction.of(added)) + " that this period added as " + to.timePeriod(),
                    trial,
                    closing -> Balances.moved(closing, from, to, added),
                    Carried.NOTHING));
        }
    }

    private void readsMoved(int a, int b) {
        List<BigDecimal> delivered = trial.period().delivered();
        List<BigDecimal> received = trial.period().received();
        String as = " in " + names().get(a) + " as " + names().get(b);
        if (received.get(a).signum() > 0) {
            misplaced(
                    "Counting the " + Words.kwh(received.get(a)) + " received" + as,
                    trial.reads(delivered, moved(received, a, b, received.get(a))));
        }
        if (delivered.get(a).signum() > 0) {
            misplaced(
                    "Counting the " + Words.kwh(delivered.get(a)) + " delivered" + as,
                    trial.reads(moved(delivered, a, b, delivered.get(a)), received));
        }
        if (a < b) {
            String swapping = "Swapping the " + names().get(a) + " and " + names().get(b) + " reads of kWh ";
            misplaced(swapping + "received", trial.reads(delivered, swapped(received, a, b)));
            misplaced(swapping + "delivered", trial.reads(swapped(delivered, a, b), received));
            misplaced(
                    swapping + "delivered and received",
                    trial.reads(swapped(delivered, a, b), swapped(received, a, b)));
        }
    }

    /** What one time period has to spare covers what another lacks: first its exports, and then its credit. */
    private void netted(int a, int b) {
        BigDecimal amount = spare(a).min(spare(b).negate());
        if (amount.signum() > 0) {
            List<BigDecimal> received = trial.period().received();
            BigDecimal exports = amount.min(received.get(a));
            Carried opening = Balances.moved(
                    trial.opening(), Pocket.kwh(names().get(a)), Pocket.kwh(names().get(b)), amount.subtract(exports));
            misplaced(
                    "Netting " + Words.kwh(amount) + " left over in " + names().get(a) + " against the use in "
                            + names().get(b),
                    trial.opening(opening).reads(trial.period().delivered(), moved(received, a, b, exports)));
        }
    }

    private BigDecimal spare(int timePeriod) {
        return Balances.in(trial.opening(), Pocket.kwh(names().get(timePeriod)))
                .add(trial.period().received().get(timePeriod))
                .subtract(trial.period().delivered().get(timePeriod));
    }

    private static List<BigDecimal> moved(List<BigDecimal> reads, int from, int to, BigDecimal amount) {
        List<BigDecimal> changed = new ArrayList<>(reads);
        changed.set(from, reads.get(from).subtract(amount));
        changed.set(to, reads.get(to).add(amount));
        return changed;
    }

    private static List<BigDecimal> swapped(List<BigDecimal> reads, int a, int b) {
        return moved(reads, a, b, reads.get(a).subtract(reads.get(b)));
    }

    private void misplaced(String mistake, Trial changed) {
        found.add(new Suspect(Kind.WRONG_TIME_PERIOD, mistake, changed));
    }

    private List<String> names() {
        return trial.request().host().rates().timePeriods().names();
    }

    private void revisions() {
        BillRequest request = trial.request();
        Catalog catalog = request.rules().catalog();
        AccountDetails account = request.host().account();
        for (LeafRevision held : catalog.revisions()) {
            if (held.serves(account.utility(), account.option()) && !held.hash().equals(right.rulesHash())) {
                found.add(new Suspect(
                        Kind.WRONG_REVISION,
                        "Billing it under " + held.id() + (held.example() ? ", an example" : "")
                                + (catalog.isDraft(held.edition()) ? ", a draft" : "") + " (rules: {leaf: \""
                                + held.id().number() + "\", revision: "
                                + held.id().revision() + ", encoding: "
                                + held.edition().encoding() + "}), where " + right.leaf() + " governs,",
                        trial.under(request.withRules(new RuleChoice(catalog, held)))));
            }
        }
    }

    private void readings() {
        BillRequest request = trial.request();
        for (Interpretation reading :
                request.rules().catalog().interpretations().values()) {
            for (String choice : reading.choices().keySet()) {
                if (reading.switchable()
                        && !choice.equals(right.interpretations().get(reading.id()))) {
                    Map<String, String> chosen = new HashMap<>(request.interpretations());
                    chosen.put(reading.id(), choice);
                    found.add(new Suspect(
                            Kind.ANOTHER_READING,
                            "Reading the leaf with interpretations: {" + reading.id() + ": " + choice + "}",
                            trial.under(request.withInterpretations(chosen))));
                }
            }
        }
    }
}
