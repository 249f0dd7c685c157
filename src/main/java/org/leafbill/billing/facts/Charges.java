package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.leafbill.billing.pricing.Energy;
import org.leafbill.billing.pricing.PeriodRates;
import org.leafbill.exact.Fraction;

/** A choice among the per-kWh charges. */
@Word("A choice of per-kWh charges at which to value excess. It is not a fact: get it from `Rates`.")
public final class Charges {
    static final Charges ALL = new Charges(code -> true, BigDecimal.ONE);

    private final Predicate<String> codes;
    private final BigDecimal factor;

    private Charges(Predicate<String> codes, BigDecimal factor) {
        this.codes = codes;
        this.factor = factor;
    }

    @Word("Just those with one of these codes.")
    public Charges only(String... wanted) {
        List<String> list = List.of(wanted);
        return new Charges(codes.and(list::contains), factor);
    }

    @Word("All but those with one of these codes.")
    public Charges except(String... unwanted) {
        List<String> list = List.of(unwanted);
        return new Charges(codes.and(code -> !list.contains(code)), factor);
    }

    @Word("The same charges at a fraction of their rates; a figure of 0.9 gives 90%.")
    public Charges times(Figure fraction) {
        return new Charges(codes, factor.multiply(fraction.number(), MathContext.DECIMAL128));
    }

    PeriodRates.Worth worth(PeriodRates rates, Energy energy) {
        PeriodRates.Worth full = rates.atCharges(energy, codes);
        if (factor.compareTo(BigDecimal.ONE) == 0) {
            return full;
        }
        Map<String, Fraction> byCode = new LinkedHashMap<>();
        full.byCode().forEach((code, dollars) -> byCode.put(code, dollars.times(factor)));
        return new PeriodRates.Worth(
                full.byTimePeriod().stream()
                        .map(dollars -> dollars.times(factor))
                        .toList(),
                byCode);
    }
}
