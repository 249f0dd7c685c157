package org.leafbill.billing.pricing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One part of the credit that a bill earns, before any of it is shared or applied.
 *
 * @param applying set on one that only some of a host's satellites earn, to say which. It is no part of the total
 * @param step the step of the explanation that worked it out
 */
public record Component(
        String code,
        String name,
        @Nullable String applying,
        BigDecimal amount,
        String working,
        String clause,
        int step) {}
