package org.leafbill.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.leafbill.ExampleCommunity;
import org.leafbill.Fixtures;
import org.leafbill.input.Dates;
import org.leafbill.input.Json;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.Postings;
import org.leafbill.store.Database;

/** The benchmark's rows for a year of community solar, from JSON in to JSON out. All rates are examples. */
public final class CommunityScale {
    private static final int MONTHS = 12;
    private static final int FEW = 500;
    private static final int MANY = 5_000;
    private static final int KWH_EACH = 700;

    private interface Year {
        double seconds(int subscribers) throws IOException;
    }

    private CommunityScale() {}

    public static void main(String... none) throws IOException {
        row("in one request", CommunityScale::stateless);
        row("posted as twelve cycles", CommunityScale::posted);
    }

    private static void row(String how, Year year) throws IOException {
        year.seconds(FEW);
        double before = year.seconds(FEW);
        double many = year.seconds(MANY);
        double few = (before + year.seconds(FEW)) / 2;
        Benchmarks.row(
                "a year of 5,000 community subscribers, %s | %.1f s | 500 subscribers, %.2f s | %.1f× the time",
                how, many, few, many / few);
    }

    private static double stateless(int subscribers) throws IOException {
        String request = terms(
                subscribers,
                i -> ", " + usage(i, 0, MONTHS),
                ", "
                        + ExampleCommunity.exports(
                                0,
                                IntStream.range(0, MONTHS)
                                        .map(month -> subscribers * KWH_EACH)
                                        .toArray()));
        long start = System.nanoTime();
        Json.mapper().writeValue(OutputStream.nullOutputStream(), Fixtures.CALCULATOR.bill(LedgerGrowth.json(request)));
        return (System.nanoTime() - start) / 1e9;
    }

    private static double posted(int subscribers) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "community")
                .toAbsolutePath();
        try (Database database = Database.open(folder, null)) {
            new Ledger(database, () -> Fixtures.CALCULATOR)
                    .put("host", LedgerGrowth.json(terms(subscribers, i -> "", "")), "benchmark");
            double seconds = 0;
            for (int month = 0; month < MONTHS; month++) {
                int now = month;
                String reads = "{\"account\": \"host\", " + ExampleCommunity.exports(month, subscribers * KWH_EACH)
                        + "},"
                        + LedgerGrowth.list(
                                subscribers, i -> "{\"account\": \"s" + i + "\", " + usage(i, now, now + 1) + "}");
                seconds += LedgerGrowth.cycle(
                        new Postings(database, Dates.SYSTEM_CLOCK), "month-" + month, reads, subscribers + 1);
            }
            return seconds;
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static String terms(int subscribers, IntFunction<String> each, String more) {
        BigDecimal share = new BigDecimal("0.95").divide(BigDecimal.valueOf(subscribers));
        return "{" + ExampleCommunity.host("host") + more + ", \"remote\": {\"satellites\": ["
                + LedgerGrowth.list(
                        subscribers,
                        i -> "{\"share\": " + share + ", " + ExampleCommunity.subscriber("s" + i) + each.apply(i) + "}")
                + "]}}";
    }

    private static String usage(int subscriber, int first, int end) {
        return ExampleCommunity.usage(first, end, month -> 200 + (subscriber * 37 + month * 91) % 900);
    }
}
