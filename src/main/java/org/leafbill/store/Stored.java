package org.leafbill.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.leafbill.revise.Person;
import org.leafbill.tariff.Edition;

/**
 * The database's part of the shelf, at one version.
 *
 * @param authors who had a hand in each draft, by its tariff file
 */
record Stored(long version, Map<String, String> files, Map<String, Set<Person>> authors) {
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
            Map<String, Set<Person>> authors = new TreeMap<>();
            each(
                    connection,
                    "SELECT path, content FROM shelf_file",
                    row -> files.put(row.getString(1), row.getString(2)));
            each(
                    connection,
                    "SELECT path, author, author_identity FROM draft_hand",
                    row -> authors.computeIfAbsent(row.getString(1), key -> new HashSet<>())
                            .add(new Person(row.getString(2), row.getString(3))));
            if (version(connection) == version) {
                return new Stored(version, files, authors);
            }
        }
    }

    Set<Person> handsOf(Edition edition) {
        return authors.getOrDefault(edition.tariffFile(), Set.of());
    }

    Set<String> authorsOf(Edition edition) {
        return names(handsOf(edition));
    }

    boolean hadAHand(Person person, Edition edition) {
        return handsOf(edition).stream().anyMatch(person::is);
    }

    static Set<String> names(Set<Person> people) {
        return people.stream().map(Person::name).collect(Collectors.toCollection(TreeSet::new));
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
            update(connection, "DELETE FROM draft_hand WHERE path = ?", path);
        }
        for (Map.Entry<String, String> file : write.written().entrySet()) {
            update(connection, "INSERT INTO shelf_file (path, content) VALUES (?, ?)", file.getKey(), file.getValue());
        }
        for (Map.Entry<Edition, Set<Person>> draft : write.authors().entrySet()) {
            for (Person author : draft.getValue()) {
                if (!handsOf(draft.getKey()).contains(author)) {
                    update(
                            connection,
                            "INSERT INTO draft_hand (path, author, author_identity) VALUES (?, ?, ?)",
                            draft.getKey().tariffFile(),
                            author.name(),
                            author.identity());
                }
            }
        }
        for (DraftLog.Addition addition : write.log()) {
            DraftLog.add(connection, addition);
        }
        return true;
    }

    private interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private static void each(Connection connection, String sql, RowReader reader) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql);
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                reader.read(rows);
            }
        }
    }

    static int update(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.executeUpdate();
        }
    }
}
