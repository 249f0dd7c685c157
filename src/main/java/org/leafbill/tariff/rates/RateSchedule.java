package org.leafbill.tariff.rates;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The prices that an account pays.
 *
 * @param pricing {@code non-hourly} or {@code hourly}
 * @param demandPeriods the calendar of demand charges that differ by time period
 * @param exportAllocation a factor for each time period, or none
 * @param pointer where in the request a fault about these rates belongs
 */
public record RateSchedule(
        String pricing,
        List<Charge> charges,
        TimeOfUse timePeriods,
        TimeOfUse demandPeriods,
        List<BigDecimal> exportAllocation,
        @Nullable Charge avoidedCost,
        String pointer) {
    public static final String HOURLY = "hourly";
    public static final String NON_HOURLY = "non-hourly";
    public static final String AVOIDED_COST = "avoidedCost";

    public boolean has(Charge.Basis basis) {
        for (Charge charge : charges) {
            if (charge.basis() == basis) {
                return true;
            }
        }
        return false;
    }

    /** Whether some demand charge differs by time period. */
    public boolean hasTimeOfUseDemand() {
        return charges.stream()
                .filter(charge -> charge.basis() == Charge.Basis.PER_KW)
                .flatMap(charge -> charge.terms().values().stream())
                .anyMatch(term -> term.prices().size() > 1);
    }
}
