package org.leafbill.study;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;

/** The running totals of an account, a service class or a portfolio. */
final class ImpactSum {
    private final String serviceClass;
    private final Map<String, BigDecimal> credit = new TreeMap<>();
    private long accounts;
    private long up;
    private long down;
    private long unchanged;
    private BigDecimal from = ImpactLine.NO_DOLLARS;
    private BigDecimal increase = ImpactLine.NO_DOLLARS;
    private BigDecimal decrease = ImpactLine.NO_DOLLARS;
    private BigDecimal paidOut = ImpactLine.NO_DOLLARS;

    ImpactSum(String serviceClass, long accounts) {
        this.serviceClass = serviceClass;
        this.accounts = accounts;
    }

    void addBill(BigDecimal dueFrom, BigDecimal dueTo, BigDecimal paidOutChange) {
        BigDecimal change = dueTo.subtract(dueFrom);
        if (change.signum() > 0) {
            up++;
            increase = increase.add(change);
        } else if (change.signum() < 0) {
            down++;
            decrease = decrease.subtract(change);
        } else {
            unchanged++;
        }
        from = from.add(dueFrom);
        paidOut = paidOut.add(paidOutChange);
    }

    void addCredit(Map<String, BigDecimal> change) {
        change.forEach((unit, amount) -> credit.merge(unit, amount, BigDecimal::add));
    }

    void add(Impact.Totals other) {
        accounts += other.accounts();
        up += other.billsUp();
        down += other.billsDown();
        unchanged += other.billsUnchanged();
        from = from.add(other.amountDueFrom());
        increase = increase.add(other.revenueIncrease());
        decrease = decrease.add(other.revenueDecrease());
        paidOut = paidOut.add(other.paidOutChange());
        addCredit(other.closingCreditChange());
    }

    Impact.Totals totals() {
        BigDecimal to = from.add(increase).subtract(decrease);
        return new Impact.Totals(
                serviceClass,
                accounts,
                up,
                down,
                unchanged,
                from,
                to,
                increase,
                decrease,
                paidOut,
                new TreeMap<>(credit));
    }
}
