package org.leafbill.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.audit.Audit.Figures;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Words;
import org.leafbill.input.Node;

/**
 * One row of the billed file.
 *
 * @param account null if the file has no such column
 * @param period as a request would give it
 * @param amount null where a group's row gives only reads
 * @param closing the balances that the row shows, zeros included
 */
record BilledRow(
        int line,
        @Nullable String account,
        LocalDate from,
        Node.Fields period,
        @Nullable BigDecimal amount,
        Map<Pocket, BigDecimal> closing) {
    Figures figures() {
        return new Figures(Objects.requireNonNull(amount), Carried.of(closing, null));
    }

    /** Whether the amount, and each balance that the row shows, are the outcome's. */
    boolean within(BigDecimal tolerance, TrialBill outcome) {
        return figures().amount().subtract(outcome.amount()).abs().compareTo(tolerance) <= 0
                && shows(tolerance, outcome.shown());
    }

    boolean isExactly(@Nullable TrialBill outcome) {
        return outcome != null && within(BigDecimal.ZERO, outcome);
    }

    boolean shows(BigDecimal tolerance, Carried credit) {
        return closing.entrySet().stream()
                .allMatch(shown -> shown.getValue()
                                .subtract(Balances.in(credit, shown.getKey()))
                                .abs()
                                .compareTo(tolerance)
                        <= 0);
    }

    /** Above zero where the outcome is worse for the customer than the row. It only steers a search, so units mix. */
    int side(TrialBill outcome) {
        BigDecimal gap = outcome.amount().subtract(figures().amount());
        for (Map.Entry<Pocket, BigDecimal> shown : closing.entrySet()) {
            gap = gap.add(shown.getValue()).subtract(Balances.in(outcome.shown(), shown.getKey()));
        }
        return gap.signum();
    }

    /** Figures in words, with their balance only if this row shows one. */
    String say(Figures figures) {
        return closing.isEmpty() ? Words.dollars(figures.amount()) + " due" : figures.inWords();
    }
}
