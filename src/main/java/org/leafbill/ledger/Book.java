package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** One balance and the accounts that share it, within one transaction. */
final class Book {
    final Sql sql;
    final String host;
    private final Map<String, List<Terms>> terms = new HashMap<>();

    Book(Sql sql, String host) {
        this.sql = sql;
        this.host = host;
    }

    /** The book that an account belongs to, or null if there is no such account. */
    static @Nullable Book find(Sql sql, String account) throws SQLException {
        return account.chars().anyMatch(Character::isISOControl)
                ? null
                : sql.first(
                        "SELECT book FROM ledger_account WHERE id = ?",
                        row -> new Book(sql, row.getString(1)),
                        account);
    }

    static Book of(Sql sql, String account) throws SQLException {
        Book book = find(sql, account);
        if (book == null) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "",
                    "There is no account " + Spelling.quote(account) + ". Check the id, or open it first.");
        }
        return book;
    }

    /** The same, once every other writer to that book has finished. An account joins a host only under this lock. */
    static Book locked(Sql sql, String account) throws SQLException {
        Book book = of(sql, account);
        sql.update("UPDATE ledger_account SET bills = bills WHERE id = ?", book.host);
        return of(sql, account).host.equals(book.host) ? book : locked(sql, account);
    }

    /** How many bills were ever posted, reversed ones included. */
    long count() throws SQLException {
        return Objects.requireNonNull(
                sql.first("SELECT bills FROM ledger_account WHERE id = ?", row -> row.getLong(1), host));
    }

    List<Posted> live() throws SQLException {
        return Posted.live(sql, host);
    }

    List<Terms> terms(String account) throws SQLException {
        List<Terms> known = terms.get(account);
        if (known == null) {
            known = Terms.inForce(sql, account);
            terms.put(account, known);
        }
        return known;
    }

    Terms terms(String account, LocalDate day) throws SQLException {
        return Terms.on(terms(account), day);
    }

    /** The credit before the first bill, as the host's first terms give it. */
    Node.Fields opening() throws SQLException {
        return Nodes.get(terms(host).get(0).document(), "opening");
    }

    Carried balance() throws SQLException {
        List<Posted> live = live();
        return live.isEmpty()
                ? Nodes.credit(opening())
                : live.get(live.size() - 1).carried(sql);
    }

    /** The end of an account's last live bill. */
    @Nullable
    Instant billedTo(String account) throws SQLException {
        return sql.first(
                "SELECT b.to_second FROM posted_bill b WHERE b.account = ? AND " + Posted.LIVE
                        + " ORDER BY b.number DESC FETCH FIRST 1 ROWS ONLY",
                row -> Instant.ofEpochSecond(row.getLong(1)),
                account);
    }

    /**
     * A request with no usage: the host under its terms, and those of its satellites that pass, each under its own
     * terms on the day that {@code dayOf} gives.
     */
    Node.Fields request(Terms hostTerms, Function<String, @Nullable LocalDate> dayOf) throws SQLException {
        Node.Fields request = Nodes.only(hostTerms.document(), "account", "rates", "interpretations", "remote")
                .with("periods", Nodes.NO_ITEMS);
        if (!request.fields().containsKey("remote")) {
            return request;
        }
        List<Node.Fields> satellites = new ArrayList<>();
        for (Node.Fields named : Nodes.satellites(request)) {
            LocalDate day = dayOf.apply(Nodes.id(named));
            if (day != null) {
                Node.Fields own = Nodes.only(terms(Nodes.id(named), day).document(), "account", "rates");
                satellites.add(Nodes.merged(named, own).with("periods", Nodes.NO_ITEMS));
            }
        }
        return Nodes.withSatellites(request, satellites);
    }

    /** Puts a read into a request, at the account that it belongs to. */
    static Node.Fields withRead(Node.Fields request, Read read) {
        if (!Nodes.id(request).equals(read.account())) {
            return Nodes.withSatellites(
                    request,
                    Nodes.satellites(request).stream()
                            .map(satellite -> withReadIfOwn(satellite, read))
                            .toList());
        }
        return withReadIfOwn(request, read);
    }

    private static Node.Fields withReadIfOwn(Node.Fields owner, Read read) {
        if (!Nodes.id(owner).equals(read.account())) {
            return owner;
        }
        Node.Fields merged = Nodes.merged(owner, read.document());
        if (owner.fields().get("notices") instanceof Node.Items first
                && read.document().fields().get("notices") instanceof Node.Items more) {
            List<Node> both = new ArrayList<>(first.items());
            both.addAll(more.items());
            return merged.with("notices", Nodes.items(both));
        }
        return merged;
    }
}
