package org.leafbill.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.leafbill.billing.credit.Carried;

/** The answer to a bill request: its bills in the order of calculation, of which there is at least one. */
public record Bills(List<Bill> bills) {
    public BigDecimal amountDue() {
        return bills instanceof BillList own
                ? own.amountDue()
                : bills.stream().map(Bill::amountDue).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal paidOut() {
        return bills instanceof BillList own
                ? own.paidOut()
                : bills.stream()
                        .map(Bill::paidOut)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.valueOf(0, 2), BigDecimal::add);
    }

    /** The credit left after the last bill. */
    public Carried closing() {
        return bills.get(bills.size() - 1).carried();
    }
}
