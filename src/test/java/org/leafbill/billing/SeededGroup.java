package org.leafbill.billing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.Fixtures;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Dates;
import org.leafbill.input.Documents;
import org.leafbill.input.Json;

/** A made-up National Grid group over nearly four years, with joins, departures, closures and disbursements. */
final class SeededGroup {
    static final String HOST = "host";
    static final LocalDate INSTALLED = LocalDate.parse("2021-05-10");
    private static final LocalDate START = LocalDate.parse("2026-03-01");
    private static final int BILLS = 9;
    private static final int MONTHS = 5;
    private static final Map<String, Object> RATES = Map.of(
            "pricing",
            "non-hourly",
            "charges",
            List.of(Map.of("code", "customer", "perBill", 20), Map.of("code", "energy", "perKwh", "0.1")));
    private static final Map<String, Object> DEMAND_RATES = Map.of(
            "pricing",
            "non-hourly",
            "charges",
            List.of(Map.of("code", "demand", "perKw", 8), Map.of("code", "energy", "perKwh", "0.03")));

    final boolean community;
    private final Random random;
    private final Map<String, Object> host = new HashMap<>();
    private final List<Map<String, Object>> satellites = new ArrayList<>();
    private final Map<String, List<Map<String, Object>>> periods = new HashMap<>();
    private final int[] received;

    /** Seeds take turns at remote crediting, community generation, and the same with net crediting. */
    SeededGroup(int seed) {
        random = new Random(seed * 7919L);
        community = seed % 3 != 0;
        int hostBills = seed % 2 == 0 ? BILLS : BILLS - 2;
        host.putAll(Map.of(
                "id",
                HOST,
                "utility",
                "national-grid",
                "option",
                community ? "cdg" : "remote-crediting",
                "installedOn",
                INSTALLED,
                "attributes",
                Map.of(
                        "technology",
                        "solar",
                        "voltage",
                        "secondary",
                        "tranche",
                        "1",
                        "topTenKw",
                        3,
                        "netCrediting",
                        seed % 3 == 2,
                        "eligibleOn",
                        seed % 4 < 2 ? "2018-01-01" : "2020-03-01")));
        if (hostBills < BILLS) {
            host.put("closedOn", day(hostBills));
        }
        periods.put(HOST, periods(0, hostBills, 0));
        IntStream.range(0, 5).forEach(this::addSatellite);
        periods.get(HOST).stream()
                .filter(unused -> random.nextInt(5) == 0)
                .forEach(period -> period.put("disburse", Map.of("s0", BigDecimal.valueOf(random.nextInt(1001), 3))));
        received = IntStream.range(0, hoursTo(day(hostBills)))
                .map(hour -> hour % 240 == 12 ? random.nextInt(2000) : 0)
                .toArray();
    }

    List<Bill> bill() {
        return resume(List.of(), null);
    }

    /** Bills what these earlier bills have not. */
    List<Bill> resume(List<Bill> done, @Nullable Carried opening) {
        Map<String, Object> request = new HashMap<>(
                Map.of("account", host, "rates", RATES, "periods", left(HOST, done), "statements", statements()));
        if (opening != null) {
            request.put("opening", opening);
        }
        if (!left(HOST, done).isEmpty()) {
            LocalDate from = (LocalDate) left(HOST, done).get(0).get("from");
            List<Integer> kwh =
                    IntStream.of(received).skip(hoursTo(from)).boxed().toList();
            request.put(
                    "intervals",
                    Map.of("start", from, "minutes", 60, "receivedKwh", kwh, "deliveredKwh", new int[kwh.size()]));
            request.put(
                    "prices",
                    Map.of(
                            "start",
                            from,
                            "series",
                            Map.of(
                                    "lbmp",
                                    kwh.stream()
                                            .map(each -> BigDecimal.valueOf(each % 90 - 20, 3))
                                            .toList())));
        }
        List<Map<String, Object>> listed = new ArrayList<>();
        for (int i = 0; i < satellites.size(); i++) {
            listed.add(new HashMap<>(satellites.get(i)));
            listed.get(i).put("periods", left("s" + i, done));
        }
        request.put("remote", Map.of("satellites", listed));
        return Fixtures.CALCULATOR
                .bill(Documents.read(Json.write(request), Documents.Syntax.JSON))
                .bills();
    }

    /** The first stays throughout. The others may join late, change their share, and then leave or close. */
    private void addSatellite(int number) {
        int joins = number == 0 ? 0 : random.nextInt(3);
        int ends = number == 0 ? BILLS : joins + 2 + random.nextInt(BILLS - joins - 1);
        boolean leaves = number % 2 == 1;
        int offset = number % 3 == 0 || leaves ? 0 : 9;
        boolean demand = random.nextInt(3) == 0;
        Map<String, Object> account = new HashMap<>(Map.of(
                "id",
                "s" + number,
                "serviceClass",
                demand ? "2-demand" : "1",
                "attributes",
                demand
                        ? Map.of("anchor", true)
                        : Map.of("savingsRate", BigDecimal.valueOf(50 + random.nextInt(200), 3))));
        Map<String, Object> satellite = new HashMap<>(Map.of(
                "account",
                account,
                "rates",
                demand ? DEMAND_RATES : RATES,
                "share",
                IntStream.of(joins, joins + 1)
                        .mapToObj(bill ->
                                Map.of("from", day(bill), "share", BigDecimal.valueOf(random.nextInt(20_001), 5)))
                        .toList()));
        if (ends < BILLS) {
            (leaves ? satellite : account)
                    .put(leaves ? "leftOn" : "closedOn", day(ends).plusDays(offset));
        }
        satellites.add(satellite);
        periods.put("s" + number, periods(joins, ends, offset));
        periods.get("s" + number)
                .forEach(period ->
                        period.putAll(Map.of("deliveredKwh", random.nextInt(2500), "demandKw", random.nextInt(20))));
    }

    private List<Map<String, Object>> left(String account, List<Bill> done) {
        return periods.get(account).stream()
                .skip(done.stream()
                        .filter(bill -> bill.account().equals(account))
                        .count())
                .toList();
    }

    private static List<Map<String, Object>> periods(int first, int end, int offset) {
        return IntStream.range(first, end)
                .<Map<String, Object>>mapToObj(bill -> new HashMap<>(Map.of(
                        "from", day(bill).plusDays(offset), "to", day(bill + 1).plusDays(offset))))
                .toList();
    }

    private static Map<String, Object> statements() {
        Map<String, Object> all = new HashMap<>();
        Map.of(
                        "capacity-1",
                        "0.011",
                        "capacity-1-early",
                        "0.015",
                        "environmental",
                        "0.02741",
                        "drv",
                        "61.44",
                        "drv-early",
                        "5")
                .forEach((name, value) -> all.put(name, List.of(Map.of("from", "2017-01-01", "value", value))));
        all.put(
                "community-credit",
                List.of(Map.of("from", "2017-01-01", "value", "0.0225", "for", Map.of("tranche", "1"))));
        all.put(
                "mtc",
                List.of(Map.of(
                        "from", "2017-01-01", "value", "0.0213", "for", Map.of("tranche", "1", "serviceClass", "1"))));
        return all;
    }

    private static LocalDate day(int bill) {
        return START.plusMonths((long) MONTHS * bill);
    }

    private static int hoursTo(LocalDate day) {
        return (int)
                Duration.between(Dates.midnight(START), Dates.midnight(day)).toHours();
    }
}
