package org.leafbill.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.explain.NotApplied;
import org.leafbill.billing.explain.Step;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.pricing.Line;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.ServiceSchedule;

/**
 * One account's bill for one period.
 *
 * @param schedule the held rate schedule that priced it, unless the request gave its own rates
 * @param totalCharges every line but the credit
 * @param creditApplied dollars of credit; kWh credit that offset usage shows in {@code movement} instead
 * @param paidOut dollars paid to the customer, apart from {@code amountDue}
 * @param carried the credit left; for a remote group, the whole group's
 * @param notApplied given only when the request asks why not
 */
public record Bill(
        String account,
        String from,
        String to,
        LocalDate billedOn,
        LeafId leaf,
        ServiceSchedule.@Nullable Cited schedule,
        BigDecimal deliveredKwh,
        BigDecimal receivedKwh,
        List<Line> lines,
        BigDecimal totalCharges,
        BigDecimal creditApplied,
        BigDecimal amountDue,
        @Nullable BigDecimal paidOut,
        Carried carried,
        List<Movement> movement,
        List<Step> explanation,
        @Nullable List<NotApplied> notApplied,
        Map<String, String> interpretations,
        String rulesHash,
        List<Warning> warnings) {}
