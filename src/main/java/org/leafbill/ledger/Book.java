package org.leafbill.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.AccountState;
import org.leafbill.billing.credit.Carried;
import org.leafbill.revise.Signature;

/** The bills and credit of an account, or of a host and its satellites, within one transaction. */
final class Book {
    final String id;
    private final Handle sql;
    private final Pending pending;
    private final long posting;
    private Latest latest;
    private long count;
    private long lastNumber;

    /**
     * A day on which the book has bills.
     *
     * @param lastBill the first bill, that day, of the account whose turn came last
     * @param carried the credit at its end
     */
    record Day(LocalDate billedOn, long lastBill, int satelliteBills, String carried) {
        static Day of(ResultSet row, StatementContext context) throws SQLException {
            return new Day(
                    row.getObject("last_day", LocalDate.class),
                    row.getLong("last_bill"),
                    row.getInt("satellite_bills"),
                    row.getString("carried"));
        }
    }

    Book(Handle sql, Pending pending, String id) {
        this(sql, pending, id, Latest.of(sql, id));
    }

    Book(Handle sql, Pending pending, String id, Latest latest) {
        this.sql = sql;
        this.pending = pending;
        this.id = id;
        this.latest = latest;
        count = latest.bills();
        lastNumber = latest.lastNumber();
        posting = lastNumber + 1;
    }

    /** The credit now: what the last day left or, before any bill, the opening credit. */
    static Carried balance(Directory directory, String book) {
        Day day = lastDay(directory.sql, book, null);
        if (day != null) {
            return Nodes.stored(day.carried, Carried.class);
        }
        Posted last = Posted.inBook(directory.sql, book).stream()
                .max(Comparator.comparing(Posted::number))
                .orElse(null);
        return last == null
                ? Nodes.credit(directory.terms(book).opening())
                : last.open(directory.sql).carried();
    }

    /** The book's last day with bills, or the last before a given one. */
    static @Nullable Day lastDay(Handle sql, String book, @Nullable LocalDate before) {
        return sql.createQuery("SELECT billed_on AS last_day, last_bill, satellite_bills, carried FROM book_day "
                        + "WHERE book = :book AND billed_on < :before "
                        + "ORDER BY book DESC, billed_on DESC FETCH FIRST 1 ROWS ONLY")
                .bind("book", book)
                .bind("before", before == null ? StoredDays.LATEST : StoredDays.of(before))
                .map(Day::of)
                .findFirst()
                .orElse(null);
    }

    /** The last day with bills before this command. A book in the first format is given its days now. */
    @Nullable
    Day lastIndexedDay() {
        if (latest.day() == null && count > 0) {
            FirstFormat.index(sql, id);
            latest = Latest.of(sql, id);
        }
        return latest.day();
    }

    /** How many bills were ever posted, reversed ones included. */
    long count() {
        return count;
    }

    List<LocalDate> daysFrom(LocalDate first) {
        return sql.createQuery(
                        "SELECT DISTINCT billed_on FROM posted_bill b WHERE book = :book AND billed_on >= :first AND "
                                + Posted.STANDS)
                .bind("book", id)
                .bind("first", StoredDays.of(first))
                .mapTo(LocalDate.class)
                .list();
    }

    /** What an account held before a day. */
    AccountState stateBefore(String account, LocalDate day) {
        LocalDate last = latest.stateDay();
        return account.equals(id) && (last == null || last.isBefore(day))
                ? stateOf(latest.state())
                : storedBefore(sql, id, account, day);
    }

    /** The last state that a book stores for an account before a day. */
    static AccountState storedBefore(Handle sql, String book, String account, LocalDate day) {
        return stateOf(sql.createQuery(
                        "SELECT state FROM account_state WHERE book = :book AND account = :account AND billed_on < :day "
                                + "ORDER BY book DESC, account DESC, billed_on DESC FETCH FIRST 1 ROWS ONLY")
                .bind("book", book)
                .bind("account", account)
                .bind("day", StoredDays.of(day))
                .mapTo(String.class)
                .findFirst()
                .orElse(null));
    }

    private static AccountState stateOf(@Nullable String stored) {
        return stored == null ? AccountState.NEW : Nodes.stored(stored, AccountState.class);
    }

    /** The states that are stored for one day, by account. */
    Map<String, String> statesOf(LocalDate day) {
        return sql.createQuery("SELECT account, state FROM account_state WHERE book = :book AND billed_on = :day")
                .bind("book", id)
                .bind("day", day)
                .map((row, context) -> Map.entry(row.getString("account"), row.getString("state")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Adds a bill, numbered above {@code floor} too, and gives it as posted. */
    Posted post(Read read, long floor, List<String> texts, List<Entry> entries, Signature signature) {
        count++;
        lastNumber = Math.max(lastNumber, floor) + 1;
        pending.add(Pending.Verb.ADD_BILL)
                .with("book", id)
                .with("number", lastNumber)
                .with("account", read.account())
                .with("from", read.from().getEpochSecond())
                .with("to", read.to().getEpochSecond())
                .with("day", read.billedOn())
                .with("reading", texts.get(0))
                .with("context", texts.get(1))
                .with("bill", texts.get(2))
                .with("by", signature.by())
                .with("at", signature.at().getEpochSecond());
        enter(lastNumber, false, entries);
        return new Posted(id, lastNumber, read.account(), read.from(), read.to(), read.billedOn());
    }

    void reverse(StoredBill old, Signature signature) {
        long number = old.posted().number();
        pending.add(Pending.Verb.ADD_REVERSAL)
                .with("book", id)
                .with("bill", number)
                .with("posting", posting)
                .with("reason", signature.reason())
                .with("by", signature.by())
                .with("at", signature.at().getEpochSecond());
        enter(number, true, old.entries().stream().map(Entry::reversed).toList());
    }

    void addDay(Day day) {
        pending.add(Pending.Verb.ADD_DAY)
                .with("book", id)
                .with("day", day.billedOn)
                .with("lastBill", day.lastBill)
                .with("satelliteBills", day.satelliteBills)
                .with("carried", day.carried);
    }

    void dropDay(LocalDate day) {
        pending.add(Pending.Verb.DROP_DAY).with("book", id).with("day", day);
    }

    void addState(String account, LocalDate day, String state) {
        pending.add(Pending.Verb.ADD_STATE)
                .with("book", id)
                .with("account", account)
                .with("day", day)
                .with("state", state);
    }

    void dropState(String account, LocalDate day) {
        pending.add(Pending.Verb.DROP_STATE)
                .with("book", id)
                .with("account", account)
                .with("day", day);
    }

    void saveCount() {
        if (lastNumber >= posting) {
            pending.add(Pending.Verb.COUNT_BILLS)
                    .with("book", id)
                    .with("bills", count)
                    .with("last", lastNumber);
        }
    }

    private void enter(long bill, boolean reversing, List<Entry> entries) {
        int place = 0;
        for (Entry entry : entries) {
            pending.add(Pending.Verb.ADD_ENTRY)
                    .with("book", id)
                    .with("bill", bill)
                    .with("reversing", reversing)
                    .with("place", ++place)
                    .with("posting", posting)
                    .with("kind", entry.kind())
                    .with("unit", entry.unit())
                    .with("timePeriod", entry.timePeriod())
                    .with("amount", entry.amount())
                    .with("from", entry.from())
                    .with("to", entry.to())
                    .with("clause", entry.clause());
        }
    }
}
