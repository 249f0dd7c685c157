package org.leafbill.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;

/** Arithmetic on credit, balance by balance. */
final class Balances {
    private Balances() {}

    static BigDecimal in(Carried credit, Pocket pocket) {
        return credit.balances().getOrDefault(pocket, BigDecimal.ZERO);
    }

    static Carried only(Pocket pocket, BigDecimal amount) {
        return Carried.of(Map.of(pocket, amount), null);
    }

    static Carried plus(Carried a, Carried b) {
        Map<Pocket, BigDecimal> sum = a.balances();
        b.balances().forEach((pocket, amount) -> sum.merge(pocket, amount, BigDecimal::add));
        return Carried.of(sum, null);
    }

    /** What {@code a} has beyond {@code b}; no balance goes below zero. */
    static Carried beyond(Carried a, Carried b) {
        Map<Pocket, BigDecimal> rest = a.balances();
        rest.replaceAll((pocket, amount) -> amount.subtract(in(b, pocket)).max(BigDecimal.ZERO));
        return Carried.of(rest, null);
    }

    static Carried moved(Carried credit, Pocket from, Pocket to, BigDecimal amount) {
        return plus(beyond(credit, only(from, amount)), only(to, amount));
    }

    static boolean within(BigDecimal tolerance, Carried a, Carried b) {
        return plus(beyond(a, b), beyond(b, a)).balances().values().stream()
                .allMatch(gap -> gap.compareTo(tolerance) <= 0);
    }

    /**
     * The balances of {@code wanted} with the history of {@code basis}, which a utility's bill does not show. Credit
     * that is missing is taken from the oldest, and credit that is extra counts as accrued on {@code day}.
     */
    static Carried dated(Carried wanted, Carried basis, LocalDate day) {
        if (wanted.sameBalances(basis)) {
            return basis;
        }
        Carried.Detail detail = basis.detail();
        if (detail == null) {
            return Carried.of(wanted.balances(), null);
        }
        List<Carried.Accrual> accrued = new ArrayList<>();
        wanted.balances().forEach((pocket, amount) -> {
            List<Carried.Accrual> kept = new ArrayList<>();
            BigDecimal left = amount;
            for (int i = detail.accrued().size() - 1; i >= 0 && left.signum() > 0; i--) {
                Carried.Accrual part = detail.accrued().get(i);
                if (pocket.equals(new Pocket(part.unit(), part.timePeriod()))) {
                    BigDecimal taken = left.min(part.amount());
                    kept.add(0, new Carried.Accrual(part.unit(), part.timePeriod(), part.first(), part.last(), taken));
                    left = left.subtract(taken);
                }
            }
            if (left.signum() > 0) {
                kept.add(new Carried.Accrual(pocket.unit(), pocket.timePeriod(), day, day, left));
            }
            accrued.addAll(kept);
        });
        return Carried.of(wanted.balances(), new Carried.Detail(accrued, null, detail.forfeitedFor(), null));
    }
}
