package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Carried;
import org.leafbill.revise.Signature;

/** The bills and credit of an account, or of a host and its satellites, within one transaction. */
final class Book {
    final String id;
    private final Sql sql;
    private final Pending pending;
    private final long posting;
    private long count;
    private long lastNumber;

    /**
     * A day on which the book has bills.
     *
     * @param lastBill the first bill, that day, of the account whose turn came last
     * @param carried the credit at its end
     */
    record Day(LocalDate billedOn, long lastBill, int satelliteBills, String carried) {}

    Book(Sql sql, Pending pending, String id) throws SQLException {
        this.sql = sql;
        this.pending = pending;
        this.id = id;
        List<Long> counts = sql.first(
                "SELECT bills, last_number FROM ledger_account WHERE id = ?",
                row -> List.of(row.getLong(1), row.getLong(2)),
                id);
        count = counts == null ? 0 : counts.get(0);
        lastNumber = counts == null ? 0 : counts.get(1);
        posting = lastNumber + 1;
    }

    /** The credit now: what the last day left or, before any bill, the opening credit. */
    static Carried balance(Directory directory, String book) throws SQLException {
        Day day = lastDay(directory.sql, book, null);
        if (day != null) {
            return Nodes.stored(day.carried, Carried.class);
        }
        Posted last = Posted.where(directory.sql, "b.book = ?", book).stream()
                .max(Comparator.comparing(Posted::number))
                .orElse(null);
        return last == null
                ? Nodes.credit(directory.terms(book).opening())
                : last.open(directory.sql).carried();
    }

    /** The book's last day with bills, or the last before a given one. */
    static @Nullable Day lastDay(Sql sql, String book, @Nullable LocalDate before) throws SQLException {
        return sql.first(
                "SELECT billed_on, last_bill, satellite_bills, carried FROM book_day WHERE book = ? AND billed_on < ? "
                        + "ORDER BY book DESC, billed_on DESC FETCH FIRST 1 ROWS ONLY",
                row -> new Day(row.getObject(1, LocalDate.class), row.getLong(2), row.getInt(3), row.getString(4)),
                book,
                before == null ? Sql.LATEST : Sql.day(before));
    }

    /** How many bills were ever posted, reversed ones included. */
    long count() {
        return count;
    }

    List<LocalDate> daysFrom(LocalDate first) throws SQLException {
        return sql.list(
                "SELECT DISTINCT billed_on FROM posted_bill b WHERE book = ? AND billed_on >= ? AND " + Posted.STANDS,
                row -> row.getObject(1, LocalDate.class),
                id,
                Sql.day(first));
    }

    /** What an account held before a day. */
    AccountState stateBefore(String account, LocalDate day) throws SQLException {
        String state = sql.first(
                "SELECT state FROM account_state WHERE book = ? AND account = ? AND billed_on < ? "
                        + "ORDER BY book DESC, account DESC, billed_on DESC FETCH FIRST 1 ROWS ONLY",
                row -> row.getString(1),
                id,
                account,
                Sql.day(day));
        return state == null ? AccountState.NEW : Nodes.stored(state, AccountState.class);
    }

    /** The states that are stored for one day, by account. */
    Map<String, String> statesOf(LocalDate day) throws SQLException {
        return sql
                .list(
                        "SELECT account, state FROM account_state WHERE book = ? AND billed_on = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        id,
                        day)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Adds a bill, numbered above {@code floor} too, and gives it as posted. */
    Posted post(Read read, long floor, List<String> texts, List<Entry> entries, Signature signature) {
        count++;
        lastNumber = Math.max(lastNumber, floor) + 1;
        pending.add(
                Pending.Verb.ADD_BILL,
                id,
                lastNumber,
                read.account(),
                read.from().getEpochSecond(),
                read.to().getEpochSecond(),
                read.billedOn(),
                texts.get(0),
                texts.get(1),
                texts.get(2),
                signature.by(),
                signature.at().getEpochSecond());
        enter(lastNumber, false, entries);
        return new Posted(id, lastNumber, read.account(), read.from(), read.to(), read.billedOn());
    }

    void reverse(Filed old, Signature signature) {
        long number = old.posted().number();
        pending.add(
                Pending.Verb.ADD_REVERSAL,
                id,
                number,
                posting,
                signature.reason(),
                signature.by(),
                signature.at().getEpochSecond());
        enter(number, true, old.entries().stream().map(Entry::reversed).toList());
    }

    void saveCount() {
        if (lastNumber >= posting) {
            pending.add(Pending.Verb.COUNT_BILLS, count, lastNumber, id);
        }
    }

    private void enter(long bill, boolean reversing, List<Entry> entries) {
        int place = 0;
        for (Entry entry : entries) {
            pending.add(
                    Pending.Verb.ADD_ENTRY,
                    id,
                    bill,
                    reversing,
                    ++place,
                    posting,
                    entry.kind(),
                    entry.unit(),
                    entry.timePeriod(),
                    entry.amount(),
                    entry.from(),
                    entry.to(),
                    entry.clause());
        }
    }
}
