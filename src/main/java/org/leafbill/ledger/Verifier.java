package org.leafbill.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.store.Database;

/**
 * Proves that each book balances, and that every bill ever posted recomputes from its stored input and rule hash. It
 * takes no lock: a book is read as it stood at one count of its bills.
 */
public final class Verifier {
    private static final List<String> FIGURES = List.of(
            "account",
            "from",
            "to",
            "lines",
            "totalCharges",
            "creditApplied",
            "amountDue",
            "paidOut",
            "carried",
            "movement",
            "rulesHash");

    private final Calculator calculator;
    private final Faults faults = new Faults();
    private long bills;
    private long entries;

    /** What was verified, and everything that did not hold. */
    public record Result(boolean clean, int books, long bills, long entries, List<Fault> faults) {}

    private Verifier(Calculator calculator) {
        this.calculator = calculator;
    }

    public static Result verify(Database database, Calculator calculator) {
        return verify(database, calculator, host -> true);
    }

    /** Verifies only the books whose host passes. */
    static Result verify(Database database, Calculator calculator, Predicate<String> wanted) {
        Verifier verifier = new Verifier(calculator);
        List<String> hosts = database
                .read(connection -> new Sql(connection)
                        .list("SELECT id FROM ledger_account WHERE id = book ORDER BY id", row -> row.getString(1)))
                .stream()
                .filter(wanted)
                .toList();
        for (String host : hosts) {
            database.read(connection -> verifier.book(new Book(new Sql(connection), host)));
        }
        return new Result(
                !verifier.faults.any(), hosts.size(), verifier.bills, verifier.entries, verifier.faults.list());
    }

    private Book book(Book book) throws SQLException {
        long count = book.count();
        List<Posted> all = book.sql.list(
                "SELECT " + Posted.COLUMNS + " FROM posted_bill b WHERE b.book = ? ORDER BY b.number",
                Posted::of,
                book.host);
        if (all.size() > book.count()
                || all.stream().filter(posted -> posted.number() <= count).count() != count) {
            faults.add(
                    "",
                    "The book of " + Spelling.quote(book.host) + " should have " + count + " bills, but has "
                            + all.size() + ".");
        }
        Set<Long> reversed = Set.copyOf(book.sql.list(
                "SELECT bill FROM reversal WHERE book = ? AND posting <= ?", row -> row.getLong(1), book.host, count));
        Map<Pocket, BigDecimal> held = new LinkedHashMap<>();
        Map<String, Instant> billedTo = new HashMap<>();
        for (Posted posted : all.stream().filter(each -> each.number() <= count).toList()) {
            bills++;
            try {
                boolean live = !reversed.contains(posted.number());
                Instant end = live ? billedTo.put(posted.account(), posted.to()) : null;
                if (end != null && !end.equals(posted.from())) {
                    fault(posted, "does not start where the account's last bill ends.");
                }
                bill(book, posted, live ? held : null);
            } catch (Refusal refusal) {
                fault(posted, "cannot be recomputed. " + refusal.faults().get(0).detail());
            }
        }
        return book;
    }

    /** {@code held} is what the book's live bills have left so far; null for a reversed bill. */
    private void bill(Book book, Posted posted, @Nullable Map<Pocket, BigDecimal> held) throws SQLException {
        List<Entry> stored = posted.entries(book.sql, false);
        List<Entry> undoing = posted.entries(book.sql, true);
        entries += stored.size() + undoing.size();
        boolean reversedNow = held == null || posted.isReversed(book.sql);
        if ((held == null || !undoing.isEmpty())
                && !(reversedNow
                        && undoing.equals(stored.stream().map(Entry::reversed).toList()))) {
            fault(posted, "has reversing entries that do not undo its own.");
        }
        String holder = Entry.creditOf(book.host);
        if (held != null) {
            stored.forEach(entry -> held.merge(entry.pocket(), entry.changeFor(holder), BigDecimal::add));
        }
        JsonNode answered = Nodes.tree(posted.json(book.sql));
        Node.Fields context = posted.context(book.sql);
        Bill again = calculator
                .bill(Book.withRead(context, posted.read(book.sql)).with("rules", pin(answered)))
                .bills()
                .get(0);
        JsonNode recomputed = Nodes.tree(Json.write(again));
        List<String> differing = FIGURES.stream()
                .filter(name -> !answered.path(name).equals(recomputed.path(name)))
                .toList();
        if (!differing.isEmpty()
                || !answered.path("schedule")
                        .path("hash")
                        .equals(recomputed.path("schedule").path("hash"))) {
            fault(
                    posted,
                    "recomputes differently, in " + (differing.isEmpty() ? "its rate schedule" : Words.all(differing))
                            + ".");
        }
        List<Entry> own =
                Entry.of(book.host, again, Nodes.credit(context.fields().get("opening")), "", "");
        int adjustments = stored.size() - own.size();
        if (adjustments < 0
                || !stored.subList(adjustments, stored.size()).equals(own)
                || !stored.stream()
                        .limit(adjustments)
                        .allMatch(entry -> Set.of("opening", "converted").contains(entry.kind()))) {
            fault(posted, "has entries that are not those of its credit movement.");
        }
        if (held != null && !balances(held, again.carried())) {
            fault(
                    posted,
                    "carries " + again.carried().inWords() + ", which is not what the ledger's entries add up to.");
            held.clear();
            held.putAll(again.carried().balances());
        }
    }

    private static boolean balances(Map<Pocket, BigDecimal> held, Carried carried) {
        return held.values().stream().allMatch(amount -> amount.signum() >= 0)
                && Statement.credit(held).sameBalances(carried);
    }

    /** Names the very rules and rate schedule that made the bill. */
    private static Node pin(JsonNode bill) {
        JsonNode schedule = bill.path("schedule");
        return Json.node(Map.of(
                "hash",
                bill.path("rulesHash").asText(),
                "schedules",
                schedule.isObject()
                        ? Map.of(
                                schedule.path("serviceClass").asText(),
                                schedule.path("revision").asInt())
                        : Map.of()));
    }

    private void fault(Posted posted, String what) {
        faults.add(
                "",
                "Bill " + posted.number() + " of " + Spelling.quote(posted.account()) + ", to "
                        + Dates.dayOf(posted.to()) + ", " + what);
    }
}
