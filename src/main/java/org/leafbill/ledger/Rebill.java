package org.leafbill.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.leafbill.billing.Bill;

/**
 * A rebill, previewed or posted.
 *
 * @param confirmation send it back as {@code confirm} to post exactly what this shows
 * @param bills the new bills, of the account and of any others in its group
 */
public record Rebill(
        boolean posted,
        String confirmation,
        BigDecimal amountDueChange,
        int reversed,
        List<BillChange> changes,
        List<Bill> bills) {}
