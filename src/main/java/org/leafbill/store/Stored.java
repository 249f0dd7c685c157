package org.leafbill.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.leafbill.tariff.Edition;

/**
 * The database's part of the shelf, at one version.
 *
 * @param authors who had a hand in each draft, by its tariff file
 */
record Stored(long version, Map<String, String> files, Map<String, Set<String>> authors) {
    static long version(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT MAX(version) FROM shelf_version");
                ResultSet row = query.executeQuery()) {
            row.next();
            return row.getLong(1);
        }
    }

    /** Reads again if a write came between the queries. */
    static Stored read(Connection connection) throws SQLException {
        while (true) {
            long version = version(connection);
            Map<String, String> files = new TreeMap<>();
            Map<String, Set<String>> authors = new TreeMap<>();
            pairs(connection, "SELECT path, content FROM shelf_file", files::put);
            pairs(
                    connection,
                    "SELECT path, author FROM draft_author",
                    (path, author) -> authors.computeIfAbsent(path, key -> new TreeSet<>())
                            .add(author));
            if (version(connection) == version) {
                return new Stored(version, files, authors);
            }
        }
    }

    Set<String> authorsOf(Edition edition) {
        return authors.getOrDefault(edition.tariffFile(), Set.of());
    }

    /** Applies the write, unless the database has moved on from this version. */
    boolean write(Connection connection, Write<?> write) throws SQLException {
        if (update(connection, "UPDATE shelf_version SET version = version + 1 WHERE version = ?", version) == 0) {
            return false;
        }
        for (String path : write.touched()) {
            update(connection, "DELETE FROM shelf_file WHERE path = ?", path);
        }
        for (String path : write.removed()) {
            update(connection, "DELETE FROM draft_author WHERE path = ?", path);
        }
        for (Map.Entry<String, String> file : write.written().entrySet()) {
            update(connection, "INSERT INTO shelf_file (path, content) VALUES (?, ?)", file.getKey(), file.getValue());
        }
        for (Map.Entry<Edition, Set<String>> draft : write.authors().entrySet()) {
            for (String author : draft.getValue()) {
                if (!authorsOf(draft.getKey()).contains(author)) {
                    String path = draft.getKey().tariffFile();
                    update(connection, "INSERT INTO draft_author (path, author) VALUES (?, ?)", path, author);
                }
            }
        }
        return true;
    }

    private static void pairs(Connection connection, String sql, BiConsumer<String, String> each) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql);
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                each.accept(rows.getString(1), rows.getString(2));
            }
        }
    }

    private static int update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.executeUpdate();
        }
    }
}
