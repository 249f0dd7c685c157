package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafbill.Fixtures;
import org.leafbill.RunningService;
import org.leafbill.billing.Bill;

/** Two clerks race to post and rebill each book, while the services are killed under them. All rates are examples. */
final class SeededRun {
    private static final int MONTHS = 18;
    private static final int KILLS = 3;
    private static final String MILL = LedgerContract.SOLAR.replace("solar-non-residential", "micro-hydro")
            + "remote: {crediting: monetary, satellites: [{account: {id: office}, rates: " + LedgerContract.RATES
            + "}]}\n";
    private static final List<List<String>> BOOKS =
            List.of(List.of("barn"), List.of("school"), List.of("mill", "office"));

    private final List<RunningService> services;
    private final long seed;
    private final Map<String, String> reads = new ConcurrentHashMap<>();
    private final Map<String, JsonNode> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger reversed = new AtomicInteger();
    private final Semaphore progress = new Semaphore(0);

    SeededRun(List<RunningService> services, long seed) {
        this.services = services;
        this.seed = seed;
    }

    void run() throws Exception {
        Random random = new Random(seed);
        for (List<String> book : BOOKS) {
            assertThat(services.get(0)
                            .send("PUT", "/v1/accounts/" + book.get(0), terms(book))
                            .statusCode())
                    .isEqualTo(201);
            for (String account : book) {
                IntStream.range(0, MONTHS).forEach(month -> reads.put(account + month, read(account, month, random)));
            }
        }
        Map<String, String> firstReads = Map.copyOf(reads);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<?>> clerks = new ArrayList<>();
            for (List<String> book : BOOKS) {
                for (boolean rebills : List.of(true, false)) {
                    long own = random.nextLong();
                    clerks.add(threads.submit(() -> work(book, firstReads, rebills, own)));
                }
            }
            for (int kill = 0; kill < KILLS; kill++) {
                progress.tryAcquire(8 + random.nextInt(8), 1, TimeUnit.MINUTES);
                services.get(random.nextInt(services.size())).start();
            }
            for (Future<?> clerk : clerks) {
                clerk.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** Holds what is stored to the answers that were given, and to one stateless request for each book. */
    void assertEveryBillIsThereOnce(RunningService service) throws Exception {
        int stored = 0;
        for (List<String> book : BOOKS) {
            List<Bill> stateless = Fixtures.bill(wholeRequest(book)).bills();
            for (String account : book) {
                List<JsonNode> history = list(service, account, "history").stream()
                        .map(recorded -> recorded.path("bill"))
                        .toList();
                stored += history.size();
                for (int month = 0; month < MONTHS; month++) {
                    JsonNode answered = acknowledged.get(account + month);
                    assertThat(history.stream().filter(bill -> bill.path("to").equals(answered.path("to"))))
                            .first()
                            .isEqualTo(answered);
                }
                assertThat(list(service, account, "bills"))
                        .extracting(bill -> bill.path("amountDue").asText())
                        .isEqualTo(stateless.stream()
                                .filter(bill -> bill.account().equals(account))
                                .map(bill -> bill.amountDue().toPlainString())
                                .toList());
            }
        }
        assertThat(reversed.get()).isPositive();
        assertThat(stored).isEqualTo(reads.size() + reversed.get());
    }

    private boolean work(List<String> book, Map<String, String> firstReads, boolean rebills, long own)
            throws InterruptedException {
        Random random = new Random(own);
        Clerk clerk = new Clerk(services, own);
        for (int month = 0; month < MONTHS; month++) {
            for (String account : book) {
                // In even months the two clerks share a key, so one is a retry. In odd months one must be refused.
                String key = month % 2 == 0 ? "month " + month : own + " " + month;
                JsonNode answer =
                        clerk.post(account + "/bills", key, "periods: [" + firstReads.get(account + month) + "]");
                assertThat(answer != null || month % 2 == 1).isTrue();
                JsonNode earlier =
                        answer == null ? null : acknowledged.putIfAbsent(account + month, answer.at("/bills/0"));
                if (earlier != null) {
                    assertThat(month).isEven();
                    assertThat(answer.at("/bills/0")).isEqualTo(earlier);
                } else if (answer != null) {
                    progress.release();
                }
            }
            if (rebills && random.nextInt(3) == 0) {
                int wrong = random.nextInt(month + 1);
                String corrected = read(book.get(0), wrong, random);
                reads.put(book.get(0) + wrong, corrected);
                reversed.addAndGet(
                        clerk.rebill(book.get(0), month + " try ", "reason: Misread.\nperiods: [" + corrected + "]")
                                .path("reversed")
                                .asInt());
            }
        }
        return true;
    }

    private String wholeRequest(List<String> book) {
        String request = terms(book).replaceFirst("account: \\{", "$0id: " + book.get(0) + ", ");
        if (book.size() > 1) {
            request = request.replace("{id: office}", "{id: office}, periods: " + periods("office"));
        }
        return request + "periods: " + periods(book.get(0));
    }

    private String periods(String account) {
        return IntStream.range(0, MONTHS)
                .mapToObj(month -> reads.get(account + month))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String terms(List<String> book) {
        return book.size() > 1 ? MILL : LedgerContract.SOLAR;
    }

    private static String read(String account, int month, Random random) {
        return LedgerContract.period(month, random.nextInt(1500), account.equals("office") ? 0 : random.nextInt(2000));
    }

    private static List<JsonNode> list(RunningService service, String account, String name) throws Exception {
        return Nodes.tree(service.get("/v1/accounts/" + account + "/" + name + "?limit=500")
                        .body())
                .path(name)
                .valueStream()
                .toList();
    }
}
