package org.leafbill.tariff.rates;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one unit costs in one time period. */
public sealed interface Price {
    /** One figure. */
    record Flat(BigDecimal rate) implements Price {}

    /** Each hour's figure, from the price series named by the charge's code. */
    record Hourly() implements Price {}

    /** A figure for each band of the quantity billed. */
    record Blocks(List<Block> blocks) implements Price {}

    /** A band that ends at {@code upTo}; the last one has no end. */
    record Block(@Nullable BigDecimal upTo, BigDecimal rate) {}

    /** Whether two prices charge alike, however many trailing zeros they were written with. */
    default boolean sameAs(Price other) {
        if (this instanceof Flat mine && other instanceof Flat theirs) {
            return mine.rate().compareTo(theirs.rate()) == 0;
        }
        return equals(other);
    }
}
