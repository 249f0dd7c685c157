package org.leafbill.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit.AuditedPeriod;
import org.leafbill.audit.Audit.Remainder;
import org.leafbill.audit.Audit.Status;
import org.leafbill.exact.Words;

/**
 * What one account's unexplained bills leave over, and which of them stand out. Charges that the rates lack are mostly
 * fixed or by the kWh, so the usual amount is a straight line through the bills. The line is made of medians (Theil and
 * Sen's), which a few wrong bills cannot move.
 */
final class Remainders {
    private static final int FEWEST_BILLS = 6;
    private static final int DECIMALS = 5;
    private static final int WORKING_DECIMALS = 10;
    private static final BigDecimal TYPICAL_GAPS = BigDecimal.valueOf(5);

    private Remainders() {}

    /** The periods of one account, with what each unexplained one leaves over. */
    static List<AuditedPeriod> mark(List<AuditedPeriod> periods, boolean incomplete) {
        List<AuditedPeriod> basis = periods.stream()
                .filter(period -> incomplete || period.status() == Status.UNEXPLAINED)
                .toList();
        if (basis.isEmpty()) {
            return periods;
        }
        BigDecimal slope = slope(basis);
        Function<AuditedPeriod, BigDecimal> fixed =
                period -> amount(period).subtract(slope.multiply(period.deliveredKwh()));
        BigDecimal base = median(basis.stream().map(fixed));
        Function<AuditedPeriod, BigDecimal> gap = period -> fixed.apply(period).subtract(base);
        BigDecimal limit = median(basis.stream().map(gap).map(BigDecimal::abs))
                .multiply(TYPICAL_GAPS)
                .max(BigDecimal.ONE);
        boolean enough = basis.size() >= FEWEST_BILLS;
        return periods.stream()
                .map(period -> period.status() != Status.UNEXPLAINED
                        ? period
                        : marked(
                                period,
                                enough
                                        ? amount(period)
                                                .subtract(gap.apply(period))
                                                .setScale(2, RoundingMode.HALF_UP)
                                        : null,
                                enough && gap.apply(period).abs().compareTo(limit) > 0,
                                incomplete))
                .toList();
    }

    static BigDecimal amount(AuditedPeriod period) {
        return period.billed().amount().subtract(period.fromBilledBalance().amount());
    }

    private static AuditedPeriod marked(
            AuditedPeriod period, @Nullable BigDecimal usual, boolean standsOut, boolean incomplete) {
        BigDecimal amount = amount(period);
        BigDecimal perKwh = period.deliveredKwh().signum() == 0
                ? null
                : amount.divide(period.deliveredKwh(), DECIMALS, RoundingMode.HALF_UP);
        String text = !incomplete
                ? period.text()
                : "Billed " + Words.dollars(period.billed().amount()) + "; the rates held, which are incomplete, give "
                        + Words.dollars(period.fromBilledBalance().amount()) + ". That leaves " + Words.dollars(amount)
                        + " over" + (perKwh == null ? "" : ", or " + Words.dollars(perKwh) + " for each kWh") + ".";
        if (standsOut && usual != null) {
            text += " This bill stands out: at its usage, the others leave about " + Words.dollars(usual) + " over.";
        }
        return period.with(text, period.causes(), new Remainder(amount, perKwh, usual, standsOut));
    }

    private static BigDecimal slope(List<AuditedPeriod> periods) {
        List<BigDecimal> slopes = new ArrayList<>();
        for (AuditedPeriod one : periods) {
            for (AuditedPeriod other : periods) {
                BigDecimal more = other.deliveredKwh().subtract(one.deliveredKwh());
                if (more.signum() > 0) {
                    slopes.add(
                            amount(other).subtract(amount(one)).divide(more, WORKING_DECIMALS, RoundingMode.HALF_UP));
                }
            }
        }
        return slopes.isEmpty() ? BigDecimal.ZERO : median(slopes.stream());
    }

    private static BigDecimal median(Stream<BigDecimal> values) {
        List<BigDecimal> sorted = values.sorted().toList();
        return sorted.get(sorted.size() / 2)
                .add(sorted.get((sorted.size() - 1) / 2))
                .multiply(new BigDecimal("0.5"));
    }
}
