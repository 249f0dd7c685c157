package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.leafbill.audit.Audit.Kind;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** Mistakes that put one bill's reads or credit in the wrong time period. */
final class TimePeriodSuspects {
    private final Trial trial;
    private final TrialBill right;
    private final List<Misbilling> found = new ArrayList<>();

    private TimePeriodSuspects(Trial trial, TrialBill right) {
        this.trial = trial;
        this.right = right;
    }

    static List<Misbilling> of(Trial trial, TrialBill right) {
        TimePeriodSuspects suspects = new TimePeriodSuspects(trial, right);
        suspects.timePeriods();
        return suspects.found;
    }

    private void timePeriods() {
        List<String> names = names();
        for (int a = 0; a < names.size(); a++) {
            for (int b = 0; b < names.size(); b++) {
                if (a != b) {
                    creditMoved(Pocket.kwh(names.get(a)), Pocket.kwh(names.get(b)));
                }
                if (a != b
                        && trial.customer().usage().intervals() == null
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
        BigDecimal added = Balances.in(right.shown(), from).subtract(brought);
        if (added.signum() > 0) {
            found.add(Misbilling.once(
                    Kind.WRONG_TIME_PERIOD,
                    "Carrying the " + from.say(Fraction.of(added)) + " that this period added as " + to.timePeriod(),
                    same -> right.closing(trial.slot(), closing -> Balances.moved(closing, from, to, added))));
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
        found.add(Misbilling.once(Kind.WRONG_TIME_PERIOD, mistake, same -> changed.bill()));
    }

    private List<String> names() {
        return trial.customer().rates().timePeriods().names();
    }
}
