package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafbill.input.Refusal.Kind.CONFLICT;
import static org.leafbill.ledger.LedgerContract.period;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleListener;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.AccountReads;
import org.leafbill.formats.request.AccountRows;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Refusal;
import org.leafbill.store.Unavailable;

/** Billing cycles. A host that exports 1,200 kWh earns $120, and leaves $100 of it. */
abstract class CycleContract extends Counter {

    @Test
    void aCyclePostsInTheRulesOrderAndEachGroupWholeOrNotAtAll() {
        String[] satellites = satellites(30);
        put("@", HYDRO + remote(satellites));
        put("@x", HYDRO + remote("@y"));
        put("@z", SOLAR);
        List<String> reads = new ArrayList<>(List.of(
                read("@", period(0, 0, 6600)),
                read("@x", period(0, 0, 1200)),
                read("@y", period(0, -1, 0)),
                read("@z", period(1, 500, 0)),
                read("@z", period(0, 1000, 0)),
                read("@none", period(0, 1, 0))));
        IntStream.range(0, 30).forEach(i -> reads.add(read(satellites[i], period(0, 100 * (i + 1), 0))));
        Collections.shuffle(reads, new Random(1));
        JsonNode answer = cycle(reads, id);

        assertThat(answer.path("bills")).hasSize(33);
        assertThat(answer.path("refused")
                        .valueStream()
                        .map(each -> each.path("account").asText().replace(id, "") + each.path("status")))
                .containsExactly("none404", "x409", "y422");
        assertThat(answer.at("/refused/2/errors/0/pointer").asText()).matches("/reads/\\d+/periods/0/deliveredKwh");
        // The pool of $640 pays the two largest, $320 and $310, and $10 of the next.
        assertThat(Stream.of(29, 28, 27, 26).map(i -> due(satellites[i]))).containsExactly("0", "0", "290", "290");
        assertThat(List.of(due("@x"), due("@z"))).containsExactly("", "120 70");
        assertThat(cycle(reads, id)).isEqualTo(answer);
        assertThat(refused(CONFLICT, () -> cycle(reads.subList(0, 3), id))).hasMessageContaining("Key");
        assertThat(cycle(reads, null).path("bills")).isEmpty();
    }

    @Test
    void aKeyIsTheSameBareOrQuotedHoweverItWasStored() {
        put("@", SOLAR);
        String quoted = '"' + id + '"';
        List<String> reads = List.of(read("@", period(0, 100, 0)));
        JsonNode cycled = cycle(reads, quoted);
        Function<String, String> post =
                key -> ledger.post(id, yaml("periods: [" + period(1, 100, 0) + "]"), key, "clerk");
        String posted = post.apply(quoted);
        assertThat(cycle(reads, id)).isEqualTo(cycled);
        assertThat(post.apply(id)).isEqualTo(posted);

        // The first release kept the quotes.
        database.transaction(connection -> {
            try (java.sql.Statement sql = connection.createStatement()) {
                String where = " WHERE request_key = '" + id + "'";
                sql.execute("UPDATE idempotent_answer SET request_key = '" + quoted + "'" + where);
                sql.execute("INSERT INTO posting_key VALUES ('" + quoted + "', 'clerk')");
                sql.execute("UPDATE posting_part SET request_key = '" + quoted + "'" + where);
                return sql.execute("DELETE FROM posting_key" + where);
            }
        });
        for (String key : List.of(id, quoted)) {
            assertThat(cycle(reads, key)).isEqualTo(cycled);
            assertThat(post.apply(key)).isEqualTo(posted);
        }
    }

    @Test
    void aCycleThatPostsNothingLeavesItsKeyFreeAndOffersTheRebill() {
        put("@", HYDRO + remote("@s", "@t"));
        use("@s", 0);
        List<String> late = List.of(read("@", period(0, 0, 1200)), read("@t", period(0, 100, 0)));
        JsonNode refused = cycle(late, id).path("refused");
        assertThat(take(refused.findValue("rebill"))).isEqualTo("-70.00");
        assertThat(cycle(List.of(read("@t", period(1, 100, 0))), id).path("bills"))
                .hasSize(1);
        assertThat(List.of(due("@s"), due("@t"))).containsExactly("20", "30 30");
    }

    @Test
    void aCycleThatWasCutShortTakesUpWhereItStopped() {
        String years =
                IntStream.range(0, 505).mapToObj(month -> period(month, 100, 0)).collect(Collectors.joining(", "));
        List<String> reads = new ArrayList<>();
        for (String account : satellites(5)) {
            put(account, SOLAR);
            reads.add(read(account, years));
        }
        Cycle cycle = Cycle.of(yaml("reads: " + reads), false);
        assertThatThrownBy(() -> new Postings(database, CLOCK).post(cycle, Fixtures.CALCULATOR, id, "clerk", done -> {
                    if (done > 2100) {
                        throw new IllegalStateException("Stopped.");
                    }
                }))
                .hasMessage("Stopped.");
        assertThat(List.of(stored("@s13"), stored("@s14"))).containsExactly(500, 0);
        Postings.Receipts resumed =
                new Postings(database, CLOCK).post(cycle, Fixtures.CALCULATOR, id, "clerk", done -> {});
        assertThat(resumed.posted()).isEqualTo(2525);
        assertThat(resumed.refused()).isEmpty();
        id += "s14";
    }

    @Test
    void aSpreadsheetsFaultsNameTheirRowsAndRefuseTheirGroups() throws IOException {
        put("@", HYDRO + remote("@s"));
        put("@x", SOLAR);
        put("@y", SOLAR);
        String csv = """
                account,utility,from,to,deliveredKwh,receivedKwh
                @,nyseg,2019-01-01,2019-02-01,0,1200
                @s,nyseg,2019-01-01,2019-02-01,many,0
                @x,rge,2019-01-01,2019-02-01,1000,0
                @y,nyseg,2019-01-01,2019-02-01,1000,0
                """.replace("@", id);
        AccountReads sheet = AccountRows.of(
                        Upload.of("reads.csv", csv.getBytes(StandardCharsets.UTF_8)), ReadOptions.USUAL)
                .gather(10);
        JsonNode answer = answer(Cycle.of(sheet, false), null);
        assertThat(answer.path("refused")
                        .valueStream()
                        .map(each -> each.at("/errors/0/line").asInt()))
                .containsExactly(2, 3, 4);
        assertThat(List.of(due("@"), due("@x"), due("@y"))).containsExactly("", "", "120");
    }

    @Test
    void manyAccountsShareTheirStatementsButNotTheirRefusals() {
        List<String> reads = new ArrayList<>();
        for (int i = 100; i < 230; i++) {
            put("@" + i, SOLAR);
            reads.add(read("@" + i, period(0, i == 150 ? -1 : 10 * i, 0)));
        }
        database.inTransaction(
                sql -> sql.execute("UPDATE account_terms SET document = '{' WHERE account = ?", id + 160));
        AtomicInteger statements = new AtomicInteger();
        JsonNode answer = beforeEachStatement(statements::incrementAndGet, () -> cycle(reads, null));
        database.inTransaction(sql -> sql.execute("DELETE FROM account_terms WHERE account = ?", id + 160)
                + sql.execute("DELETE FROM ledger_account WHERE id = ?", id + 160));

        assertThat(statements).hasValueLessThan(40);
        assertThat(answer.path("refused").findValuesAsText("account")).containsExactly(id + 150, id + 160);
        assertThat(answer.path("bills")
                        .valueStream()
                        .map(bill -> bill.path("amountDue").asInt()))
                .containsExactlyElementsOf(IntStream.range(100, 230)
                        .filter(i -> i != 150 && i != 160)
                        .mapToObj(i -> 20 + i)
                        .toList());
        assertThat(List.of(due("@149"), due("@150"), due("@229"))).containsExactly("169", "", "249");
    }

    @Test
    void aSinglePostWaitsForTheCycleThatHasReadItsAccount() {
        put("@x", SOLAR);
        put("@y", SOLAR);
        List<CompletableFuture<Refusal>> rival = new ArrayList<>();
        afterTheFirstBill(List.of(read("@x", period(0, 100, 0)), read("@y", period(0, 200, 0))), () -> {
            rival.add(CompletableFuture.supplyAsync(() -> refused(CONFLICT, () -> use("@y", 0))));
            assertThatThrownBy(() -> rival.get(0).get(300, TimeUnit.MILLISECONDS))
                    .isInstanceOf(TimeoutException.class);
        });
        assertThat(rival.get(0).join()).hasMessageContaining("already billed");
        assertThat(due("@y")).isEqualTo("40");
    }

    @Test
    void anAccountThatJoinsAHostWhileACycleWaitsDrawsOnItsCredit() {
        put("@x", SOLAR);
        put("@y", HYDRO);
        onceTheCycleIsGrouped(() -> put("@y", HYDRO + remote("@x")));

        JsonNode answer = cycle(List.of(read("@x", period(0, 1000, 0)), read("@y", period(0, 0, 1200))), null);
        assertThat(answer.path("refused")).isEmpty();
        assertThat(due("@x")).isEqualTo("20");
    }

    @Test
    void aHostThatGainsASatelliteWhileACycleWaitsIsHeldBackWithIt() {
        put("@x", HYDRO + remote("@s"));
        put("@y", SOLAR);
        onceTheCycleIsGrouped(() -> put("@x", HYDRO + remote("@s", "@y")));

        JsonNode answer = cycle(List.of(read("@x", period(0, 0, 1200)), read("@y", period(0, -1, 0))), null);
        assertThat(answer.path("bills")).isEmpty();
        assertThat(answer.path("refused")).hasSize(2);
    }

    /** A cycle sorts its accounts into groups on one connection, and then waits for its turn to post them. */
    private void onceTheCycleIsGrouped(Runnable action) {
        AtomicBoolean first = new AtomicBoolean(true);
        database.withHandle(Handle::getJdbi).getConfig(Handles.class).addListener(new HandleListener() {
            @Override
            public void handleClosed(Handle sorting) {
                if (first.getAndSet(false)) {
                    action.run();
                }
            }
        });
    }

    /** Some of the statements are read for a rule as it fires. */
    @Test
    void whicheverStatementFailsTheDatabaseIsBlamedAndNothingIsPosted() {
        put("@", HYDRO + remote("@s", "@t"));
        List<String> reads = List.of(read("@", period(0, 0, 1200)), read("@s", period(0, 1000, 0)));
        int failures = 0;
        while (due("@s").isEmpty()) {
            AtomicInteger left = new AtomicInteger(++failures);
            Runnable fail = () -> {
                if (left.decrementAndGet() == 0) {
                    throw new UnableToExecuteStatementException(new SQLTransientConnectionException(), null);
                }
            };
            assertThatThrownBy(() -> beforeEachStatement(fail, () -> cycle(reads, null)))
                    .isInstanceOf(Unavailable.class);
        }
        assertThat(List.of(due("@"), due("@s"))).containsExactly("0", "20");
    }

    private <T> T beforeEachStatement(Runnable action, Supplier<T> work) {
        Jdbi jdbi = database.withHandle(Handle::getJdbi);
        jdbi.setSqlLogger(new SqlLogger() {
            @Override
            public void logBeforeExecution(StatementContext context) {
                action.run();
            }
        });
        try {
            return work.get();
        } finally {
            jdbi.setSqlLogger(SqlLogger.NOP_SQL_LOGGER);
        }
    }

    void afterTheFirstBill(List<String> reads, Runnable action) {
        Cycle cycle = Cycle.of(yaml("reads: " + reads), false);
        Postings.Receipts receipts = new Postings(database, CLOCK)
                .post(cycle, Fixtures.CALCULATOR, null, "clerk", done -> {
                    if (done == 1) {
                        action.run();
                    }
                });
        assertThat(receipts.refused()).isEmpty();
    }

    static String read(String account, String periods) {
        return "{account: %s, periods: [%s]}".formatted(account, periods);
    }

    private JsonNode cycle(List<String> reads, String key) {
        try {
            return answer(Cycle.of(yaml("reads: " + reads), false), key);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private JsonNode answer(Cycle cycle, String key) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Postings(database, CLOCK)
                .post(cycle, Fixtures.CALCULATOR, key, "clerk", done -> {})
                .writeTo(out);
        return Nodes.tree(out.toString(StandardCharsets.UTF_8));
    }
}
