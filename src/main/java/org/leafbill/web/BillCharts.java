package org.leafbill.web;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafbill.billing.Bill;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Words;
import org.leafbill.formats.bills.BillWords;
import org.leafbill.input.Dates;
import org.leafbill.ledger.Statement;

/** The charts of a run of bills. */
final class BillCharts {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);
    private static final int MOST_FLOWS = 20;

    private BillCharts() {}

    /** {@code account} is the request's own, which for a group is the host. */
    static List<Chart> of(String account, List<Bill> bills) {
        return Stream.of(
                        usage(account, bills),
                        balance(bills, "kWh", Pocket::energy),
                        balance(bills, "$", pocket -> !pocket.energy()),
                        flow(account, "$", sharedAmong(bills)))
                .filter(chart -> !chart.rows().isEmpty())
                .toList();
    }

    private static Chart usage(String account, List<Bill> bills) {
        Map<String, List<Bill>> months = bills.stream()
                .filter(bill -> bill.account().equals(account))
                .collect(Collectors.groupingBy(BillCharts::month, LinkedHashMap::new, Collectors.toList()));
        return new Chart(
                "bars",
                "Usage and exports by month",
                "Each period counts in the month of its middle day.",
                "kWh",
                List.of("Month", "Delivered to the customer", "Exported to the grid"),
                months.entrySet().stream()
                        .map(month -> Chart.row(
                                month.getKey(),
                                Stream.of(
                                        sum(month.getValue(), Bill::deliveredKwh),
                                        sum(month.getValue(), Bill::receivedKwh)),
                                "kWh"))
                        .toList());
    }

    private static Chart balance(List<Bill> bills, String unit, Predicate<Pocket> wanted) {
        Map<Pocket, String> names = new LinkedHashMap<>();
        Map<Pocket, BigDecimal> opening = new HashMap<>();
        bills.get(0).movement().forEach(move -> opening.put(pocket(move), move.opening()));
        Map<String, Map<Pocket, BigDecimal>> days = new LinkedHashMap<>(Map.of("Opening", opening));
        for (Bill bill : bills) {
            bill.movement().stream()
                    .filter(move -> wanted.test(pocket(move)))
                    .filter(move ->
                            move.opening().signum() != 0 || move.carried().signum() != 0)
                    .forEach(move -> names.put(pocket(move), BillWords.balance(move)));
            days.put(bill.billedOn().toString(), bill.carried().balances());
        }
        return new Chart(
                "lines",
                "Credit balance",
                "What is carried after each day's bills.",
                unit,
                Stream.concat(Stream.of("Billed on"), names.values().stream()).toList(),
                days.entrySet().stream()
                        .filter(day -> !names.isEmpty())
                        .map(day -> Chart.row(
                                day.getKey(),
                                names.keySet().stream()
                                        .map(pocket -> day.getValue().getOrDefault(pocket, BigDecimal.ZERO)),
                                unit))
                        .toList());
    }

    /** Where a host's credit went according to its statement, in each unit that it was spent in. */
    static List<Chart> flows(String host, List<Statement.Total> wentTo) {
        return wentTo.stream()
                .collect(Collectors.groupingBy(
                        total -> total.unit().equals(Pocket.KWH) ? "kWh" : "$",
                        TreeMap::new,
                        Collectors.toMap(Statement.Total::name, Statement.Total::amount, BigDecimal::add)))
                .entrySet()
                .stream()
                .map(unit -> flow(host, unit.getKey(), unit.getValue()))
                .toList();
    }

    private static Map<String, BigDecimal> sharedAmong(List<Bill> bills) {
        Map<String, BigDecimal> applied = new LinkedHashMap<>();
        bills.forEach(bill -> applied.merge(bill.account(), bill.creditApplied(), BigDecimal::add));
        return applied.size() > 1 ? applied : Map.of();
    }

    private static Chart flow(String host, String unit, Map<String, BigDecimal> applied) {
        List<Map.Entry<String, BigDecimal>> largest = applied.entrySet().stream()
                .filter(account -> account.getValue().signum() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
        List<Chart.Row> rows = new ArrayList<>();
        largest.stream()
                .limit(MOST_FLOWS)
                .forEach(account -> rows.add(Chart.row(
                        account.getKey() + (account.getKey().equals(host) ? " (host)" : ""),
                        Stream.of(account.getValue()),
                        unit)));
        if (largest.size() > MOST_FLOWS) {
            rows.add(Chart.row(
                    Words.count(largest.size() - MOST_FLOWS, "other account"),
                    Stream.of(sum(largest.subList(MOST_FLOWS, largest.size()), Map.Entry::getValue)),
                    unit));
        }
        return new Chart(
                "flow",
                "Where the host's credit went",
                "The credit that paid each account's bills.",
                unit,
                List.of("Account", "Host's credit"),
                rows);
    }

    private static Pocket pocket(Movement movement) {
        return new Pocket(movement.unit(), movement.timePeriod());
    }

    private static String month(Bill bill) {
        Instant from = Objects.requireNonNull(Dates.moment(bill.from()));
        Instant to = Objects.requireNonNull(Dates.moment(bill.to()));
        return MONTH.format(Dates.dayOf(from.plus(Duration.between(from, to).dividedBy(2))));
    }

    private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> figure) {
        return items.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
