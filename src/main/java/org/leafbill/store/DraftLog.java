package org.leafbill.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leafbill.input.Json;
import org.leafbill.revise.Person;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Hashes;

/** Reads and adds to the tables of saves and review steps. It is added to only within a write of the shelf. */
final class DraftLog {
    /** A step to add, with the files to keep if it is a save. */
    record Addition(Edition edition, DraftStep step, Map<String, String> files) {
        static Addition of(Edition edition, DraftStep step) {
            return new Addition(edition, step, Map.of());
        }

        static Addition keeping(
                Edition edition, DraftStep.Deed kind, Map<String, String> files, Person by, String note) {
            return new Addition(edition, DraftStep.now(kind, by, Hashes.of(files), "", "", note), files);
        }
    }

    private DraftLog() {}

    /** Oldest first, with those of any discarded draft of the same name. */
    static List<DraftStep> steps(Connection connection, Edition edition) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(
                "SELECT step, kind, author, author_identity, taken_at, tag, basis, about, words FROM draft_step "
                        + "WHERE path = ? ORDER BY step")) {
            query.setString(1, edition.tariffFile());
            List<DraftStep> steps = new ArrayList<>();
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    steps.add(new DraftStep(
                            row.getInt("step"),
                            DraftStep.Deed.valueOf(row.getString("kind")),
                            new Person(row.getString("author"), row.getString("author_identity")),
                            Instant.parse(row.getString("taken_at")),
                            row.getString("tag"),
                            row.getString("basis"),
                            row.getString("about"),
                            row.getString("words")));
                }
            }
            return steps;
        }
    }

    /** The files that had this tag, or none if they were never kept. */
    static SortedMap<String, String> files(Connection connection, String tag) throws SQLException {
        SortedMap<String, String> files = new TreeMap<>();
        try (PreparedStatement query = connection.prepareStatement("SELECT files FROM draft_version WHERE tag = ?")) {
            query.setString(1, tag);
            try (ResultSet row = query.executeQuery()) {
                if (row.next()) {
                    Json.read(row.getString(1), JsonNode.class)
                            .properties()
                            .forEach(file ->
                                    files.put(file.getKey(), file.getValue().asText()));
                }
            }
        }
        return files;
    }

    static void add(Connection connection, Addition addition) throws SQLException {
        DraftStep step = addition.step();
        String path = addition.edition().tariffFile();
        if (step.kind().keepsFiles() && files(connection, step.etag()).isEmpty()) {
            Stored.update(
                    connection,
                    "INSERT INTO draft_version (tag, files) VALUES (?, ?)",
                    step.etag(),
                    Json.write(addition.files()));
        }
        Stored.update(
                connection,
                "INSERT INTO draft_step (path, step, kind, author, author_identity, taken_at, tag, basis, about, words) "
                        + "VALUES (?, (SELECT COUNT(*) + 1 FROM draft_step WHERE path = ?), ?, ?, ?, ?, ?, ?, ?, ?)",
                path,
                path,
                step.kind().name(),
                step.by().name(),
                step.by().identity(),
                step.at().toString(),
                step.etag(),
                step.basis(),
                step.about(),
                step.text());
    }
}
