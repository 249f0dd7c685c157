package org.leafbill;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafbill.input.Dates;

/** The parts of a made-up community solar project with net crediting, as JSON. Months count from March 2026. */
public final class ExampleCommunity {
    public static final String RATES = """
            {"pricing": "non-hourly", "charges": [{"code": "customer", "perBill": 20}, {"code": "energy", "perKwh": 0.1}]}""";

    private ExampleCommunity() {}

    public static LocalDate day(int month) {
        return LocalDate.of(2026, 3, 1).plusMonths(month);
    }

    /** The host's fields, with no braces round them. */
    public static String host(String id) {
        return """
                "account": {"id": "%s", "utility": "national-grid", "option": "cdg", "installedOn": "2021-05-10", "attributes":
                  {"technology": "solar", "eligibleOn": "2020-03-01", "voltage": "secondary", "tranche": "1", "netCrediting": true}},
                "rates": %s,
                "statements": {"capacity-1": [{"from": "2017-01-01", "value": 0.01}], "drv": [{"from": "2017-01-01", "value": 60}],
                  "environmental": [{"from": "2017-01-01", "value": 0.03}],
                  "community-credit": [{"from": "2017-01-01", "value": 0.02, "for": {"tranche": "1"}}]}""".formatted(id, RATES);
    }

    /** A subscriber's own terms, with no braces round them. */
    public static String subscriber(String id) {
        return """
                "account": {"id": "%s", "serviceClass": "1", "attributes": {"savingsRate": 0.1}}, "rates": %s""".formatted(id, RATES);
    }

    /** The host's months from {@code first} on: it exports each of these kWh in that month's first hour, at $0.04. */
    public static String exports(int first, int... kwh) {
        List<Integer> hours = new ArrayList<>();
        for (int i = 0; i < kwh.length; i++) {
            hours.add(kwh[i]);
            long length = Duration.between(Dates.midnight(day(first + i)), Dates.midnight(day(first + i + 1)))
                    .toHours();
            hours.addAll(Collections.nCopies((int) length - 1, 0));
        }
        return """
                "periods": [%s], "intervals": {"start": "%s", "minutes": 60, "deliveredKwh": %s, "receivedKwh": %s},
                "prices": {"start": "%s", "series": {"lbmp": %s}}""".formatted(
                        periods(first, first + kwh.length, month -> ""),
                        day(first),
                        Collections.nCopies(hours.size(), 0),
                        hours,
                        day(first),
                        Collections.nCopies(hours.size(), "0.04"));
    }

    /** A subscriber's months from {@code first} up to {@code end}. */
    public static String usage(int first, int end, IntFunction<Integer> kwh) {
        return "\"periods\": [" + periods(first, end, month -> ", \"deliveredKwh\": " + kwh.apply(month)) + "]";
    }

    private static String periods(int first, int end, IntFunction<String> more) {
        return IntStream.range(first, end)
                .mapToObj(month ->
                        "{\"from\": \"%s\", \"to\": \"%s\"%s}".formatted(day(month), day(month + 1), more.apply(month)))
                .collect(Collectors.joining(","));
    }
}
