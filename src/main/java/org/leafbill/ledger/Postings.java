package org.leafbill.ledger;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.explain.Warning;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Problem;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Signature;
import org.leafbill.store.Database;
import org.leafbill.store.Dialect;

/**
 * Posts a billing cycle. Each group is posted whole or not at all, and many groups share one commit. With a key, a cycle
 * that was cut short takes up where it stopped.
 */
public final class Postings {
    /** A cycle with more bills than this is a job. */
    public static final int MOST_IN_ONE_CALL = 20_000;

    /** How the refusal starts of an account that has no fault of its own. */
    public static final String HELD_BACK = "Nothing of this account's group was posted, because the read of ";
    /** The advice for reads of which only some are new. */
    public static final String ONLY_NEW = "send it again with onlyNew=true";

    private static final int BILLS_IN_ONE_COMMIT = 2_000;
    private static final int BILLS_IN_ONE_READ = 500;
    private static final String LATE = "A read of the group came late. The amount due is the same.";

    private final Database database;
    private final Clock clock;

    /**
     * An account whose reads were not posted.
     *
     * @param status what posting its reads alone would have answered, or 409 if the fault is another's of its group
     * @param rebill on one account of a group, the rebill that would post the group's reads
     */
    public record Unposted(
            String account,
            int status,
            String detail,
            List<Fault> errors,
            @Nullable Object rebill) {}

    /** Where a bill is. */
    private record Shelfmark(String book, long number) {}

    /** What one commit dealt with. */
    private record Portion(List<String> accounts, List<Shelfmark> bills, List<Unposted> refused) {
        Portion() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** What came of a cycle. The bills stay in the database until they are written out. */
    public final class Receipts {
        private final List<Portion> portions;

        private Receipts(List<Portion> portions) {
            this.portions = portions;
        }

        public long posted() {
            return portions.stream().mapToLong(portion -> portion.bills.size()).sum();
        }

        public List<Unposted> refused() {
            return portions.stream()
                    .flatMap(portion -> portion.refused.stream())
                    .toList();
        }

        /** Writes {@code bills}, each group's in the order of calculation, and {@code refused}. */
        public void writeTo(OutputStream out) throws IOException {
            List<Shelfmark> marks =
                    portions.stream().flatMap(portion -> portion.bills.stream()).toList();
            out.write("{\"bills\":[".getBytes(StandardCharsets.UTF_8));
            for (int first = 0; first < marks.size(); first += BILLS_IN_ONE_READ) {
                List<Shelfmark> some = marks.subList(first, Math.min(marks.size(), first + BILLS_IN_ONE_READ));
                String texts = database.withHandle(sql -> texts(sql, some));
                out.write(((first == 0 ? "" : ",") + texts).getBytes(StandardCharsets.UTF_8));
            }
            out.write(("],\"refused\":" + Json.write(refused()) + "}").getBytes(StandardCharsets.UTF_8));
        }
    }

    public Postings(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Posts every group that can be. {@code progress} hears how many bills have been worked out, and may throw to stop. */
    public Receipts post(Cycle cycle, Calculator calculator, @Nullable String key, String by, LongConsumer progress) {
        String kept = key == null ? null : spelling(new IdempotencyKey(key));
        Runs runs = database.withHandle(sql -> new Runs(cycle, new Directory(sql)));
        Pass pass = new Pass(cycle, runs, calculator, kept, new Signature(by, clock.instant(), LATE), progress);

        while (runs.next() != null) {
            database.inTransaction(pass::commitSome);
        }
        if (!pass.unsaved.accounts.isEmpty()) {
            pass.portions.add(pass.unsaved);
        }
        return new Receipts(pass.portions);
    }

    /** What is odd enough about a cycle's periods to ask about before posting it. Each names its account. */
    public List<Warning> doubts(Cycle cycle) {
        LocalDate today = Dates.dayOf(clock.instant());
        return database.withHandle(sql -> {
            Directory directory = new Directory(sql);
            return cycle.accounts().stream()
                    .flatMap(id -> soundReads(cycle, id, directory).stream())
                    .flatMap(read -> read.doubts(today).stream()
                            .map(doubt -> new Warning(doubt.code(), read.account() + ": " + doubt.text())))
                    .toList();
        });
    }

    private static List<Read> soundReads(Cycle cycle, String id, Directory directory) {
        try {
            return cycle.reads(id, directory);
        } catch (Refusal reportedWithItsGroup) {
            return List.of();
        }
    }

    private String spelling(IdempotencyKey key) {
        return key.among(database.withHandle(
                sql -> sql.createQuery("SELECT request_key FROM posting_key WHERE request_key IN (:bare, :quoted)")
                        .bind("bare", key.bare())
                        .bind("quoted", key.quoted())
                        .mapTo(String.class)
                        .list()));
    }

    private static String texts(Handle sql, List<Shelfmark> marks) {
        List<String> books = marks.stream().map(Shelfmark::book).toList();
        List<Long> numbers = marks.stream().map(Shelfmark::number).toList();
        return sql.createQuery("""
                        SELECT (SELECT bill FROM posted_bill b WHERE b.book = m.book AND b.number = m.number)
                        FROM UNNEST(CAST(:books AS VARCHAR ARRAY), CAST(:numbers AS BIGINT ARRAY))
                            WITH ORDINALITY AS m (book, number, place)
                        ORDER BY m.place""")
                .bindArray("books", String.class, books)
                .bindArray("numbers", Long.class, numbers)
                .mapTo(String.class)
                .collect(Collectors.joining(","));
    }

    /** One pass through a cycle. */
    private static final class Pass {
        final List<Portion> portions = new ArrayList<>();

        /** Refusals wait here until some bill is posted, so that a cycle which posts nothing does not use up its key. */
        Portion unsaved = new Portion();

        private final Cycle cycle;
        private final Runs runs;
        private final Calculator calculator;
        private final @Nullable String key;
        private final String hash;
        private final Signature signature;
        private final LongConsumer progress;
        private final Set<String> done = new HashSet<>();
        private long worked;

        /** How many of the unsaved refusals are from earlier transactions. */
        private int waiting;

        Pass(
                Cycle cycle,
                Runs runs,
                Calculator calculator,
                @Nullable String key,
                Signature signature,
                LongConsumer progress) {
            this.cycle = cycle;
            this.runs = runs;
            this.calculator = calculator;
            this.key = key;
            this.hash = key == null ? "" : cycle.hash();
            this.signature = signature;
            this.progress = progress;
        }

        boolean commitSome(Handle sql) {
            if (key != null) {
                catchUp(sql, key);
            }
            for (Deque<List<String>> run = runs.next(); run != null && hasRoom(); run = runs.next()) {
                postSome(sql, run);
            }
            if (unsaved.accounts.isEmpty() || (unsaved.bills.isEmpty() && portions.isEmpty())) {
                waiting = unsaved.refused.size();
                sql.rollback();
                return false;
            }
            portions.add(unsaved);
            if (key != null) {
                sql.createUpdate("INSERT INTO posting_part (request_key, part, request_hash, outcome) "
                                + "VALUES (:key, :part, :hash, :outcome)")
                        .bind("key", key)
                        .bind("part", portions.size())
                        .bind("hash", hash)
                        .bind("outcome", Json.write(unsaved))
                        .execute();
            }
            unsaved = new Portion();
            waiting = 0;
            return true;
        }

        /** Takes the key's lock, and learns what an earlier or a rival request with it has done. */
        private void catchUp(Handle sql, String name) {
            sql.createUpdate(Dialect.of(sql).insertUnlessPresent("posting_key", "request_key", "recorded_by"))
                    .bind("key", name)
                    .bind("value", signature.by())
                    .execute();
            sql.createQuery("SELECT 1 FROM posting_key WHERE request_key = :key FOR UPDATE")
                    .bind("key", name)
                    .mapTo(Integer.class)
                    .list();
            List<KeptAnswer> parts = sql.createQuery("SELECT request_hash, outcome AS answer FROM posting_part "
                            + "WHERE request_key = :key AND part > :known ORDER BY part")
                    .bind("key", name)
                    .bind("known", portions.size())
                    .map(KeptAnswer::of)
                    .list();
            for (KeptAnswer part : parts) {
                Portion portion = Nodes.stored(part.to(hash), Portion.class);
                portions.add(portion);
                done.addAll(portion.accounts);
            }
            unsaved.accounts.removeIf(done::contains);
            unsaved.refused.removeIf(refused -> done.contains(refused.account));
            waiting = unsaved.refused.size();
        }

        private boolean hasRoom() {
            return unsaved.bills.size() + unsaved.refused.size() - waiting < BILLS_IN_ONE_COMMIT;
        }

        /** Takes groups off the front of a run, and posts them. */
        private void postSome(Handle sql, Deque<List<String>> run) {
            List<String> ids = undone(run.stream().flatMap(List::stream).toList());
            Directory directory = new Directory(sql);
            directory.prepare(ids);
            if (runs.regrouped(ids, directory)) {
                return;
            }
            Pending kept = new Pending(sql, false);
            do {
                List<String> group = undone(run.remove());
                if (!group.isEmpty()) {
                    post(directory, kept, group);
                }
            } while (!run.isEmpty() && hasRoom());
            kept.keep();
        }

        private List<String> undone(List<String> ids) {
            return ids.stream().filter(id -> !done.contains(id)).toList();
        }

        private void post(Directory directory, Pending kept, List<String> group) {
            unsaved.accounts.addAll(group);
            Settlement settlement = new Settlement(directory, calculator, signature, Settlement.Licence.POSTING, false);
            Map<String, Refusal> refusals = new LinkedHashMap<>();
            Map<String, List<Read>> reads = new LinkedHashMap<>();
            for (String id : group) {
                try {
                    List<Read> own = cycle.reads(id, directory);
                    if (!own.isEmpty()) {
                        settlement.add(own);
                        reads.put(id, own);
                    }
                } catch (Refusal refusal) {
                    refusals.put(id, refusal);
                }
            }
            try {
                if (refusals.isEmpty()) {
                    unsaved.bills.addAll(settle(settlement, reads));
                    kept.adopt(settlement.pending);
                    return;
                }
            } catch (Refusal refusal) {
                refusal.faults().stream()
                        .collect(Collectors.groupingBy(
                                fault -> Objects.requireNonNullElse(cycle.accountAt(fault), group.get(0)),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((id, own) -> refusals.put(
                                id, new Refusal(refusal.kind(), own, refusals.isEmpty() ? refusal.rebill() : null)));
            }
            settlement.pending.discard();
            String cause =
                    HELD_BACK + Spelling.quote(refusals.keySet().iterator().next()) + " was refused.";
            for (String id : group) {
                Refusal own = refusals.getOrDefault(id, Refusal.of(Refusal.Kind.CONFLICT, cycle.pointer(id), cause));
                Problem problem = Problem.of(own.retold(cycle::locate));
                unsaved.refused.add(
                        new Unposted(id, problem.status(), problem.detail(), problem.errors(), own.rebill()));
            }
        }

        private List<Shelfmark> settle(Settlement settlement, Map<String, List<Read>> reads) {
            List<Shelfmark> bills = new ArrayList<>();
            settlement.settle(issued -> {
                if (issued.asked()) {
                    bills.add(new Shelfmark(
                            issued.posted().book(), issued.posted().number()));
                    progress.accept(++worked);
                }
            });
            List<Fault> forbidden =
                    settlement.forbidden("", "These reads come before", "Send the same reads as a rebill.");
            if (!forbidden.isEmpty()) {
                List<Node.Fields> all = reads.values().stream()
                        .flatMap(List::stream)
                        .map(read -> read.document().with("account", Nodes.text(read.account())))
                        .toList();
                throw Rebiller.offering(
                        settlement,
                        reads.keySet().iterator().next(),
                        Node.Fields.empty().with("reads", Nodes.items(all)),
                        "Reads came late.",
                        forbidden);
            }
            return bills;
        }
    }
}
