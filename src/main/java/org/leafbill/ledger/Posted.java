package org.leafbill.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;

/** A bill in the ledger, without its texts. */
record Posted(String book, long number, String account, Instant from, Instant to, LocalDate billedOn) {
    static final String COLUMNS = "b.book, b.number, b.account, b.from_second, b.to_second, b.billed_on";
    static final String STANDS = "NOT EXISTS (SELECT 1 FROM reversal r WHERE r.book = b.book AND r.bill = b.number)";

    static Posted of(ResultSet row) throws SQLException {
        return new Posted(
                row.getString(1),
                row.getLong(2),
                row.getString(3),
                Instant.ofEpochSecond(row.getLong(4)),
                Instant.ofEpochSecond(row.getLong(5)),
                row.getObject(6, LocalDate.class));
    }

    /** An account's bills that stand and end at or after a moment, oldest first. */
    static List<Posted> standing(Sql sql, String account, Instant since) throws SQLException {
        return where(sql, "b.account = ? AND b.to_second >= ?", account, since.getEpochSecond());
    }

    /** The bills that stand and meet a condition, in the order of their periods. */
    static List<Posted> where(Sql sql, String condition, Object... values) throws SQLException {
        return sql.list(
                "SELECT " + COLUMNS + " FROM posted_bill b WHERE " + condition + " AND " + STANDS
                        + " ORDER BY b.to_second, b.number",
                Posted::of,
                values);
    }

    /** The account's last bill that stands. */
    static @Nullable Posted last(Sql sql, String account) throws SQLException {
        return sql.first(
                "SELECT " + COLUMNS + " FROM posted_bill b WHERE b.account = ? AND " + STANDS
                        + " ORDER BY b.account DESC, b.to_second DESC FETCH FIRST 1 ROWS ONLY",
                Posted::of,
                account);
    }

    /** The day on which the account's next period starts; {@link LocalDate#MIN} before its first bill. */
    static LocalDate nextDay(Sql sql, String account) throws SQLException {
        Posted last = last(sql, account);
        return last == null ? LocalDate.MIN : Dates.dayOf(last.to);
    }

    LocalDate firstDay() {
        return Dates.dayOf(from);
    }

    /** What tells one period of one account from another, whichever bill is for it. */
    List<Object> period() {
        return List.of(account, from, to);
    }

    Filed open(Sql sql) throws SQLException {
        List<Entry> entries = entries(sql, false);
        return Objects.requireNonNull(sql.first(
                "SELECT reading, context, bill FROM posted_bill WHERE book = ? AND number = ?",
                row -> new Filed(this, row.getString(1), row.getString(2), Nodes.tree(row.getString(3)), entries),
                book,
                number));
    }

    Read read(Sql sql, SharedDocuments documents) throws SQLException {
        String stored = Objects.requireNonNull(sql.first(
                "SELECT reading FROM posted_bill WHERE book = ? AND number = ?",
                row -> row.getString(1),
                book,
                number));
        return new Read(account, from, to, billedOn, documents.unpack(stored), null, "");
    }

    List<Entry> entries(Sql sql, boolean reversing) throws SQLException {
        return sql.list(
                "SELECT " + Entry.COLUMNS
                        + " FROM ledger_entry e WHERE e.book = ? AND e.bill = ? AND e.reversing = ? ORDER BY e.place",
                Entry::of,
                book,
                number,
                reversing);
    }
}
