package org.leafbill.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Verifier;

/** The embedded database on a disk that fills up. The rates are examples. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FullDiskTest {
    private static final String TERMS = """
            account: {utility: nyseg, option: solar-non-residential, installedOn: 2015-03-01}
            rates: {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}""";
    private static final List<String> ACCOUNTS = List.of("a", "b", "c");

    @TempDir
    Path folder;

    private final Map<String, Integer> answered = new ConcurrentHashMap<>();
    private Database database;
    private Ledger ledger;

    @BeforeEach
    void open() throws IOException {
        database = SimulatedDisk.open(folder);
        ledger = new Ledger(database, () -> Fixtures.CALCULATOR);
        ACCOUNTS.forEach(id -> ledger.open(id, Fixtures.yaml(TERMS), "clerk"));
    }

    @AfterEach
    void close() {
        SimulatedDisk.reset();
        database.close();
    }

    @Test
    void saysThatTheDiskIsFullAndRecoversWhenThereIsRoom() {
        String first = post("a", 0);

        SimulatedDisk.ROOM.set(0);
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> post("a", 1))
                    .isInstanceOf(Unavailable.class)
                    .hasMessageContaining("disk is full");
        }

        SimulatedDisk.ROOM.set(Long.MAX_VALUE);
        assertThat(bills("a")).isEqualTo(1);
        assertThat(post("a", 0)).isEqualTo(first);
        assertThat(post("a", 1)).isEqualTo(post("a", 1));
        assertThat(bills("a")).isEqualTo(2);
    }

    /** H2 writes out part of a large transaction before its commit. */
    @Test
    void recoversWhenTheRoomRunsOutInTheMiddleOfATransaction() {
        database.inTransaction(sql -> sql.execute("CREATE TABLE bulk (filler VARCHAR)"));
        SimulatedDisk.ROOM.set(0);
        assertThatThrownBy(() -> database.inTransaction(FullDiskTest::fillBesideAReader))
                .isInstanceOf(Unavailable.class)
                .hasMessageContaining("disk is full");

        SimulatedDisk.ROOM.set(Long.MAX_VALUE);
        post("a", 0);
        assertThat(bills("a")).isEqualTo(1);
        assertThat(database.<Integer>withHandle(sql -> sql.createQuery("SELECT COUNT(*) FROM bulk")
                        .mapTo(Integer.class)
                        .one()))
                .isZero();
    }

    @Test
    void losesAndDoublesNothingWhereverTheRoomRunsOut() throws IOException {
        Random random = new Random(1);
        ExecutorService clerks = Executors.newFixedThreadPool(ACCOUNTS.size());
        try {
            for (int round = 0; round < 4; round++) {
                SimulatedDisk.ROOM.set(random.nextInt(600_000));
                ACCOUNTS.stream()
                        .map(id -> CompletableFuture.runAsync(() -> postUntilRefused(id), clerks))
                        .toList()
                        .forEach(CompletableFuture::join);

                SimulatedDisk.ROOM.set(Long.MAX_VALUE);
                for (String id : ACCOUNTS) {
                    int known = answered.getOrDefault(id, 0);
                    assertThat(bills(id)).isBetween(known, known + 1);
                    postNext(id);
                    assertThat(bills(id)).isEqualTo(known + 1);
                }
            }
        } finally {
            clerks.shutdown();
        }

        database.close();
        database = Database.open(folder, null);
        ACCOUNTS.forEach(id -> assertThat(bills(id)).isEqualTo(answered.get(id)));
        assertThat(Verifier.verify(database, Fixtures.CALCULATOR).faults()).isEmpty();
    }

    /** H2 hands a failed write to the first transaction that ends. If that is a reader's, the writer's rollback goes ahead. */
    private static Void fillBesideAReader(Handle writer) {
        try (Handle reader = writer.getJdbi().open()) {
            reader.begin().select("SELECT * FROM bulk").mapToMap().list();
            try {
                while (true) {
                    writer.execute("INSERT INTO bulk VALUES (?)", "x".repeat(100_000));
                }
            } finally {
                assertThatThrownBy(reader::commit).isInstanceOf(JdbiException.class);
            }
        }
    }

    private void postUntilRefused(String id) {
        assertThatThrownBy(() -> {
                    while (true) {
                        postNext(id);
                    }
                })
                .isInstanceOf(Unavailable.class);
    }

    private void postNext(String id) {
        post(id, answered.getOrDefault(id, 0));
        answered.merge(id, 1, Integer::sum);
    }

    private String post(String id, int month) {
        LocalDate from = LocalDate.of(2019, 1, 1).plusMonths(month);
        String read = "periods: [{from: %s, to: %s, deliveredKwh: 500, receivedKwh: 100}]"
                .formatted(from, from.plusMonths(1));
        return ledger.post(id, Fixtures.yaml(read), "month-" + month, "clerk");
    }

    private int bills(String id) {
        return new Accounts(database).bills(id, 0, 500, true).items().size();
    }
}
