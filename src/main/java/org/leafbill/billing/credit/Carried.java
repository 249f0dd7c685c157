package org.leafbill.billing.credit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** The credit between two bills: what one carries, and the next opens with. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Carried(
        Map<String, BigDecimal> kwh,
        @Nullable BigDecimal dollars,
        @Nullable BigDecimal avoidedCostDollars,
        @Nullable BigDecimal remainingChargesDollars,
        @Nullable Detail detail) {
    public static final Carried NOTHING = new Carried(Map.of(), null, null, null, null);

    /** A stored bill leaves out an empty map. */
    public Carried {
        kwh = Objects.requireNonNullElse(kwh, Map.of());
    }

    /**
     * Whatever else resuming needs.
     *
     * @param accrued the account's own credit, or a host's, with its dates
     * @param forfeitedFor the violation that has been dealt with, as its two dates
     * @param abridged true where the parts of a group's other accounts were left out, so that billing cannot resume from here
     * @param balances the balances that a leaf declares, by {@link Pocket#key}; for a group, the whole group's
     * @param remembered the series that the rules keep, by name
     * @param satellites what each satellite holds of its own
     */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Detail(
            List<Accrual> accrued,
            @Nullable Designations designations,
            @Nullable String forfeitedFor,
            @Nullable Boolean abridged,
            Map<String, BigDecimal> balances,
            Map<String, List<Memo>> remembered,
            Map<String, Part> satellites) {
        static final Detail NONE = new Detail(List.of(), null, null, null);

        /** A stored bill leaves out what is empty. */
        public Detail {
            accrued = Objects.requireNonNullElse(accrued, List.of());
            balances = Objects.requireNonNullElse(balances, Map.of());
            remembered = Objects.requireNonNullElse(remembered, Map.of());
            satellites = Objects.requireNonNullElse(satellites, Map.of());
        }

        public Detail(
                List<Accrual> accrued,
                @Nullable Designations designations,
                @Nullable String forfeitedFor,
                @Nullable Boolean abridged) {
            this(accrued, designations, forfeitedFor, abridged, Map.of(), Map.of(), Map.of());
        }
    }

    /** What one satellite holds of its own. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Part(List<Accrual> accrued, Map<String, List<Memo>> remembered, List<Receipt> received) {
        /** A stored bill leaves out what is empty. */
        public Part {
            accrued = Objects.requireNonNullElse(accrued, List.of());
            remembered = Objects.requireNonNullElse(remembered, Map.of());
            received = Objects.requireNonNullElse(received, List.of());
        }
    }

    /** Part of a balance, and the first and last day on which it accrued. */
    public record Accrual(
            String unit, @Nullable String timePeriod, LocalDate first, LocalDate last, BigDecimal amount) {}

    /**
     * What the host's last bill set aside for its satellites.
     *
     * @param left what that bill left, by time period for kWh
     * @param common the pool, or what earlier satellites have passed on
     * @param unspent what remains of the share of each satellite that has drawn
     * @param waiting after the host has closed, the satellites that may still draw once
     */
    public record Designations(
            String unit,
            boolean pooled,
            Map<String, BigDecimal> left,
            BigDecimal common,
            BigDecimal used,
            Map<String, BigDecimal> unspent,
            @Nullable List<String> waiting) {}

    public static Carried of(Map<Pocket, BigDecimal> balances, @Nullable Detail detail) {
        Map<String, BigDecimal> kwh = new LinkedHashMap<>(2);
        Map<String, BigDecimal> declared = new TreeMap<>();
        balances.forEach((pocket, amount) -> {
            if (!Pocket.UNITS.contains(pocket.unit())) {
                declared.put(pocket.key(), amount);
            } else if (pocket.timePeriod() != null) {
                kwh.put(pocket.timePeriod(), amount);
            }
        });
        Detail rest = Objects.requireNonNullElse(detail, Detail.NONE);

        return new Carried(
                kwh,
                balances.get(Pocket.of(Pocket.DOLLARS)),
                balances.get(Pocket.of(Pocket.AVOIDED_COST)),
                balances.get(Pocket.of(Pocket.REMAINING_CHARGES)),
                declared.equals(rest.balances())
                        ? detail
                        : new Detail(
                                rest.accrued(),
                                rest.designations(),
                                rest.forfeitedFor(),
                                rest.abridged(),
                                declared,
                                rest.remembered(),
                                rest.satellites()));
    }

    /** Each balance that is above zero. */
    public Map<Pocket, BigDecimal> balances() {
        Map<Pocket, BigDecimal> balances = new LinkedHashMap<>();
        kwh.forEach((timePeriod, amount) -> put(balances, Pocket.kwh(timePeriod), amount));
        put(balances, Pocket.of(Pocket.DOLLARS), dollars);
        put(balances, Pocket.of(Pocket.AVOIDED_COST), avoidedCostDollars);
        put(balances, Pocket.of(Pocket.REMAINING_CHARGES), remainingChargesDollars);
        if (detail != null) {
            detail.balances().forEach((key, amount) -> put(balances, Pocket.ofKey(key), amount));
        }
        return balances;
    }

    /** Whether the two hold the same credit, whatever their detail. */
    public boolean sameBalances(Carried other) {
        Map<Pocket, BigDecimal> mine = balances();
        Map<Pocket, BigDecimal> theirs = other.balances();
        return mine.keySet().equals(theirs.keySet())
                && mine.entrySet().stream()
                        .allMatch(entry -> entry.getValue().compareTo(theirs.get(entry.getKey())) == 0);
    }

    /** The balances in words. */
    public String inWords() {
        List<String> parts = balances().entrySet().stream()
                .map(entry -> entry.getKey().say(Fraction.of(entry.getValue())))
                .toList();
        return parts.isEmpty() ? "none" : Words.all(parts);
    }

    private static void put(Map<Pocket, BigDecimal> balances, Pocket pocket, @Nullable BigDecimal amount) {
        if (amount != null && amount.signum() > 0) {
            balances.put(pocket, amount);
        }
    }
}
