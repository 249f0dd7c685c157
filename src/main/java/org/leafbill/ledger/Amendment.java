package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

/**
 * One thing that was recorded about an account's terms.
 *
 * @param number counts from 1, which opened the account
 * @param from {@link LocalDate#MIN} for the start
 * @param dated whether the date was given, and not just that of the next period
 * @param source the host that gave a description
 * @param target the change that is moved or withdrawn, or the host's change that gave a description
 */
record Amendment(
        int number,
        Form form,
        LocalDate from,
        Node.Fields document,
        boolean dated,
        boolean rebilled,
        @Nullable String source,
        int target,
        String by,
        Instant at) {

    /** What the record does. */
    enum Form {
        /** Whole terms in the first stored format, in which leaving out a closure lifted it. */
        RELEASED,
        WHOLE,
        PATCH,
        /** A satellite's terms as its host gave them. */
        DESCRIPTION,
        MOVE,
        WITHDRAWAL;

        boolean isWhole() {
            return this == RELEASED || this == WHOLE;
        }

        boolean givesTerms() {
            return this != MOVE && this != WITHDRAWAL;
        }
    }

    static List<Amendment> all(Sql sql, String account) throws SQLException {
        return sql.list(
                "SELECT number, kind, from_date, document, dated, rebilled, source, target, recorded_by, recorded_at "
                        + "FROM account_terms WHERE account = ? ORDER BY number",
                row -> new Amendment(
                        row.getInt(1),
                        row.getString(2) == null ? Form.RELEASED : Form.valueOf(row.getString(2)),
                        Objects.requireNonNullElse(row.getObject(3, LocalDate.class), LocalDate.MIN),
                        Nodes.parse(row.getString(4)),
                        row.getBoolean(5),
                        row.getBoolean(6),
                        row.getString(7),
                        row.getInt(8),
                        row.getString(9),
                        Instant.ofEpochSecond(row.getLong(10))),
                account);
    }

    /** The date as it is stored and shown, with null for the start. */
    static @Nullable LocalDate shown(LocalDate from) {
        return from.equals(LocalDate.MIN) ? null : from;
    }

    void save(Pending pending, String account) {
        pending.add(
                Pending.Verb.ADD_TERMS,
                account,
                number,
                shown(from),
                Json.write(document),
                by,
                at.getEpochSecond(),
                form.name(),
                dated,
                rebilled,
                source,
                target);
    }
}
