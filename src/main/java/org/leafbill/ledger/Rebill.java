package org.leafbill.ledger;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.leafbill.billing.Bill;
import org.leafbill.billing.explain.Warning;

/**
 * A rebill, previewed or posted.
 *
 * @param confirmation send it back as {@code confirm} to post exactly what this shows
 * @param bills the new bills, of the account and of any others in its group
 * @param warnings what is odd about the reads or the terms
 */
public record Rebill(
        boolean posted,
        String confirmation,
        BigDecimal amountDueChange,
        int reversed,
        List<BillChange> changes,
        List<Bill> bills,
        List<Warning> warnings) {

    /** An answer that the first release kept under its key has no warnings. */
    public Rebill {
        warnings = Objects.requireNonNullElse(warnings, List.of());
    }

    public Rebill(
            boolean posted,
            String confirmation,
            BigDecimal amountDueChange,
            int reversed,
            List<BillChange> changes,
            List<Bill> bills) {
        this(posted, confirmation, amountDueChange, reversed, changes, bills, List.of());
    }
}
