package org.leafbill.store;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.store.SimulatedDisk.Change;

/** Three writers use the embedded database. Its file is then opened as a crash after each change would have left it. */
class CrashTest {
    private static final int WRITERS = 3;
    private static final int COMMITS_EACH = 20;
    private static final int ROWS = 10;
    private static final int BLOCK = 4096;
    private static final int ROLLED_BACK = -1;
    private static final List<String> TABLES = List.of("t1", "t2", "t3", "t4", "t5", "t6");

    @TempDir
    Path folder;

    private final Set<Integer> answered = ConcurrentHashMap.newKeySet();
    private final List<Moment> journal = Collections.synchronizedList(new ArrayList<>());

    /** A change to the file, and the transactions that had been answered before it was made. */
    private record Moment(Change change, Set<Integer> answered) {}

    @AfterEach
    void reset() {
        SimulatedDisk.reset();
    }

    @Test
    void everyAnsweredTransactionSurvivesAndNoneIsKeptInPart() throws IOException {
        Path synced = folder.resolve("synced");
        Random random = new Random(Long.getLong("seed", 1));
        write(synced, random.nextLong());

        List<Change> unsynced = new ArrayList<>();
        for (Moment moment : journal) {
            // A killed process leaves all its writes. A power cut may lose any that was not flushed.
            assertWhole(synced, unsynced, moment.answered);
            for (int cut = 0; cut < 3 * (unsynced.size() - 1); cut++) {
                List<Change> spared = new ArrayList<>(unsynced);
                spared.removeIf(change -> random.nextBoolean());
                assertWhole(synced, spared, moment.answered);
            }

            if (moment.change == SimulatedDisk.SYNC) {
                apply(unsynced, synced);
                unsynced.clear();
            } else {
                unsynced.add(moment.change);
            }
        }
        assertThat(answered).hasSize(WRITERS * COMMITS_EACH);
        assertThat(journal).hasSizeGreaterThan(answered.size());
    }

    /** A crash while the file is being tidied can leave copies of old commits at its end. */
    @Test
    void aCommitIsFoundThoughStaleOnesLieBeyondIt() throws IOException {
        Path file = folder.resolve("leafbill.mv.db");
        Random random = new Random(1);
        byte[] stale;
        try (Database database = withTables()) {
            byte[] early = Files.readAllBytes(file);
            stale = Arrays.copyOfRange(early, early.length - 12 * BLOCK, early.length);
            database.inTransaction(sql -> insert(sql, 3, random));
        }
        Files.write(file, stale, APPEND);

        try (Database database = SimulatedDisk.open(folder)) {
            for (int id = 0; id < 3; id++) {
                int transaction = id;
                database.inTransaction(sql -> insert(sql, transaction, random));
                assertWhole(file, List.of(), Set.of(transaction));
            }
        }
    }

    private Database withTables() throws IOException {
        Database database = SimulatedDisk.open(folder);
        TABLES.forEach(table -> database.inTransaction(sql -> sql.execute(
                "CREATE TABLE " + table + " (id INT, line INT, filler VARBINARY, PRIMARY KEY (id, line))")));
        return database;
    }

    /** Copies the file once it has its tables, and keeps a journal from then on. */
    private void write(Path copy, long seed) throws IOException {
        try (Database database = withTables()) {
            // H2 frees space after 45 seconds. This makes the commits seem that far apart.
            database.inTransaction(sql -> sql.execute("SET RETENTION_TIME 0"));
            Files.copy(folder.resolve("leafbill.mv.db"), copy);
            SimulatedDisk.watcher = change -> journal.add(new Moment(change, Set.copyOf(answered)));

            IntStream.range(0, WRITERS)
                    .mapToObj(writer -> CompletableFuture.runAsync(
                            () -> commitAll(database, writer, new Random(seed + writer)),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
    }

    /** Some transactions are rolled back, which H2 writes to the file too. */
    private void commitAll(Database database, int writer, Random random) {
        for (int id = writer; id < WRITERS * COMMITS_EACH; id += WRITERS) {
            int transaction = id;
            while (random.nextInt(3) == 0) {
                assertThatIllegalStateException()
                        .isThrownBy(() -> database.inTransaction(sql -> {
                            insert(sql, ROLLED_BACK, random);
                            throw new IllegalStateException();
                        }));
            }
            database.inTransaction(sql -> insert(sql, transaction, random));
            answered.add(transaction);
        }
    }

    /** Transactions differ in size, so that they fall into different gaps of the file. */
    private static Handle insert(Handle sql, int id, Random random) {
        int size = 1 << random.nextInt(9);
        for (int line = 0; line < ROWS; line++) {
            for (String table : TABLES) {
                byte[] filler = new byte[size];
                random.nextBytes(filler);
                sql.execute("INSERT INTO " + table + " VALUES (?, ?, ?)", id, line, filler);
            }
            if (random.nextInt(ROWS) == 0) {
                // H2 does this by itself in a large transaction.
                sql.execute("CHECKPOINT");
            }
        }
        return sql;
    }

    private void assertWhole(Path synced, List<Change> later, Set<Integer> due) throws IOException {
        apply(later, Files.copy(synced, folder.resolve("left.mv.db"), REPLACE_EXISTING));
        try (Handle sql = Jdbi.open("jdbc:h2:" + folder.resolve("left") + ";MAX_COMPACT_TIME=0;TRACE_LEVEL_FILE=0")) {
            List<Integer> rows = ids(sql, TABLES.get(0));
            Set<Integer> held = Set.copyOf(rows);
            assertThat(due).filteredOn(id -> !held.contains(id)).as("lost").isEmpty();
            assertThat(held).doesNotContain(ROLLED_BACK);
            assertThat(rows.size()).as("rows").isEqualTo(held.size() * ROWS);
            TABLES.forEach(table -> assertThat(ids(sql, table).equals(rows))
                    .as("%s has the same rows", table)
                    .isTrue());
        }
    }

    private static List<Integer> ids(Handle sql, String table) {
        return sql.createQuery("SELECT id FROM " + table + " WHERE filler IS NOT NULL ORDER BY id")
                .mapTo(Integer.class)
                .list();
    }

    private static void apply(List<Change> changes, Path file) throws IOException {
        try (FileChannel copy = FileChannel.open(file, CREATE, WRITE)) {
            for (Change change : changes) {
                change.applyTo(copy);
            }
        }
    }
}
