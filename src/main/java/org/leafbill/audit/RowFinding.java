package org.leafbill.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.leafbill.audit.Audit.AuditedPeriod;
import org.leafbill.audit.Audit.Cause;
import org.leafbill.audit.Audit.Status;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Carried;
import org.leafbill.exact.Words;
import org.leafbill.usage.Period;

/** Puts what is found about one row into words. A row is unexplained until something else is said of it. */
final class RowFinding {
    private final DueBill slot;
    private final BilledRow row;
    private final TrialBill right;
    private final TrialBill plain;
    private final List<Cause> causes = new ArrayList<>();
    private Status status = Status.UNEXPLAINED;
    private List<Integer> follows = List.of();
    private String more = "";

    /** {@code plain} is the bill from the utility's own previous balance. */
    RowFinding(DueBill slot, TrialBill right, TrialBill plain) {
        this.slot = slot;
        this.row = Objects.requireNonNull(slot.row());
        this.right = right;
        this.plain = plain;
    }

    void agrees() {
        status = Status.AGREES;
    }

    void follows(List<Integer> rows) {
        status = Status.FOLLOWS;
        follows = rows;
        more = " It is right given the utility's own previous balance, so it follows from "
                + (rows.isEmpty() ? "earlier differences within the tolerance" : rows(rows)) + ".";
    }

    void turnsUp(Carried credit, List<Integer> rows) {
        status = Status.FOLLOWS;
        follows = rows;
        more = " The " + credit.inWords() + " withheld in " + rows(rows) + " turns up here.";
    }

    void add(Cause cause) {
        status = Status.EXPLAINED;
        causes.add(cause);
    }

    void unproven(Misbilling mistake) {
        more = " " + mistake.words() + " would give this bill. But some such figure would fit almost any one bill, and"
                + " no other bears this one out, so it is not named as the cause.";
    }

    AuditedPeriod period() {
        Period period = slot.due().period();
        String recomputed = row.say(right.figures());
        String text = "Billed " + row.say(row.figures()) + "; recomputed, " + recomputed + ".";
        boolean faulty = status == Status.EXPLAINED || status == Status.UNEXPLAINED;
        if (faulty && !row.say(plain.figures()).equals(recomputed)) {
            text += " The utility's own previous balance gives " + row.say(plain.figures()) + ".";
        }
        if (status == Status.UNEXPLAINED) {
            text += " This is unexplained: no cause that was tried accounts for it.";
        }
        Bill bill = slot.right().bill();
        return new AuditedPeriod(
                row.line(),
                period.fromText(),
                period.toText(),
                status,
                row.figures(),
                right.figures(),
                plain.figures(),
                row.figures().amount().subtract(right.amount()),
                text + more,
                List.copyOf(causes),
                follows,
                slot.account(),
                bill.deliveredKwh(),
                !row.closing().isEmpty(),
                null);
    }

    private static String rows(List<Integer> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + Words.all(rows.stream().map(String::valueOf).toList());
    }
}
