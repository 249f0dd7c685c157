package org.leafbill.ledger;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Limits;
import org.leafbill.store.Database;

/** Runs parameterised statements on one connection. */
record Sql(Connection connection) {
    /** Later than any day that a bill can have. */
    static final LocalDate LATEST = LocalDate.of(Limits.LAST_YEAR + 2, 1, 1);

    private static final LocalDate EARLIEST = LocalDate.of(Limits.FIRST_YEAR - 2, 1, 1);

    /** Makes a value of the current row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Work on the database that gives a value. The billing step knows nothing of databases, so it asks unchecked. */
    interface Query<T> {
        T run() throws SQLException;

        default T unchecked() {
            try {
                return run();
            } catch (SQLException failure) {
                throw Database.failure(failure);
            }
        }
    }

    /** The day, or for the start of time one that both databases take. */
    static LocalDate day(LocalDate day) {
        return day.isBefore(EARLIEST) ? EARLIEST : day;
    }

    int update(String statement, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            return prepared.executeUpdate();
        }
    }

    void batch(String statement, List<@Nullable Object[]> rows) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (@Nullable Object[] values : rows) {
                bind(prepared, values);
                prepared.addBatch();
            }
            prepared.executeBatch();
        }
    }

    /** An insert into a table of a key and a value, for a row that may be there already. The databases spell it apart. */
    String unlessPresent(String tableAndValues) throws SQLException {
        if (connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
            return "INSERT INTO " + tableAndValues + " ON CONFLICT DO NOTHING";
        }
        return tableAndValues.replaceFirst(
                "(\\w+) \\((\\w+), (\\w+)\\).*",
                "MERGE INTO $1 ($2, $3) KEY ($2) SELECT CAST(?1 AS VARCHAR), CAST(?2 AS VARCHAR) "
                        + "WHERE NOT EXISTS (SELECT 1 FROM $1 WHERE $2 = ?1)");
    }

    <T> List<T> list(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            try (ResultSet rows = prepared.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        }
    }

    <T> @Nullable T first(String query, Row<T> reader, @Nullable Object... values) throws SQLException {
        List<T> all = list(query, reader, values);
        return all.isEmpty() ? null : all.get(0);
    }

    private static void bind(PreparedStatement prepared, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
    }
}
