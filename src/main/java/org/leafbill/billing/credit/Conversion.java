package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.Step;
import org.leafbill.exact.Fraction;
import org.leafbill.input.Field;
import org.leafbill.input.Refusal;

/**
 * How a user says that a balance changes unit when an account's terms do. No leaf held gives such a rate.
 *
 * @param into the share of the whole balance that goes to each new pocket
 * @param perKwh dollars for each kWh, where credit passes between the two
 */
public record Conversion(
        Map<Pocket, BigDecimal> into, @Nullable BigDecimal perKwh, String reason) {
    public static final String ADVICE = " To change the unit of credit, give the dated change a conversion, like "
            + "{\"into\": {\"dollars\": 1}, \"perKwh\": 0.08, \"reason\": \"…\"}.";

    public static @Nullable Conversion read(Field field) {
        if (!field.object("into", "perKwh", "reason")) {
            return null;
        }
        Map<Pocket, BigDecimal> into = new LinkedHashMap<>();
        Field shares = field.get("into").required();
        if (shares.object(Pocket.UNITS.toArray(String[]::new))) {
            shares.get(Pocket.KWH).entries().forEach((name, share) -> share(into, Pocket.kwh(name), share));
            Pocket.UNITS.stream().skip(1).forEach(unit -> share(into, Pocket.of(unit), shares.get(unit)));
            if (into.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(BigDecimal.ONE) != 0) {
                shares.fault("Give the share of the balance that goes to each unit. The shares must add up to 1.");
            }
        }
        BigDecimal perKwh = field.get("perKwh").amount();
        if (perKwh != null && perKwh.signum() == 0) {
            field.get("perKwh").fault("A conversion needs a rate above zero.");
        }
        String reason = field.get("reason").required().name();
        return reason == null ? null : new Conversion(into, perKwh, reason);
    }

    /** Moves all of a bank's credit into its new units. Each part keeps the dates on which it accrued, and designations end. */
    public void apply(Bank bank, Step step) {
        List<Carried.Accrual> lots = bank.accrued();
        lots.sort(Comparator.comparing(Carried.Accrual::last));
        bank.held().forEach((pocket, amount) -> bank.take(pocket, Movement.Kind.CONVERTED, amount, step));
        bank.allocate(null);
        into.forEach((pocket, share) -> {
            List<Lots.Lot> parts = new ArrayList<>();
            Fraction running = Fraction.ZERO;
            BigDecimal soFar = BigDecimal.ZERO;
            LocalDate floor = LocalDate.MIN;
            for (Carried.Accrual lot : lots) {
                running = running.plus(worth(lot, pocket).times(share));
                BigDecimal part = pocket.round(running).subtract(soFar);
                if (part.signum() > 0) {
                    soFar = soFar.add(part);
                    parts.add(new Lots.Lot(
                            lot.first().isBefore(floor) ? floor : lot.first(), lot.last(), Fraction.of(part)));
                    floor = lot.last();
                }
            }
            if (!parts.isEmpty()) {
                bank.balance(pocket).add(Movement.Kind.CONVERTED, parts, step);
            }
        });
    }

    private Fraction worth(Carried.Accrual lot, Pocket target) {
        boolean fromKwh = lot.unit().equals(Pocket.KWH);
        Fraction amount = Fraction.of(lot.amount());
        if (fromKwh == target.unit().equals(Pocket.KWH)) {
            return amount;
        }
        if (perKwh == null) {
            throw Refusal.invalid(
                    "/conversion/perKwh",
                    "This credit passes between kWh and dollars, so the conversion needs perKwh.");
        }
        return fromKwh ? amount.times(perKwh) : amount.over(perKwh);
    }

    private static void share(Map<Pocket, BigDecimal> into, Pocket pocket, Field field) {
        BigDecimal share = field.amount();
        if (share != null && share.signum() > 0) {
            into.put(pocket, share);
        }
    }
}
