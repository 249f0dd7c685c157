package org.leafbill.billing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.leafbill.Fixtures;
import org.leafbill.input.Documents;
import org.leafbill.input.Json;

/** A random valid request, drawn from every option, pricing and reading, with or without forfeiture and closure. */
public final class Scenario {
    private static final LocalDate START = LocalDate.parse("2019-03-08");
    private static final int PERIODS = 5;

    private final Random random;
    private final ObjectNode request = Json.mapper().createObjectNode();
    private final boolean hourly;
    private final int days;

    public Scenario(Random random) {
        this.random = random;
        String option = pick(
                "solar-non-residential",
                "farm-wind",
                "farm-waste-farm",
                "farm-waste-premises",
                "micro-hydro",
                "micro-hydro");
        hourly = !option.equals("farm-waste-premises") && random.nextInt(3) == 0;
        days = hourly ? 2 : 30 + random.nextInt(90);
        ObjectNode account = request.putObject("account").put("id", "host").put("option", option);
        account.put(
                "utility",
                option.startsWith("solar") ? pick("nyseg", "rge") : option.equals("farm-wind") ? "rge" : "nyseg");
        account.put("installedOn", someDay().minusYears(3).toString());
        account.put("supply", pick("company", "company", "esco"));
        if (random.nextInt(3) == 0) {
            LocalDate occurred = someDay();
            account.putObject("violation")
                    .put("occurredOn", occurred.toString())
                    .put(
                            "determinedOn",
                            occurred.plusDays(random.nextInt(2 * days)).toString());
        }
        boolean timeOfUse = random.nextBoolean();
        rates(request, hourly, timeOfUse);
        periods(request, START, timeOfUse, true);
        if (hourly) {
            hours(option);
        }
        String crediting = pick("monetary", "volumetric");
        if (option.equals("micro-hydro")) {
            remote(crediting);
        }
        if (random.nextBoolean()) {
            opening(option, crediting, timeOfUse);
        }
        request.putObject("interpretations")
                .put("credit-charges", pick("all", "listed"))
                .put("credit-scope", pick("whole-bill", "per-kwh-charges"))
                .put("demand-carry-in", pick("offset-usage", "convert"))
                .put("unused-share", pick("return-to-host", "pass-on"))
                .put("host-closure", pick("at-once", "after-last-allocation"))
                .put("year-end", pick("carry", "cash-out"));
    }

    static Bills bill(JsonNode request) {
        return Fixtures.CALCULATOR.bill(Documents.read(request.toString(), Documents.Syntax.JSON));
    }

    public ObjectNode request() {
        return request.deepCopy();
    }

    /** The days after which the request can be cut in two: from the host's first bill to the last bill but one. */
    List<LocalDate> cuts() {
        List<LocalDate> cuts = request.findValuesAsText("billedOn").stream()
                .map(LocalDate::parse)
                .filter(day -> !day.isBefore(billedOn(request.at("/periods/0"))))
                .distinct()
                .sorted()
                .toList();
        return cuts.subList(0, cuts.size() - 1);
    }

    ObjectNode through(LocalDate cut) {
        return only(day -> !day.isAfter(cut));
    }

    /** The rest of the request, opening with what the first part carried, as a client would read it from JSON. */
    ObjectNode after(LocalDate cut, Bills first) {
        return only(day -> day.isAfter(cut)).set("opening", tree(first.closing()));
    }

    static JsonNode tree(Object value) {
        try {
            return Json.mapper().readTree(Json.write(value));
        } catch (IOException unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    @Override
    public String toString() {
        return request.toString();
    }

    private ObjectNode only(Predicate<LocalDate> billed) {
        ObjectNode part = request();
        for (JsonNode periods : part.findValues("periods")) {
            List<JsonNode> kept = new ArrayList<>();
            periods.forEach(kept::add);
            kept.removeIf(period -> !billed.test(billedOn(period)));
            ((ArrayNode) periods).removeAll().addAll(kept);
        }
        return part;
    }

    private static LocalDate billedOn(JsonNode period) {
        return LocalDate.parse(period.get("billedOn").asText());
    }

    private void rates(ObjectNode owner, boolean byHour, boolean timeOfUse) {
        ObjectNode rates = owner.putObject("rates").put("pricing", byHour ? "hourly" : "non-hourly");
        ArrayNode charges = rates.putArray("charges");
        charges.addObject().put("code", "customer").put("perBill", number(4000, 2));
        String change = someDay().toString();
        figure(charges.addObject().put("code", "energy").put("to", change), "perKwh", timeOfUse, 9000, 5);
        figure(charges.addObject().put("code", "energy").put("from", change), "perKwh", timeOfUse, 9000, 5);
        charges.addObject().put("code", "supply").put("perKwh", byHour ? "hourly" : number(7000, 5));
        charges.addObject()
                .put("code", "rider")
                .put("perKwh", pick("0.00431", "-0.00431", "-0.09"))
                .put("creditable", random.nextBoolean());
        if (random.nextBoolean()) {
            charges.addObject().put("code", "demand").put("perKw", number(900, 2));
        }
        if (random.nextInt(4) == 0) {
            charges.addObject().put("code", "least").put("minimum", 45);
            charges.addObject().put("code", "tax").put("percent", "2.5");
        }
        rates.put("avoidedCost", number(5000, 5));
        if (timeOfUse) {
            ArrayNode windows = rates.putArray("timePeriods");
            windows.addObject().put("name", "on").put("from", "07:20").put("to", "22:00");
            windows.addObject().put("name", "off");
            rates.putObject("exportAllocation").put("on", "0.667").put("off", "0.333");
        }
    }

    private void periods(ObjectNode owner, LocalDate start, boolean timeOfUse, boolean host) {
        boolean closes = random.nextInt(host ? 3 : 6) == 0;
        int count = closes ? 2 + random.nextInt(PERIODS - 1) : PERIODS;
        ArrayNode periods = owner.putArray("periods");
        LocalDate from = start;
        for (int i = 0; i < count; i++) {
            LocalDate to = from.plusDays(days);
            ObjectNode period = periods.addObject().put("from", from.toString()).put("to", to.toString());
            period.put("billedOn", to.plusDays(random.nextInt(2)).toString());
            if (!host || !hourly) {
                figure(period.put("demandKw", number(200, 1)), "deliveredKwh", timeOfUse, 1_500_000, 3);
            }
            if (host && !hourly) {
                figure(period, "receivedKwh", timeOfUse && random.nextBoolean(), 5_000_000, 3);
            }
            from = to;
        }
        if (closes) {
            owner.withObject("/account").put("closedOn", from.toString());
        }
    }

    private void hours(String option) {
        ObjectNode intervals =
                request.putObject("intervals").put("start", START.toString()).put("minutes", 60);
        hourlyValues(intervals.putArray("deliveredKwh"), 20_000, 3);
        hourlyValues(intervals.putArray("receivedKwh"), 10_000 + random.nextInt(200_000), 3);
        ObjectNode series =
                request.putObject("prices").put("start", START.toString()).putObject("series");
        hourlyValues(series.putArray("supply"), 9000, 5);
        if (option.startsWith("farm")) {
            request.withObject("/rates").put("avoidedCost", "hourly");
            hourlyValues(series.putArray("avoidedCost"), 6000, 5);
        }
    }

    private void hourlyValues(ArrayNode values, int below, int decimals) {
        for (int hour = 0; hour < 24 * days * PERIODS; hour++) {
            values.add(number(below, decimals));
        }
    }

    private void remote(String crediting) {
        ObjectNode remote =
                request.putObject("remote").put("crediting", crediting).put("hostShare", pick("0", "0.1"));
        ArrayNode satellites = remote.putArray("satellites");
        boolean pooled = random.nextBoolean();
        for (int i = random.nextInt(3); i >= 0; i--) {
            ObjectNode satellite = satellites.addObject();
            satellite.putObject("account").put("id", "satellite-" + i);
            if (!pooled) {
                satellite.put("share", number(300, 3));
            }
            boolean timeOfUse = random.nextBoolean();
            rates(satellite, false, timeOfUse);
            periods(satellite, START.plusDays(random.nextBoolean() ? 0 : random.nextInt(days)), timeOfUse, false);
        }
    }

    private void opening(String option, String crediting, boolean timeOfUse) {
        ObjectNode opening = request.putObject("opening");
        boolean dollars =
                option.equals("micro-hydro") ? crediting.equals("monetary") : hourly || option.endsWith("premises");
        if (hourly && option.startsWith("farm")) {
            opening.put("avoidedCostDollars", number(9000, 2)).put("remainingChargesDollars", number(9000, 2));
        } else if (dollars) {
            opening.put("dollars", number(50_000, 2));
        } else {
            opening.putObject("kwh").put(timeOfUse ? "on" : "all", number(4_000_000, 3));
        }
    }

    private void figure(ObjectNode owner, String name, boolean timeOfUse, int below, int decimals) {
        if (timeOfUse) {
            owner.putObject(name).put("on", number(below, decimals)).put("off", number(below, decimals));
        } else {
            owner.put(name, number(below, decimals));
        }
    }

    private LocalDate someDay() {
        return START.plusDays(random.nextInt(days * PERIODS));
    }

    private String number(int below, int decimals) {
        return BigDecimal.valueOf(random.nextInt(12) == 0 ? 0 : random.nextInt(below), decimals)
                .toPlainString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
