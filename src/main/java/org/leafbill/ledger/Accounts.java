package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Dates;
import org.leafbill.input.Node;
import org.leafbill.store.Database;

/** Reads accounts and their bills. */
public final class Accounts {
    public static final int LARGEST_PAGE = 500;

    private final Database database;

    /**
     * An account as it stands.
     *
     * @param host the account whose credit it draws on, if it is a satellite
     * @param balance the credit now; for a satellite, its group's
     * @param terms every change ever recorded, oldest first
     */
    public record Summary(
            String id,
            @Nullable String host,
            List<String> satellites,
            @Nullable String billedTo,
            Carried balance,
            List<Terms> terms) {}

    /** A line of the list of accounts. */
    public record Listed(String id, @Nullable String host) {}

    /** A bill with its place in the ledger, and if it was reversed, why. */
    public record Recorded(
            long number, String by, Instant at, @Nullable String reversedBecause, JsonNode bill) {}

    /** Part of a list; {@code next} is the {@code after} that gives the rest, if there is more. */
    public record Slice<T>(List<T> items, @Nullable String next) {
        static <T> Slice<T> of(List<T> found, int limit, Function<T, String> cursor) {
            return found.size() > limit
                    ? new Slice<>(found.subList(0, limit), cursor.apply(found.get(limit - 1)))
                    : new Slice<>(found, null);
        }
    }

    public Accounts(Database database) {
        this.database = database;
    }

    public Slice<Listed> list(String after, int limit) {
        return database.read(connection -> Slice.of(
                new Sql(connection)
                        .list(
                                "SELECT id, book FROM ledger_account WHERE id > ? ORDER BY id FETCH FIRST ? ROWS ONLY",
                                row -> new Listed(
                                        row.getString(1),
                                        row.getString(1).equals(row.getString(2)) ? null : row.getString(2)),
                                after,
                                limit + 1),
                limit,
                Listed::id));
    }

    public Summary summary(String id) {
        return database.read(connection -> {
            Book book = Book.of(new Sql(connection), id);
            Instant billedTo = book.billedTo(id);
            return new Summary(
                    id,
                    book.host.equals(id) ? null : book.host,
                    book.sql.list(
                            "SELECT id FROM ledger_account WHERE book = ? AND id <> book ORDER BY id",
                            row -> row.getString(1),
                            id),
                    billedTo == null ? null : Dates.show(billedTo),
                    book.balance(),
                    Terms.all(book.sql, id));
        });
    }

    /** The {@code account} and {@code rates} of its next period, with its host's utility and option if it has one. */
    public Node.Fields next(String id) {
        return database.read(connection -> {
            Book book = Book.of(new Sql(connection), id);
            Instant billedTo = book.billedTo(id);
            LocalDate day = billedTo == null ? LocalDate.MIN : Dates.dayOf(billedTo);
            Node.Fields own = Nodes.only(book.terms(id, day).document(), "account", "rates");
            Node.Fields hosts =
                    Nodes.only(Nodes.get(book.terms(book.host, day).document(), "account"), "utility", "option");
            return own.with("account", Nodes.merged(Nodes.get(own, "account"), hosts));
        });
    }

    /** The terms that the account's last bill was made under or, before any, its first. */
    public Terms lastBilledUnder(String id) {
        return database.read(connection -> {
            Book book = Book.of(new Sql(connection), id);
            Instant billedTo = book.billedTo(id);
            return book.terms(
                    id, billedTo == null ? LocalDate.MIN : Dates.dayOf(billedTo).minusDays(1));
        });
    }

    /** The account's bills in the order of posting, which for those that stand is oldest first. */
    public Slice<Recorded> bills(String id, long after, int limit, boolean reversedToo) {
        return database.read(connection -> Slice.of(
                Book.of(new Sql(connection), id)
                        .sql
                        .list(
                                "SELECT b.number, b.recorded_by, b.recorded_at, r.reason, b.bill FROM posted_bill b "
                                        + "LEFT JOIN reversal r ON r.book = b.book AND r.bill = b.number "
                                        + "WHERE b.account = ? AND b.number > ? AND (? OR r.bill IS NULL) "
                                        + "ORDER BY b.number FETCH FIRST ? ROWS ONLY",
                                row -> new Recorded(
                                        row.getLong(1),
                                        row.getString(2),
                                        Instant.ofEpochSecond(row.getLong(3)),
                                        row.getString(4),
                                        Nodes.tree(row.getString(5))),
                                id,
                                after,
                                reversedToo,
                                limit + 1),
                limit,
                recorded -> Long.toString(recorded.number())));
    }

    /** The account's entries for the bills dated from {@code from} up to but not including {@code to}. */
    public Statement statement(String id, @Nullable LocalDate from, @Nullable LocalDate to) {
        return database.read(connection -> Statement.of(Book.of(new Sql(connection), id), id, from, to));
    }
}
