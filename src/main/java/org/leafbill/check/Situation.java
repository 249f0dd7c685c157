package org.leafbill.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.leafbill.exact.Words;
import org.leafbill.input.Json;
import org.leafbill.input.Node;

/** One made-up kind of account, and a request that takes it through surplus, balance and shortfall. */
record Situation(
        boolean hourly,
        boolean demand,
        boolean timeOfUse,
        boolean esco,
        Group group,
        Map<String, String> readings,
        boolean eventful) {
    private static final int HOURS = 24;
    /** kWh each way by day: a large surplus, a small use, a small surplus, nothing, a large use, and a surplus. */
    private static final int[][] DAYS = {{24, 4800}, {96, 24}, {24, 48}, {0, 0}, {9600, 24}, {24, 4800}};

    /** Whether and how the account has satellites. */
    enum Group {
        ALONE("", false),
        MONETARY_POOL("monetary", false),
        MONETARY_SHARES("monetary", true),
        VOLUMETRIC_POOL("volumetric", false),
        VOLUMETRIC_SHARES("volumetric", true);

        private final String crediting;
        private final boolean shares;

        Group(String crediting, boolean shares) {
            this.crediting = crediting;
            this.shares = shares;
        }
    }

    String inWords(String option) {
        List<String> parts = new ArrayList<>(List.of(
                (hourly ? "" : "non-") + "hourly pricing",
                (demand ? "a" : "no") + " demand charge",
                (timeOfUse ? "" : "no ") + "time-of-use periods",
                (esco ? "ESCO" : "Company") + " supply"));
        if (group != Group.ALONE) {
            parts.add(group.crediting + " crediting " + (group.shares ? "by shares" : "from a pool"));
        }
        readings.forEach((id, choice) -> parts.add("the reading " + id + ": " + choice));
        if (eventful) {
            parts.add("a tax, a violation and a final bill");
        }
        return option + " with " + Words.all(parts);
    }

    /** Six one-day periods from {@code start}, the third of which holds an anniversary. */
    Node request(String utility, String option, LocalDate start) {
        Map<String, Object> account = account("host");
        account.putAll(Map.of(
                "utility",
                utility,
                "option",
                option,
                "installedOn",
                start.plusDays(2).minusYears(4)));
        if (eventful) {
            account.put("closedOn", start.plusDays(DAYS.length));
            account.put("violation", Map.of("occurredOn", start.plusDays(2), "determinedOn", start.plusDays(3)));
        }
        Map<String, Object> request = usage(account, start, day -> DAYS[day]);
        request.put("interpretations", readings);
        if (group != Group.ALONE) {
            List<Object> satellites = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                int[] flows = {i == 0 ? 24 : 2400, 0};
                Map<String, Object> satellite = usage(account("satellite-" + i), start, day -> flows);
                if (group.shares) {
                    satellite.put("share", "0.4");
                }
                satellites.add(satellite);
            }
            request.put("remote", Map.of("crediting", group.crediting, "satellites", satellites));
        }
        return Json.node(request);
    }

    private Map<String, Object> account(String id) {
        return new HashMap<>(Map.of("id", id, "supply", esco ? "esco" : "company"));
    }

    private Map<String, Object> usage(Map<String, Object> account, LocalDate start, IntFunction<int[]> flows) {
        List<Object> periods = new ArrayList<>();
        List<Integer> delivered = new ArrayList<>();
        List<Integer> received = new ArrayList<>();
        for (int day = 0; day < DAYS.length; day++) {
            int[] kwh = flows.apply(day);
            Map<String, Object> period =
                    new HashMap<>(Map.of("from", start.plusDays(day), "to", start.plusDays(day + 1L), "demandKw", 5));
            if (!hourly) {
                period.put("deliveredKwh", timeOfUse ? Map.of("day", kwh[0] / 4, "night", kwh[0] * 3 / 4) : kwh[0]);
                period.put("receivedKwh", timeOfUse && day % 2 == 0 ? Map.of("day", kwh[1], "night", 0) : kwh[1]);
            }
            periods.add(period);
            for (int hour = 0; hour < HOURS; hour++) {
                delivered.add(hour % 2 == 0 ? kwh[0] * 2 / HOURS : 0);
                received.add(hour % 2 == 0 ? 0 : kwh[1] * 2 / HOURS);
            }
        }
        Map<String, Object> usage = new HashMap<>(Map.of("account", account, "rates", rates(), "periods", periods));
        if (hourly) {
            usage.put(
                    "intervals",
                    Map.of("start", start, "minutes", 60, "deliveredKwh", delivered, "receivedKwh", received));
        }
        return usage;
    }

    private Map<String, Object> rates() {
        List<Object> charges = new ArrayList<>(List.of(
                Map.of("code", "customer", "perBill", 20),
                Map.of("code", "energy", "perKwh", timeOfUse ? Map.of("day", "0.047", "night", "0.023") : "0.041"),
                Map.of("code", "supply", "perKwh", "0.063")));
        if (demand) {
            charges.add(Map.of("code", "demand", "perKw", 7));
        }
        if (eventful) {
            charges.add(Map.of("code", "tax", "percent", 4));
        }
        Map<String, Object> rates = new HashMap<>(
                Map.of("pricing", hourly ? "hourly" : "non-hourly", "charges", charges, "avoidedCost", "0.029"));
        if (timeOfUse) {
            rates.put(
                    "timePeriods",
                    List.of(Map.of("name", "day", "from", "07:00", "to", "23:00"), Map.of("name", "night")));
            rates.put("exportAllocation", Map.of("day", "0.7", "night", "0.3"));
        }
        return rates;
    }
}
