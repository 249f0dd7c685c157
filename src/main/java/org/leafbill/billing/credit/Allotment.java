package org.leafbill.billing.credit;

import java.math.BigDecimal;

/**
 * Credit that a host's bill gave to one satellite, or took back from one.
 *
 * @param kind {@code earned} where it is the satellite's part of this bill's credit, {@code moved} where it came out of
 *     the host's bank, or {@code returned}
 * @param step the step of the explanation that worked it out
 */
public record Allotment(String account, String kind, String balance, BigDecimal amount, String clause, int step) {}
