package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit.AuditedPeriod;
import org.leafbill.audit.Audit.Cause;
import org.leafbill.audit.Audit.Figures;
import org.leafbill.audit.Audit.Kind;
import org.leafbill.audit.Audit.Status;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;
import org.leafbill.usage.Period;

/** Judges an account's bills in turn, each from the balance that the utility itself last showed. */
final class Inquiry {
    private static final int MOST_TRIALS = 20_000;

    /** Credit that the bill at {@code index} dropped by {@code cause}, and that has not turned up since. */
    private record Loss(int index, Cause cause, Carried credit) {}

    private final Calculator calculator;
    private final Upload file;
    private final BigDecimal tolerance;
    private final List<AuditedPeriod> judged = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    /** The rows that have moved the utility's balance since it was last right. */
    private final List<Integer> astray = new ArrayList<>();

    private Carried opening;
    private int trials;

    Inquiry(Calculator calculator, Carried opening, Upload file, BigDecimal tolerance) {
        this.calculator = calculator;
        this.file = file;
        this.tolerance = tolerance;
        this.opening = opening;
    }

    List<AuditedPeriod> judged() {
        return judged;
    }

    /** Judges the next period, whose bill had every earlier one been right is {@code recomputed}. */
    void judge(BilledFile.Billed row, Trial right, Bill recomputed) {
        Period period = right.period();
        Trial trial = new Trial(right.request(), period, opening, right.conversion());
        Bill own = fromBilledBalance(trial);
        Figures billed = row.figures();
        boolean agrees = billed.within(tolerance, Figures.of(recomputed));
        boolean consistent = billed.within(tolerance, Figures.of(own));
        List<Cause> causes = new ArrayList<>();
        List<Integer> follows = new ArrayList<>();
        Status status = Status.FOLLOWS;
        String text = "Billed " + billed.inWords() + "; recomputed, "
                + Figures.of(recomputed).inWords() + ".";
        Loss returned = consistent ? null : returned(trial, row);
        if (returned != null) {
            follows.add(judged.get(returned.index()).row());
            text += " The " + returned.credit().inWords() + " withheld in row " + follows.get(0) + " turns up here.";
        } else if (agrees) {
            status = Status.AGREES;
        } else if (consistent) {
            follows.addAll(astray);
            text += " It is right given the utility's own previous balance, " + opening.inWords() + ", so it follows"
                    + " from " + (follows.isEmpty() ? "earlier differences within the tolerance" : rows(follows)) + ".";
        } else {
            causes = causes(trial, own, billed);
            status = causes.isEmpty() ? Status.UNEXPLAINED : Status.EXPLAINED;
            if (!Figures.of(own).within(BigDecimal.ZERO, Figures.of(recomputed))) {
                text += " The utility's own previous balance gives "
                        + Figures.of(own).inWords() + ".";
            }
            text += causes.isEmpty() ? " This is unexplained: no cause that was tried reproduces it." : "";
        }
        judged.add(new AuditedPeriod(
                row.row(),
                period.fromText(),
                period.toText(),
                status,
                billed,
                Figures.of(recomputed).withoutDetail(),
                Figures.of(own).withoutDetail(),
                billed.amount().subtract(recomputed.amountDue()),
                text,
                causes,
                follows));
        if (Balances.within(tolerance, billed.closing(), recomputed.carried())) {
            astray.clear();
            opening = Balances.dated(billed.closing(), recomputed.carried(), period.lastDay());
        } else {
            if (!Balances.within(tolerance, billed.closing(), own.carried())) {
                astray.add(row.row());
            }
            opening = Balances.dated(billed.closing(), own.carried(), period.lastDay());
        }
    }

    private Bill fromBilledBalance(Trial trial) {
        try {
            return trial.bill(calculator);
        } catch (Refusal refusal) {
            if (judged.isEmpty()) {
                throw refusal;
            }
            throw file.refusal(
                    judged.get(judged.size() - 1).row(),
                    "The next period cannot be billed from this closing balance. "
                            + refusal.faults().get(0).detail());
        }
    }

    private List<Cause> causes(Trial trial, Bill own, Figures billed) {
        List<Cause> causes = new ArrayList<>();
        for (Suspect suspect : Suspects.of(trial, own)) {
            if (reproduces(suspect.trial(), suspect.closing(), billed)) {
                Cause cause = new Cause(
                        suspect.kind(), suspect.mistake() + " gives " + billed.inWords() + ", exactly as billed.");
                causes.add(cause);
                if (!suspect.lost().balances().isEmpty()) {
                    losses.add(new Loss(judged.size(), cause, suspect.lost()));
                }
            }
        }
        return causes;
    }

    /** The dropped credit, if any, that reproduces this bill once put back. Its finding becomes one of late credit. */
    private @Nullable Loss returned(Trial trial, BilledFile.Billed row) {
        for (Loss loss : losses) {
            Trial restored = trial.opening(Balances.plus(opening, loss.credit()));
            if (reproduces(restored, UnaryOperator.identity(), row.figures())
                    || reproduces(trial, closing -> Balances.plus(closing, loss.credit()), row.figures())) {
                Cause late = new Cause(
                        Kind.CREDIT_APPLIED_LATE,
                        loss.cause().text() + " Adding that credit to the bill in row " + row.row() + " gives "
                                + row.figures().inWords() + ", exactly as billed there.");
                AuditedPeriod earlier = judged.get(loss.index());
                judged.set(
                        loss.index(),
                        earlier.with(earlier.causes().stream()
                                .filter(cause -> cause.equals(loss.cause()) || cause.kind() != Kind.CREDIT_NOT_CARRIED)
                                .map(cause -> cause.equals(loss.cause()) ? late : cause)
                                .toList()));
                losses.removeIf(other -> other.index() == loss.index());
                return loss;
            }
        }
        return null;
    }

    private boolean reproduces(Trial trial, UnaryOperator<Carried> closing, Figures billed) {
        if (++trials > MOST_TRIALS) {
            throw Refusal.tooLarge("", "bills tried in one audit; audit fewer periods at a time", MOST_TRIALS);
        }
        try {
            Bill bill = trial.bill(calculator);
            return billed.within(BigDecimal.ZERO, new Figures(bill.amountDue(), closing.apply(bill.carried())));
        } catch (Refusal cannotBeBilledThatWay) {
            return false;
        }
    }

    private static String rows(List<Integer> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + Words.all(rows.stream().map(String::valueOf).toList());
    }
}
