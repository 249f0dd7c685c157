package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * Credit that a bill of the host gave to one satellite.
 *
 * @param first with {@code last}, the days of service of the host's bill
 * @param working how the amount was worked out
 */
public record Receipt(
        String host,
        LocalDate first,
        LocalDate last,
        String balance,
        BigDecimal amount,
        String clause,
        String working) {}
