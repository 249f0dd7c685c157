package org.leafbill.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Node;

/** A bill in the ledger. Its number counts the bills of its book, so live bills are in the order of calculation. */
record Posted(String book, long number, String account, Instant from, Instant to, LocalDate billedOn) {
    static final String COLUMNS = "b.book, b.number, b.account, b.from_second, b.to_second, b.billed_on";
    static final String LIVE = "NOT EXISTS (SELECT 1 FROM reversal r WHERE r.book = b.book AND r.bill = b.number)";

    static Posted of(ResultSet row) throws SQLException {
        return new Posted(
                row.getString(1),
                row.getLong(2),
                row.getString(3),
                Instant.ofEpochSecond(row.getLong(4)),
                Instant.ofEpochSecond(row.getLong(5)),
                row.getObject(6, LocalDate.class));
    }

    /** The book's bills that have not been reversed. */
    static List<Posted> live(Sql sql, String book) throws SQLException {
        return sql.list(
                "SELECT " + COLUMNS + " FROM posted_bill b WHERE b.book = ? AND " + LIVE + " ORDER BY b.number",
                Posted::of,
                book);
    }

    /** The bill as it was answered. */
    String json(Sql sql) throws SQLException {
        return column(sql, "bill");
    }

    Read read(Sql sql) throws SQLException {
        return new Read(account, from, to, billedOn, Nodes.parse(column(sql, "reading")), null);
    }

    Node.Fields context(Sql sql) throws SQLException {
        return Nodes.parse(column(sql, "context"));
    }

    Carried carried(Sql sql) throws SQLException {
        return Nodes.credit(Nodes.parse(Nodes.tree(json(sql)).path("carried").toString()));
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

    boolean isReversed(Sql sql) throws SQLException {
        return sql.first("SELECT 1 FROM reversal WHERE book = ? AND bill = ?", row -> true, book, number) != null;
    }

    private String column(Sql sql, String name) throws SQLException {
        return Objects.requireNonNull(sql.first(
                "SELECT " + name + " FROM posted_bill WHERE book = ? AND number = ?",
                row -> row.getString(1),
                book,
                number));
    }
}
