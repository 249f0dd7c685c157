package org.leafbill.ledger;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Step;

/**
 * One move of credit from one holder to another. An account's credit is held as {@code credit:ID}, and what pays its
 * bills goes to {@code bills:ID}; the other holders are named for what happened.
 *
 * @param amount always above zero
 * @param clause the provision behind it, or for an opening balance or a conversion, the reason
 */
public record Entry(
        String kind,
        String unit,
        @Nullable String timePeriod,
        BigDecimal amount,
        String from,
        String to,
        String clause) {
    static final String COLUMNS = "e.kind, e.unit, e.time_period, e.amount, e.from_holder, e.to_holder, e.clause";
    static final String MOVED = "moved";
    static final String RETURNED = "returned";

    public Entry {
        BigDecimal plain = amount.stripTrailingZeros();
        amount = plain.setScale(Math.max(plain.scale(), Pocket.decimals(unit)));
    }

    static Entry of(ResultSet row) throws SQLException {
        return new Entry(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getBigDecimal(4),
                row.getString(5),
                row.getString(6),
                row.getString(7));
    }

    static String creditOf(String account) {
        return "credit:" + account;
    }

    /**
     * The entries of one bill, which take its book from {@code before} to what the bill carries.
     *
     * @param adjustment the reason why the bill opens with other credit than {@code before}, if it does
     */
    static List<Entry> of(String book, Bill bill, Carried before, String adjustmentKind, String adjustment) {
        String held = creditOf(book);
        List<Entry> entries = new ArrayList<>();
        Map<Pocket, BigDecimal> adjusted = new LinkedHashMap<>();
        before.balances().forEach((pocket, amount) -> adjusted.put(pocket, amount.negate()));
        bill.movement().forEach(movement -> adjusted.merge(pocket(movement), movement.opening(), BigDecimal::add));
        adjusted.forEach(
                (pocket, change) -> add(entries, adjustmentKind, pocket, change, adjustmentKind, held, adjustment));
        for (Movement movement : bill.movement()) {
            Pocket pocket = pocket(movement);
            String clause = "";
            for (Movement.Entry change : movement.entries()) {
                clause = change.clause();
                boolean applied = change.kind().equals(Movement.Kind.APPLIED.word());
                String holder = applied ? creditOf(bill.account()) : held;
                if (!holder.equals(held)) {
                    add(entries, MOVED, pocket, change.amount().negate(), held, holder, clause);
                }
                add(
                        entries,
                        change.kind(),
                        pocket,
                        change.amount(),
                        applied ? "bills:" + bill.account() : change.kind(),
                        holder,
                        clause);
            }
            add(
                    entries,
                    "rounding",
                    pocket,
                    movement.rounding(),
                    "rounding",
                    held,
                    clause.isEmpty() ? "kWh are carried to three decimals" : clause);
        }
        addUnused(entries, book, bill);
        return entries;
    }

    Entry reversed() {
        return new Entry(kind, unit, timePeriod, amount, to, from, clause);
    }

    Pocket pocket() {
        return new Pocket(unit, timePeriod);
    }

    /** How much it adds to what a holder has. */
    BigDecimal changeFor(String holder) {
        return to.equals(holder) ? amount : from.equals(holder) ? amount.negate() : BigDecimal.ZERO;
    }

    /** What was open to a satellite but not used went to it and came back. */
    private static void addUnused(List<Entry> entries, String book, Bill bill) {
        if (bill.account().equals(book) || bill.movement().isEmpty()) {
            return;
        }
        Movement first = bill.movement().get(0);
        Pocket pocket = bill.movement().size() == 1 ? pocket(first) : new Pocket(first.unit(), null);
        for (Step step : bill.explanation()) {
            if (step.outputs().get("unused") instanceof BigDecimal unused) {
                add(entries, MOVED, pocket, unused, creditOf(book), creditOf(bill.account()), step.clause());
                add(entries, RETURNED, pocket, unused, creditOf(bill.account()), creditOf(book), step.clause());
            }
        }
    }

    /** Adds a move, turned round if the amount is negative. */
    private static void add(
            List<Entry> entries, String kind, Pocket pocket, BigDecimal amount, String from, String to, String clause) {
        if (amount.signum() != 0) {
            Entry entry = new Entry(kind, pocket.unit(), pocket.timePeriod(), amount.abs(), from, to, clause);
            entries.add(amount.signum() > 0 ? entry : entry.reversed());
        }
    }

    private static Pocket pocket(Movement movement) {
        return new Pocket(movement.unit(), movement.timePeriod());
    }
}
