package org.leafbill.ledger;

import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows that wait to be written in batches. Until {@link #keep}, all of them can be taken back. */
final class Pending {
    /** Past about this many characters, what waits is written. */
    private static final int MOST_WAITING = 4 << 20;

    private static final int PER_VALUE = 24;

    /** The statements, in an order that their foreign keys allow. */
    enum Verb {
        ADD_ACCOUNT("INSERT INTO ledger_account (id, bills) VALUES (?, 0)"),
        ADD_TERMS("INSERT INTO account_terms (account, number, from_date, document, recorded_by, recorded_at, kind, "
                + "dated, rebilled, source, target) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
        ADD_MEMBER("INSERT INTO membership (since, satellite, host) VALUES (?, ?, ?)"),
        DATE_MEMBER("UPDATE membership SET since = ? WHERE satellite = ? AND host = ?"),
        ADD_DOCUMENT("shared_document (hash, document) VALUES (?, ?)"),
        ADD_BILL("INSERT INTO posted_bill VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
        ADD_REVERSAL("INSERT INTO reversal VALUES (?, ?, ?, ?, ?, ?)"),
        ADD_ENTRY("INSERT INTO ledger_entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
        COUNT_BILLS("UPDATE ledger_account SET bills = ?, last_number = ? WHERE id = ?"),
        DROP_DAY("DELETE FROM book_day WHERE book = ? AND billed_on = ?"),
        ADD_DAY("INSERT INTO book_day VALUES (?, ?, ?, ?, ?)"),
        DROP_STATE("DELETE FROM account_state WHERE book = ? AND account = ? AND billed_on = ?"),
        ADD_STATE("INSERT INTO account_state VALUES (?, ?, ?, ?)");

        private final String text;

        Verb(String text) {
            this.text = text;
        }
    }

    private final Sql sql;
    private final boolean dry;
    private final Map<Verb, List<@Nullable Object[]>> rows = new EnumMap<>(Verb.class);
    private long size;
    private @Nullable Savepoint before;

    /** With {@code dry}, nothing is ever written. */
    Pending(Sql sql, boolean dry) {
        this.sql = sql;
        this.dry = dry;
    }

    void add(Verb verb, @Nullable Object... values) {
        if (!dry) {
            rows.computeIfAbsent(verb, unused -> new ArrayList<>()).add(values);
            for (Object value : values) {
                size += PER_VALUE + (value instanceof String text ? text.length() : 0);
            }
        }
    }

    /** Writes what waits, if it is much. */
    void relieve() throws SQLException {
        if (size > MOST_WAITING) {
            before = before == null ? sql.connection().setSavepoint() : before;
            write();
        }
    }

    void keep() throws SQLException {
        write();
        before = null;
    }

    void discard() throws SQLException {
        rows.clear();
        size = 0;
        if (before != null) {
            sql.connection().rollback(before);
            before = null;
        }
    }

    private void write() throws SQLException {
        for (Map.Entry<Verb, List<@Nullable Object[]>> batch : rows.entrySet()) {
            Verb verb = batch.getKey();
            sql.batch(verb == Verb.ADD_DOCUMENT ? sql.unlessPresent(verb.text) : verb.text, batch.getValue());
        }
        rows.clear();
        size = 0;
    }
}
