package org.leafbill.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.leafbill.Fixtures;
import org.leafbill.input.Dates;
import org.leafbill.input.Documents;
import org.leafbill.input.Node;
import org.leafbill.ledger.Cycle;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Postings;
import org.leafbill.store.Database;

/** The ledger's rows of the benchmark, on the embedded database. Every commit is on disk. All rates are examples. */
public final class LedgerGrowth {
    private static final String RATES = """
            {"pricing": "non-hourly", "avoidedCost": "hourly", "charges": [{"code": "customer", "perBill": 20},
             {"code": "energy", "perKwh": 0.04}, {"code": "supply", "perKwh": 0.06}]}""";
    private static final String TERMS = """
            {"account": {"utility": "nyseg", "option": "%s", "installedOn": "2015-03-01"}, "rates": %s%s}""";
    private static final double MEGABYTE = 1e6;

    /** Work on an empty ledger, which gives the seconds that count. */
    private interface Load {
        double run(Ledger ledger, Postings postings) throws IOException;
    }

    /** Sizes are in megabytes; {@code file} is taken while the database is still open. */
    private record Measured(double seconds, double file, double compacted) {}

    private LedgerGrowth() {}

    public static void main(String... none) throws Exception {
        measure(group(3_000));
        Measured few = measure(group(1_000));
        Measured many = measure(group(10_000));
        Benchmarks.row(
                "a month of 10,000 satellites, posted as one cycle | %.1f s | 1,000 satellites, %.2f s | %.1f× the time",
                many.seconds, few.seconds, many.seconds / few.seconds);
        Benchmarks.row(
                "the same, compacted on disk | %.1f MB | 1,000 satellites, %.2f MB | %.1f× the bytes",
                many.compacted, few.compacted, many.compacted / few.compacted);
        file("that month of 10,000", many);

        Measured cycle = measure(accounts(10_000, true));
        Measured singly = measure(accounts(5_000, false));
        Benchmarks.row(
                "10,000 lone accounts, posted as one cycle | %.2f ms a bill | one at a time, %.2f ms | %.1f× faster",
                cycle.seconds / 10, singly.seconds / 5, 2 * singly.seconds / cycle.seconds);
        file("that cycle", cycle);
        file("5,000 accounts opened and posted one at a time", singly);

        Measured year = measure(prices(12));
        Measured decade = measure(prices(120));
        Benchmarks.row(
                "120 months, each sent with the whole price series, compacted | %.1f MB | 12 months, %.2f MB | %.1f× the bytes",
                decade.compacted, year.compacted, decade.compacted / year.compacted);
    }

    private static void file(String after, Measured measured) {
        Benchmarks.row(
                "the open file after %s | %.1f MB | compacted, %.1f MB | %.1f× the bytes",
                after, measured.file, measured.compacted, measured.file / measured.compacted);
    }

    /** Satellites with equal shares, all read on their host's day. */
    private static Load group(int size) {
        return (ledger, postings) -> {
            String seats = list(
                    size,
                    i -> "{\"account\": {\"id\": \"s%d\"}, \"share\": %s, \"rates\": %s}"
                            .formatted(i, "0.0001", RATES));
            String remote = ", \"remote\": {\"crediting\": \"monetary\", \"satellites\": [" + seats + "]}";
            ledger.put("host", json(TERMS.formatted("micro-hydro", RATES, remote)), "benchmark");
            return cycle(
                    postings,
                    "key",
                    read("host", 0, 4_000_000) + "," + list(size, i -> read("s" + i, usage(i), 0)),
                    size + 1);
        };
    }

    private static Load accounts(int count, boolean asCycle) {
        return (ledger, postings) -> {
            Node terms = json(TERMS.formatted("solar-non-residential", RATES, ""));
            IntStream.range(0, count).forEach(i -> ledger.put("a" + i, terms, "benchmark"));
            if (asCycle) {
                return cycle(postings, "key", list(count, i -> read("a" + i, usage(i), usage(7 * i))), count);
            }
            long start = System.nanoTime();
            IntStream.range(0, count)
                    .forEach(i -> ledger.post(
                            "a" + i, json("{" + periods(0, usage(i), usage(7 * i)) + "}"), null, "benchmark"));
            return (System.nanoTime() - start) / 1e9;
        };
    }

    private static Load prices(int months) {
        return (ledger, postings) -> {
            Random random = new Random(1);
            String series = list((months + 12) * 744, hour -> "0.0" + (1000 + random.nextInt(5000)));
            Node prices = ((Node.Fields) json("{\"prices\": {\"start\": \"2018-01-01\", \"series\": {\"avoidedCost\": ["
                            + series + "]}}}"))
                    .fields()
                    .get("prices");
            ledger.put("farm", json(TERMS.formatted("farm-waste-farm", RATES, "")), "benchmark");
            for (int month = 0; month < months; month++) {
                Node.Fields read = (Node.Fields) json("{" + periods(month, 500, 900) + "}");
                ledger.post("farm", read.with("prices", prices), null, "benchmark");
            }
            return 0;
        };
    }

    /** Seconds from the request's text to the last byte of its answer. */
    static double cycle(Postings postings, String key, String reads, int bills) throws IOException {
        long start = System.nanoTime();
        Postings.Receipts receipts = postings.post(
                Cycle.of(json("{\"reads\": [" + reads + "]}"), false),
                Fixtures.CALCULATOR,
                key,
                "benchmark",
                done -> {});
        receipts.writeTo(OutputStream.nullOutputStream());
        if (receipts.posted() != bills) {
            throw new IllegalStateException(
                    "Some were refused: " + receipts.refused().get(0));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static Measured measure(Load load) throws IOException, SQLException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "ledger")
                .toAbsolutePath();
        Path file = folder.resolve("leafbill.mv.db");
        try {
            double seconds;
            long open;
            try (Database database = Database.open(folder, null)) {
                seconds = load.run(
                        new Ledger(database, () -> Fixtures.CALCULATOR), new Postings(database, Dates.SYSTEM_CLOCK));
                open = Files.size(file);
            }
            try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("leafbill"));
                    Statement statement = connection.createStatement()) {
                statement.execute("SHUTDOWN COMPACT");
            }
            return new Measured(seconds, open / MEGABYTE, Files.size(file) / MEGABYTE);
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static int usage(int account) {
        return 100 + account * 37 % 1500;
    }

    private static String read(String account, int delivered, int received) {
        return "{\"account\": \"%s\", %s}".formatted(account, periods(0, delivered, received));
    }

    private static String periods(int month, int delivered, int received) {
        LocalDate from = LocalDate.of(2019, 1, 1).plusMonths(month);
        return "\"periods\": [{\"from\": \"%s\", \"to\": \"%s\", \"deliveredKwh\": %d, \"receivedKwh\": %d}]"
                .formatted(from, from.plusMonths(1), delivered, received);
    }

    static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    static Node json(String text) {
        return Documents.read(text, Documents.Syntax.JSON);
    }
}
