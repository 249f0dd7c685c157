package org.leafbill.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/**
 * Works out a book's bills from some point on, with new or corrected reads among them. Each is one stateless request
 * that opens with what the bill before it carried, which is why the results equal those of one long request.
 */
final class Replay {
    private static final Pattern SATELLITE = Pattern.compile("^/remote/satellites/0(?=/|$)");

    private final Book book;
    private final Calculator calculator;
    private final List<Posted> live;
    private final List<Read> reads = new ArrayList<>();
    private final List<Worked> worked = new ArrayList<>();
    private int start;
    private Carried held = Carried.NOTHING;
    private @Nullable Terms hostTerms;

    /** One bill, with what is stored to recompute it. */
    record Worked(Read read, Node.Fields context, Bill bill, String json, List<Entry> entries) {}

    /** The live bills that no longer stand, and those to post after the ones that do. */
    record Plan(List<Posted> reversed, List<Worked> posted) {}

    private Replay(Book book, Calculator calculator) throws SQLException {
        this.book = book;
        this.calculator = calculator;
        this.live = book.live();
    }

    /**
     * Plans one account's reads, each taking the place of any bill that it overlaps.
     *
     * @param again bills of any account that end after this are worked out afresh; with null, only those that must be
     */
    static Plan plan(Book book, Calculator calculator, String account, List<Read> fresh, @Nullable Instant again)
            throws SQLException {
        if (book.terms(book.host).get(0).needHost()) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "",
                    "This account has no option of its own and no host. Give it a utility and option, or name it among a host's satellites.");
        }
        Replay replay = new Replay(book, calculator);
        replay.gather(account, fresh, again);
        return replay.run();
    }

    private void gather(String account, List<Read> fresh, @Nullable Instant again) throws SQLException {
        Predicate<Posted> replaced = old -> !fresh.isEmpty()
                && old.account().equals(account)
                && old.to().isAfter(fresh.get(0).from())
                && old.from().isBefore(fresh.get(fresh.size() - 1).to());
        Predicate<Posted> stale = replaced.or(old -> again != null && old.to().isAfter(again));
        int firstStale = IntStream.range(0, live.size())
                .filter(i -> stale.test(live.get(i)))
                .findFirst()
                .orElse(live.size());
        LocalDate firstDay = Stream.concat(
                        fresh.stream().map(Read::billedOn),
                        live.stream().skip(firstStale).map(Posted::billedOn))
                .min(Comparator.naturalOrder())
                .orElseThrow(
                        () -> Refusal.invalid("/from", "No bill ends after this date, so there is nothing to rebill."));
        start = (int)
                live.stream().filter(old -> old.billedOn().isBefore(firstDay)).count();
        Map<LocalDate, List<Read>> byDay = new TreeMap<>();
        for (Posted old : live.subList(start, live.size())) {
            if (!replaced.test(old)) {
                byDay.computeIfAbsent(old.billedOn(), day -> new ArrayList<>()).add(old.read(book.sql));
            }
        }
        fresh.forEach(read ->
                byDay.computeIfAbsent(read.billedOn(), day -> new ArrayList<>()).add(read));
        for (List<Read> day : byDay.values()) {
            reads.addAll(inOrder(day));
        }
        requireUnbroken(account);
        while (start < firstStale && isSameBill(live.get(start), reads.get(0))) {
            start++;
            reads.remove(0);
        }
    }

    /** Lets the rules order one day's bills, by putting them all in one trial request. */
    private List<Read> inOrder(List<Read> day) throws SQLException {
        day.sort(Comparator.comparing(Read::from));
        Map<String, Read> firsts = new HashMap<>();
        day.forEach(read -> firsts.putIfAbsent(read.account(), read));
        if (firsts.size() == 1) {
            return day;
        }
        Read host = firsts.get(book.host);
        Node.Fields trial =
                book.request(book.terms(book.host, host == null ? day.get(0).billedOn() : host.firstDay()), id -> null);
        List<Node.Fields> satellites = new ArrayList<>();
        for (Read read : firsts.values()) {
            if (!read.account().equals(book.host)) {
                Node.Fields own =
                        Nodes.only(book.terms(read.account(), read.firstDay()).document(), "account", "rates");
                satellites.add(Nodes.merged(own, read.document()));
            }
        }
        trial = Nodes.withSatellites(host == null ? trial : Book.withRead(trial, host), satellites);
        try {
            List<String> order =
                    calculator.bill(trial).bills().stream().map(Bill::account).toList();
            day.sort(Comparator.comparing(read -> order.indexOf(read.account())));
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.kind(),
                    refusal.faults().stream()
                            .map(fault -> new Fault(
                                    "", "Among the bills of " + day.get(0).billedOn() + ": " + fault.detail()))
                            .toList());
        }
        return day;
    }

    /** The account's periods must follow one another, in the order of billing too. */
    private void requireUnbroken(String account) {
        Instant end = live.subList(0, start).stream()
                .filter(old -> old.account().equals(account))
                .map(Posted::to)
                .reduce((earlier, later) -> later)
                .orElse(null);
        for (Read read :
                reads.stream().filter(each -> each.account().equals(account)).toList()) {
            if (end != null && !end.equals(read.from())) {
                throw Refusal.of(
                        Refusal.Kind.CONFLICT,
                        read.pointer() == null ? "/periods" : read.pointer() + "/from",
                        "This leaves a gap, or bills periods out of order: one ends at " + Dates.show(end)
                                + ", and the next to be billed starts at " + Dates.show(read.from()) + ".");
            }
            end = read.to();
        }
    }

    private Plan run() throws SQLException {
        if (start > 0) {
            held = live.get(start - 1).carried(book.sql);
        }
        for (Posted old : live.subList(0, start)) {
            hostTerms = old.account().equals(book.host) ? book.terms(book.host, Dates.dayOf(old.from())) : hostTerms;
        }
        Faults faults = new Faults();
        for (Read read : reads) {
            try {
                work(read);
            } catch (Refusal refusal) {
                refusal.faults().forEach(fault -> faults.add(placed(fault, read)));
                if (refusal.kind() != Refusal.Kind.INVALID || faults.full()) {
                    throw new Refusal(refusal.kind(), faults.list());
                }
            }
        }
        faults.refuseIfAny();
        int same = 0;
        while (same < worked.size() && start + same < live.size() && stands(live.get(start + same), worked.get(same))) {
            same++;
        }
        return new Plan(live.subList(start + same, live.size()), worked.subList(same, worked.size()));
    }

    private void work(Read read) throws SQLException {
        requireOneSetOfTerms(read);
        boolean isHost = read.account().equals(book.host);
        boolean first = start == 0 && worked.isEmpty();
        Terms terms = isHost || hostTerms == null ? book.terms(book.host, read.firstDay()) : hostTerms;
        Node.Fields context = book.request(
                terms, id -> isHost ? read.billedOn() : id.equals(read.account()) ? read.firstDay() : null);
        if (!isHost && Nodes.satellites(context).isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "",
                    "The host's terms at its last bill before this one do not name this satellite.");
        }
        // Undated opening credit takes its date from the host's first period, so it stays undated until then.
        Carried given = Nodes.credit(book.opening());
        Carried opening = first || (hostTerms == null && given.detail() == null) ? given : held;
        Conversion conversion = isHost && read.firstDay().equals(terms.from())
                ? Conversion.read(Field.root(terms.document(), new Faults()).get("conversion"))
                : null;
        if (conversion != null) {
            Carried converted = conversion.apply(opening, read.firstDay().minusDays(1));
            context = context.with(
                    "notices",
                    Json.node(List.of(
                            Map.of("code", "credit-converted", "text", conversion.explain(opening, converted)))));
            opening = converted;
        }
        context = context.with("opening", Json.node(opening));
        Bill bill = calculator.bill(Book.withRead(context, read)).bills().get(0);
        List<Entry> entries = first || conversion == null
                ? Entry.of(book.host, bill, held, "opening", "the account's opening credit")
                : Entry.of(book.host, bill, held, "converted", conversion.reason());
        worked.add(new Worked(read, context, bill, Json.write(bill), entries));
        held = bill.carried();
        hostTerms = isHost ? terms : hostTerms;
    }

    private void requireOneSetOfTerms(Read read) throws SQLException {
        for (Terms terms : book.terms(read.account())) {
            LocalDate from = terms.from();
            if (from != null && from.isAfter(read.firstDay()) && from.isBefore(Dates.dayOf(read.to()))) {
                throw Refusal.invalid(
                        "/periods/0",
                        "The account's terms change on " + from + ", inside this period. End a period on that day, "
                                + "or record the same terms from the start of this one. "
                                + "A rate that changes inside a period belongs in the rates, with its dates.");
            }
        }
    }

    /** Points a fault of the one-period request at the request that the user sent. */
    private Fault placed(Fault fault, Read read) {
        String pointer = read.account().equals(book.host)
                ? fault.pointer()
                : SATELLITE.matcher(fault.pointer()).replaceFirst("");
        String detail = fault.detail() + (pointer.startsWith("/opening/") ? Conversion.ADVICE : "");
        Integer line = fault.file() == null ? null : fault.line();
        return read.pointer() == null
                ? new Fault("", "In " + read.inWords() + ": " + detail, fault.file(), line)
                : new Fault(pointer.replaceFirst("^/periods/0(?=/|$)", read.pointer()), detail, fault.file(), line);
    }

    private boolean stands(Posted old, Worked again) throws SQLException {
        return isSameBill(old, again.read()) && old.json(book.sql).equals(again.json());
    }

    static boolean isSameBill(Posted old, Read read) {
        return old.account().equals(read.account())
                && old.from().equals(read.from())
                && old.to().equals(read.to());
    }
}
