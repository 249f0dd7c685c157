package org.leafbill.ledger;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leafbill.Fixtures;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.input.Json;

/**
 * What the ledger should hold, kept in the simplest way: each account's changes and reads, billed month by month in
 * stateless requests. Two hosts share three satellites, and one account stands alone. All rates are examples.
 */
final class LedgerModel {
    static final int MONTHS = 6;
    static final List<String> HOSTS = List.of("a", "b");
    static final List<String> SATELLITES = List.of("s", "t", "u");
    static final List<String> ACCOUNTS = List.of("a", "b", "s", "t", "u", "x");

    /** What each month's request gave, since most are asked again after the next command. */
    private final Map<String, List<Bill>> answers;

    final String prefix;
    final boolean pooled;
    final String crediting;
    final Map<String, List<Edit>> edits = new HashMap<>();
    final Map<String, Integer> closures = new HashMap<>();
    final Map<String, List<Integer>> reads = new HashMap<>();

    /** A change of terms from a month; null fields are not named. Month -1 is the start. */
    record Edit(int number, int month, String energy, String supply, List<String> satellites, boolean whole) {
        Edit from(int other) {
            return new Edit(number, other, energy, supply, satellites, whole);
        }
    }

    LedgerModel(String prefix, boolean pooled, String crediting) {
        this(prefix, pooled, crediting, new HashMap<>());
        for (String account : ACCOUNTS) {
            List<String> named = account.equals("a") ? List.of("s", "t") : account.equals("b") ? List.of("u") : null;
            edits.put(account, new ArrayList<>(List.of(new Edit(1, -1, "0.04", "company", named, true))));
            reads.put(account, new ArrayList<>());
        }
    }

    private LedgerModel(String prefix, boolean pooled, String crediting, Map<String, List<Bill>> answers) {
        this.prefix = prefix;
        this.pooled = pooled;
        this.crediting = crediting;
        this.answers = answers;
    }

    LedgerModel copy() {
        LedgerModel copy = new LedgerModel(prefix, pooled, crediting, answers);
        edits.forEach((account, own) -> copy.edits.put(account, new ArrayList<>(own)));
        reads.forEach((account, own) -> copy.reads.put(account, new ArrayList<>(own)));
        copy.closures.putAll(closures);
        return copy;
    }

    static LocalDate day(int month) {
        return LocalDate.of(2019, 1, 1).plusMonths(month);
    }

    /** A host or a lone account exports its read, and uses a little; a satellite only uses. */
    static Map<String, Object> period(String account, int month, int kwh) {
        boolean satellite = SATELLITES.contains(account);
        return Map.of(
                "from",
                day(month),
                "to",
                day(month + 1),
                "deliveredKwh",
                satellite ? kwh : 400,
                "receivedKwh",
                satellite ? 0 : kwh);
    }

    /** The last change, by date and then by number, that names a field. */
    <T> T on(String account, int month, Function<Edit, T> field) {
        return edits.get(account).stream()
                .filter(edit -> edit.month <= month && field.apply(edit) != null)
                .max(Comparator.comparing(Edit::month).thenComparing(Edit::number))
                .map(field)
                .orElse(null);
    }

    /** An edit as a document. A satellite's option counts only while it has no host, and only {@code u} has one. */
    Map<String, Object> document(String account, Edit edit) {
        Map<String, Object> terms = new HashMap<>();
        Map<String, Object> fields = new HashMap<>();
        if (edit.whole && !account.equals("s") && !account.equals("t")) {
            String option = HOSTS.contains(account) ? "micro-hydro" : "solar-non-residential";
            fields.putAll(Map.of("utility", "nyseg", "option", option, "installedOn", "2015-03-01"));
        }
        Optional.ofNullable(edit.supply).ifPresent(supply -> fields.put("supply", supply));
        terms.put("account", fields);
        if (edit.energy != null) {
            terms.put("rates", rates(edit.energy));
        }
        if (edit.satellites != null) {
            List<Object> seats = new ArrayList<>(List.of(idle(account)));
            edit.satellites.forEach(id -> seats.add(seat(Map.of("account", Map.of("id", prefix + id)), "0.3")));
            terms.put("remote", Map.of("crediting", crediting, "satellites", seats));
        }
        return terms;
    }

    /** Each account's amounts due and then each book's balance, or null if no ledger should hold this. */
    Map<String, List<String>> outcome() {
        Map<String, List<String>> outcome = new TreeMap<>();
        ACCOUNTS.forEach(account -> outcome.put(account, new ArrayList<>()));
        Map<String, Carried> credit = new HashMap<>();
        for (int month = 0; month <= MONTHS; month++) {
            for (String account : ACCOUNTS) {
                List<String> hosts = hosts(account, month);
                if (hosts.size() > 1 || reads.get(account).size() > closures.getOrDefault(account, MONTHS)) {
                    return null;
                }
                Map<String, Object> request = hosts.isEmpty() ? request(account, month) : null;
                if (request != null) {
                    request.put("opening", credit.getOrDefault(account, opening(account)));
                    List<Bill> bills = bill(request);
                    bills.forEach(bill -> outcome.get(bill.account().substring(prefix.length()))
                            .add(bill.amountDue().toPlainString()));
                    credit.put(account, bills.get(bills.size() - 1).carried());
                }
            }
        }
        Stream.of("a", "b", "x")
                .forEach(book -> outcome.put(
                        book + " holds",
                        List.of(credit.getOrDefault(book, opening(book)).inWords())));
        return outcome;
    }

    Carried opening(String account) {
        boolean kwh = account.equals("x") || crediting.equals("volumetric");
        return account.equals("a") || account.equals("x")
                ? Carried.of(Map.of(kwh ? Pocket.kwh("all") : Pocket.of(Pocket.DOLLARS), new BigDecimal("90.00")), null)
                : Carried.NOTHING;
    }

    private List<String> hosts(String account, int month) {
        return HOSTS.stream()
                .filter(host -> on(host, month, Edit::satellites).contains(account))
                .toList();
    }

    /** One book's month, or null if it has no bill. A satellite with no host is priced as a generator that exports nothing. */
    private Map<String, Object> request(String book, int month) {
        boolean billed = month < reads.get(book).size();
        int governing =
                billed || reads.get(book).isEmpty() ? month : reads.get(book).size() - 1;
        Map<String, Object> request = customer(book, month, governing);
        Map<String, Object> account = new HashMap<>(Map.of("utility", "nyseg", "installedOn", "2015-03-01"));
        account.putAll(fields(book, month, governing));
        account.put("option", HOSTS.contains(book) ? "micro-hydro" : "solar-non-residential");
        request.put("account", account);
        if (!HOSTS.contains(book)) {
            return billed ? request : null;
        }
        List<Object> seats = new ArrayList<>(List.of(idle(book)));
        for (String id : on(book, month, Edit::satellites)) {
            billed |= month < reads.get(id).size();
            seats.add(seat(
                    customer(id, month, month),
                    on(book, governing, Edit::satellites).contains(id) ? "0.3" : "0"));
        }
        request.put("remote", Map.of("crediting", crediting, "satellites", seats));
        return billed ? request : null;
    }

    private Map<String, Object> customer(String id, int month, int termsMonth) {
        List<Integer> own = reads.get(id);
        return new HashMap<>(Map.of(
                "account", fields(id, month, termsMonth),
                "rates", rates(on(id, termsMonth, Edit::energy)),
                "periods", month < own.size() ? List.of(period(id, month, own.get(month))) : List.of()));
    }

    /** An account whose final read is yet to come is still open, which a request can only say by leaving the day out. */
    private Map<String, Object> fields(String id, int month, int termsMonth) {
        Map<String, Object> fields =
                new HashMap<>(Map.of("id", prefix + id, "supply", on(id, termsMonth, Edit::supply)));
        Integer closure = closures.get(id);
        if (closure != null && (closure <= month || month < reads.get(id).size())) {
            fields.put("closedOn", day(closure));
        }
        return fields;
    }

    /** A satellite that is never billed, so that a host always has one. */
    private Object idle(String host) {
        return seat(Map.of("account", Map.of("id", prefix + host + "0"), "rates", rates("0.04")), "0.05");
    }

    private Map<String, Object> seat(Map<String, Object> fields, String share) {
        Map<String, Object> seat = new HashMap<>(fields);
        if (!pooled) {
            seat.put("share", share);
        }
        return seat;
    }

    private static Object rates(String energy) {
        return Map.of(
                "pricing",
                "non-hourly",
                "charges",
                List.of(
                        Map.of("code", "customer", "perBill", "20"),
                        Map.of("code", "energy", "perKwh", energy),
                        Map.of("code", "supply", "perKwh", "0.06")));
    }

    private List<Bill> bill(Map<String, Object> request) {
        ObjectNode tree = Json.mapper().valueToTree(request);
        tree.at("/remote/satellites").forEach(seat -> ((ObjectNode) seat).withArray("periods"));
        return answers.computeIfAbsent(
                tree.toString(),
                text -> List.copyOf(Fixtures.CALCULATOR.bill(Nodes.parse(text)).bills()));
    }
}
