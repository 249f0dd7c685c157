package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

/**
 * An account's settings from one date on.
 *
 * @param from null for the settings that it starts with
 * @param document {@code account} and {@code rates}, and for a host {@code opening}, {@code interpretations},
 *     {@code remote} and {@code conversion}
 */
public record Terms(@Nullable LocalDate from, Node.Fields document, String by, Instant at) {
    /**
     * An account's terms in order of date. Of those with one date, only the latest recorded counts. Terms that only
     * repeat those before them are no change, which is how a change with a wrong date is taken back.
     */
    static List<Terms> inForce(Sql sql, String account) throws SQLException {
        Map<LocalDate, Terms> byDate = new TreeMap<>();
        all(sql, account).forEach(terms -> byDate.put(Objects.requireNonNullElse(terms.from, LocalDate.MIN), terms));
        List<Terms> changes = new ArrayList<>();
        for (Terms terms : byDate.values()) {
            if (changes.isEmpty() || !terms.repeat(changes.get(changes.size() - 1))) {
                changes.add(terms);
            }
        }
        return changes;
    }

    private boolean repeat(Terms earlier) {
        Node.Fields theirs = document.fields().containsKey("conversion")
                ? earlier.document
                : earlier.document.with("conversion", null);
        return Nodes.tree(Json.write(document.with("opening", null)))
                .equals(Nodes.tree(Json.write(theirs.with("opening", null))));
    }

    /** Every set of terms ever recorded for the account, oldest first. */
    static List<Terms> all(Sql sql, String account) throws SQLException {
        return sql.list(
                "SELECT from_date, document, recorded_by, recorded_at FROM account_terms WHERE account = ? ORDER BY number",
                row -> new Terms(
                        row.getObject(1, LocalDate.class),
                        Nodes.parse(row.getString(2)),
                        row.getString(3),
                        Instant.ofEpochSecond(row.getLong(4))),
                account);
    }

    /** Of terms in order of date, those that hold on a day. */
    static Terms on(List<Terms> inForce, LocalDate day) {
        Terms found = inForce.get(0);
        for (Terms terms : inForce) {
            if (terms.from != null && !terms.from.isAfter(day)) {
                found = terms;
            }
        }
        return found;
    }

    void save(Sql sql, String account) throws SQLException {
        Integer count =
                sql.first("SELECT COUNT(*) FROM account_terms WHERE account = ?", row -> row.getInt(1), account);
        sql.update(
                "INSERT INTO account_terms VALUES (?, ?, ?, ?, ?, ?)",
                account,
                Objects.requireNonNull(count) + 1,
                from,
                Json.write(document),
                by,
                at.getEpochSecond());
    }

    /** Whether these are the terms of an account that can be billed only as some host's satellite. */
    boolean needHost() {
        return !Nodes.get(document, "account").fields().containsKey("option");
    }
}
