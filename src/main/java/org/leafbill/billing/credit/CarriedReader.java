package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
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
        Carried plain = Carried.of(balances, null);
        Carried.Detail detail = detail(opening.get("detail"), plain);
        return opening.faults().count() == before ? Carried.of(balances, detail) : plain;
    }

    private static Carried.@Nullable Detail detail(Field field, Carried plain) {
        if (!field.object("accrued", "designations", "forfeitedFor", "abridged")) {
            return null;
        }
        if (field.get("abridged").flagOr(false)) {
            field.fault("This credit comes from the middle of a large group's bills and lacks its designations. "
                    + "Resume from a host's bill or from the last bill of an answer.");
        }
        List<Carried.Accrual> accrued = new ArrayList<>();
        Map<Pocket, BigDecimal> sums = new HashMap<>();
        Map<Pocket, LocalDate> latest = new HashMap<>();
        for (Field item : field.get("accrued").items(MOST_ACCRUALS)) {
            Carried.Accrual accrual = accrual(item);
            if (accrual != null) {
                Pocket pocket = new Pocket(accrual.unit(), accrual.timePeriod());
                LocalDate previous = latest.put(pocket, accrual.last());
                if (accrual.last().isBefore(accrual.first())
                        || (previous != null && accrual.first().isBefore(previous))) {
                    item.fault("These accruals are not in order of date." + RESEND);
                }
                sums.merge(pocket, accrual.amount(), BigDecimal::add);
                accrued.add(accrual);
            }
        }
        if (!accrued.isEmpty() && !Carried.of(sums, null).sameBalances(plain)) {
            field.get("accrued").fault("These accruals do not add up to the opening credit." + RESEND);
        }
        Carried.Designations designations = designations(field.get("designations"), plain);
        return new Carried.Detail(
                accrued, designations, field.get("forfeitedFor").name(), null);
    }

    private static Carried.@Nullable Accrual accrual(Field item) {
        if (!item.object("unit", "timePeriod", "first", "last", "amount")) {
            return null;
        }
        String unit = item.get("unit").required().oneOf(Pocket.UNITS);
        boolean energy = Pocket.KWH.equals(unit);
        String timePeriod = energy ? item.get("timePeriod").required().name() : null;
        LocalDate first = item.get("first").required().date();
        LocalDate last = item.get("last").required().date();
        BigDecimal amount = inUnit(unit).apply(item.get("amount").required());
        if (unit == null || first == null || last == null || amount == null || (energy && timePeriod == null)) {
            return null;
        }
        return new Carried.Accrual(unit, timePeriod, first, last, amount);
    }

    private static Carried.@Nullable Designations designations(Field field, Carried plain) {
        if (!field.object("unit", "pooled", "left", "common", "used", "unspent", "waiting")) {
            return null;
        }
        String unit = field.get("unit").required().oneOf(Pocket.DOLLARS, Pocket.KWH);
        boolean pooled = field.get("pooled").required().flagOr(false);
        Map<String, BigDecimal> left = amounts(field.get("left").required(), inUnit(unit));
        BigDecimal common = inUnit(unit).apply(field.get("common").required());
        BigDecimal used = inUnit(unit).apply(field.get("used").required());
        Map<String, BigDecimal> unspent = amounts(field.get("unspent"), inUnit(unit));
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

    private static Function<Field, @Nullable BigDecimal> inUnit(@Nullable String unit) {
        return Pocket.KWH.equals(unit) ? Field::amount : Field::dollars;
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
