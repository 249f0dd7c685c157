package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One value of a remembered series, with the first and last day of service of the bill that left it. */
public record Memo(LocalDate first, LocalDate last, BigDecimal value) {}
