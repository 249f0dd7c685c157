package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.tariff.declared.DeclarationsReader;
import org.leafbill.tariff.rates.ByTimePeriod;
import org.leafbill.tariff.rates.TimeOfUse;

/** Reads a request's {@code opening}. */
public final class CarriedReader {
    private static final int MOST_ACCRUALS = 50_000;
    private static final String RESEND = " Send a bill's carried credit back unchanged, or leave out its detail.";

    private CarriedReader() {}

    /** The opening credit. {@code calendar} is null where the time periods are not known. */
    public static Carried read(Field opening, @Nullable TimeOfUse calendar) {
        if (!opening.object(Pocket.KWH, Pocket.DOLLARS, Pocket.AVOIDED_COST, Pocket.REMAINING_CHARGES, "detail")) {
            return Carried.NOTHING;
        }
        int before = opening.faults().count();
        Map<Pocket, BigDecimal> balances = new LinkedHashMap<>();
        Field kwh = opening.get(Pocket.KWH);
        amounts(kwh, Field::amount).forEach((name, amount) -> {
            if (amount.signum() > 0 && calendar != null && !calendar.names().contains(name)) {
                kwh.get(name).fault(ByTimePeriod.unknown(name, calendar));
            } else {
                balances.put(Pocket.kwh(name), amount);
            }
        });
        for (String unit : Pocket.UNITS.subList(1, Pocket.UNITS.size())) {
            BigDecimal amount = opening.get(unit).dollars();
            if (amount != null) {
                balances.put(Pocket.of(unit), amount);
            }
        }
        opening.get("detail").get("balances").entries().forEach((key, field) -> {
            Pocket pocket = Pocket.ofKey(key);
            BigDecimal amount = inUnit(pocket.timePeriod() != null).apply(field.required());
            if (Pocket.UNITS.contains(pocket.unit())
                    || !DeclarationsReader.NAME.matcher(pocket.unit()).matches()) {
                field.fault("Only the balances that a leaf declares belong here, each by its name.");
            } else if (amount != null) {
                balances.put(pocket, amount);
            }
        });
        Carried plain = Carried.of(balances, null);

        Carried.Detail detail = detail(opening.get("detail"), plain);
        return opening.faults().count() == before ? Carried.of(balances, detail) : plain;
    }

    private static Carried.@Nullable Detail detail(Field field, Carried plain) {
        if (!field.object(
                "accrued", "designations", "forfeitedFor", "abridged", "balances", "remembered", "satellites")) {
            return null;
        }
        if (field.get("abridged").flagOr(false)) {
            field.fault("This credit comes from the middle of a group's bills and lacks the other accounts' parts. "
                    + "Resume from a host's bill or from the last bill of an answer.");
        }
        List<Carried.Accrual> accrued = accruals(field.get("accrued"));
        Map<String, Carried.Part> satellites = new LinkedHashMap<>();
        field.get("satellites").entries().forEach((id, part) -> {
            if (part.object("accrued", "remembered", "received")) {
                satellites.put(
                        id,
                        new Carried.Part(
                                accruals(part.get("accrued")),
                                remembered(part.get("remembered")),
                                part.get("received").items(MOST_ACCRUALS).stream()
                                        .map(Receipt::read)
                                        .filter(Objects::nonNull)
                                        .toList()));
            }
        });
        Map<Pocket, BigDecimal> sums = new HashMap<>();
        Stream.concat(accrued.stream(), satellites.values().stream().flatMap(part -> part.accrued().stream()))
                .forEach(lot -> sums.merge(new Pocket(lot.unit(), lot.timePeriod()), lot.amount(), BigDecimal::add));
        Map<Pocket, BigDecimal> whole = plain.balances();
        if (accrued.isEmpty()
                ? sums.entrySet().stream()
                        .anyMatch(
                                sum -> sum.getValue().compareTo(whole.getOrDefault(sum.getKey(), BigDecimal.ZERO)) > 0)
                : !Carried.of(sums, null).sameBalances(plain)) {
            field.get("accrued").fault("These accruals do not add up to the opening credit." + RESEND);
        }
        return new Carried.Detail(
                accrued,
                designations(field.get("designations"), plain),
                field.get("forfeitedFor").name(),
                null,
                Map.of(),
                remembered(field.get("remembered")),
                satellites);
    }

    private static List<Carried.Accrual> accruals(Field list) {
        List<Carried.Accrual> accrued = new ArrayList<>();
        Map<Pocket, LocalDate> latest = new HashMap<>();
        for (Field item : list.items(MOST_ACCRUALS)) {
            Carried.Accrual accrual = accrual(item);
            if (accrual != null) {
                LocalDate previous = latest.put(new Pocket(accrual.unit(), accrual.timePeriod()), accrual.last());
                if (accrual.last().isBefore(accrual.first())
                        || (previous != null && accrual.first().isBefore(previous))) {
                    item.fault("These accruals are not in order of date." + RESEND);
                }
                accrued.add(accrual);
            }
        }
        return accrued;
    }

    private static Carried.@Nullable Accrual accrual(Field item) {
        if (!item.object("unit", "timePeriod", "first", "last", "amount")) {
            return null;
        }
        String unit = item.get("unit").required().name();
        boolean energy = Pocket.KWH.equals(unit)
                || (unit != null
                        && !Pocket.UNITS.contains(unit)
                        && item.get("timePeriod").present());
        String timePeriod = energy ? item.get("timePeriod").required().name() : null;
        LocalDate first = item.get("first").required().date();
        LocalDate last = item.get("last").required().date();
        BigDecimal amount = inUnit(energy).apply(item.get("amount").required());
        if (unit == null || first == null || last == null || amount == null || (energy && timePeriod == null)) {
            return null;
        }
        return new Carried.Accrual(unit, timePeriod, first, last, amount);
    }

    private static Map<String, List<Memo>> remembered(Field series) {
        Map<String, List<Memo>> all = new TreeMap<>();
        series.entries()
                .forEach((name, list) -> all.put(
                        name,
                        list.items(DeclarationsReader.MOST_REMEMBERED).stream()
                                .map(Memo::read)
                                .filter(Objects::nonNull)
                                .sorted(Comparator.comparing(Memo::last))
                                .toList()));
        return all;
    }

    private static Carried.@Nullable Designations designations(Field field, Carried plain) {
        if (!field.object("unit", "pooled", "left", "common", "used", "unspent", "waiting")) {
            return null;
        }
        String unit = field.get("unit").required().oneOf(Pocket.DOLLARS, Pocket.KWH);
        boolean pooled = field.get("pooled").required().flagOr(false);
        Map<String, BigDecimal> left = amounts(field.get("left").required(), inUnit(Pocket.KWH.equals(unit)));
        BigDecimal common =
                inUnit(Pocket.KWH.equals(unit)).apply(field.get("common").required());
        BigDecimal used =
                inUnit(Pocket.KWH.equals(unit)).apply(field.get("used").required());
        Map<String, BigDecimal> unspent = amounts(field.get("unspent"), inUnit(Pocket.KWH.equals(unit)));
        List<String> waiting = field.get("waiting").items(Limits.SATELLITES).stream()
                .map(Field::name)
                .filter(Objects::nonNull)
                .toList();
        if (unit == null || common == null || used == null) {
            return null;
        }
        Carried.Designations designations = new Carried.Designations(
                unit, pooled, left, common, used, unspent, field.get("waiting").present() ? waiting : null);
        if (!new Allocation(designations).leaves(plain)) {
            field.fault("These designations do not agree with the opening credit." + RESEND);
        }
        return designations;
    }

    private static Function<Field, @Nullable BigDecimal> inUnit(boolean energy) {
        return energy ? Field::amount : Field::dollars;
    }

    private static Map<String, BigDecimal> amounts(Field map, Function<Field, @Nullable BigDecimal> reader) {
        Map<String, BigDecimal> amounts = new LinkedHashMap<>();
        map.entries().forEach((name, field) -> {
            BigDecimal amount = reader.apply(field);
            if (amount != null) {
                amounts.put(name, amount);
            }
        });
        return amounts;
    }
}
