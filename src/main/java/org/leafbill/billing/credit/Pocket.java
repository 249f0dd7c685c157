package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/**
 * One balance that is kept by itself.
 *
 * @param unit one of {@link #UNITS}, or the name of a balance that a leaf declares
 * @param timePeriod given for kWh, and never for dollars
 */
public record Pocket(String unit, @Nullable String timePeriod) {
    public static final String KWH = "kwh";
    public static final String DOLLARS = "dollars";
    public static final String AVOIDED_COST = "avoidedCostDollars";
    public static final String REMAINING_CHARGES = "remainingChargesDollars";
    public static final List<String> UNITS = List.of(KWH, DOLLARS, AVOIDED_COST, REMAINING_CHARGES);

    public static Pocket kwh(String timePeriod) {
        return new Pocket(KWH, timePeriod);
    }

    public static Pocket of(String dollarUnit) {
        return new Pocket(dollarUnit, null);
    }

    /** How many decimals are carried from bill to bill. */
    public static int decimals(String unit) {
        return unit.equals(KWH) ? 3 : 2;
    }

    public BigDecimal round(Fraction amount) {
        return amount.rounded(decimals());
    }

    /** An amount of this pocket in words. */
    public String say(Fraction amount) {
        return switch (unit) {
            case KWH -> Words.kwh(amount) + ("all".equals(timePeriod) ? "" : " (" + timePeriod + ")");
            case AVOIDED_COST -> Words.dollars(amount.cents()) + " at avoided cost";
            case REMAINING_CHARGES -> Words.dollars(amount.cents()) + " for the remaining per-kWh charges";
            case DOLLARS -> Words.dollars(amount.cents());
            default -> (timePeriod == null ? Words.dollars(amount.cents()) : Words.kwh(amount)) + " in " + unit;
        };
    }

    /** Its name in a step's data. */
    public String key() {
        return timePeriod == null ? unit : unit + "." + timePeriod;
    }

    /** What its sum over time periods is called: its unit or, for a declared balance, its {@link #key}. */
    public String kind() {
        return unit.equals(KWH) ? KWH : key();
    }

    /** A pocket of the {@link #kind} given. */
    public static Pocket ofKind(String kind) {
        return kind.equals(KWH) ? kwh("all") : ofKey(kind);
    }

    /** Whether it holds kWh, and not dollars. */
    public boolean energy() {
        return timePeriod != null || unit.equals(KWH);
    }

    /** The pocket whose {@link #key} this is. */
    public static Pocket ofKey(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? of(key) : new Pocket(key.substring(0, dot), key.substring(dot + 1));
    }

    /** How many decimals it carries from bill to bill. */
    public int decimals() {
        return decimals(energy() ? KWH : DOLLARS);
    }
}
