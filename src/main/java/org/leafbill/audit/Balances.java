package org.leafbill.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.AccountState;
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

    static AccountState state(Map<String, AccountState> states, String account) {
        return states.getOrDefault(account, AccountState.NEW);
    }

    static Carried of(Map<String, AccountState> states, String account) {
        return Carried.of(state(states, account).balances(), null);
    }

    /**
     * The states with one account's balances changed and its history kept, which a utility's bill does not show. Credit
     * that is missing is taken from the oldest, and credit that is extra counts as accrued on {@code day}.
     */
    static Map<String, AccountState> set(
            Map<String, AccountState> states, String account, Carried wanted, LocalDate day) {
        if (wanted.sameBalances(of(states, account))) {
            return states;
        }
        AccountState basis = state(states, account);
        List<Carried.Accrual> accrued = new ArrayList<>();
        wanted.balances().forEach((pocket, amount) -> accrued.addAll(dated(pocket, amount, basis.accrued(), day)));
        Map<String, AccountState> changed = new HashMap<>(states);
        changed.put(
                account,
                new AccountState(
                        accrued,
                        designated(basis.designated(), wanted),
                        basis.draw(),
                        basis.forfeitedFor(),
                        basis.satellitesHold(),
                        basis.remembered(),
                        basis.received()));
        return changed;
    }

    private static List<Carried.Accrual> dated(
            Pocket pocket, BigDecimal amount, List<Carried.Accrual> history, LocalDate day) {
        List<Carried.Accrual> kept = new ArrayList<>();
        BigDecimal left = amount;
        for (int i = history.size() - 1; i >= 0 && left.signum() > 0; i--) {
            Carried.Accrual part = history.get(i);
            if (pocket.equals(new Pocket(part.unit(), part.timePeriod()))) {
                BigDecimal taken = left.min(part.amount());
                kept.add(0, new Carried.Accrual(part.unit(), part.timePeriod(), part.first(), part.last(), taken));
                left = left.subtract(taken);
            }
        }
        if (left.signum() > 0) {
            kept.add(new Carried.Accrual(pocket.unit(), pocket.timePeriod(), day, day, left));
        }
        return kept;
    }

    /** What a host set aside for its satellites, made to agree with another balance. */
    private static AccountState.@Nullable Designated designated(
            AccountState.@Nullable Designated given, Carried wanted) {
        if (given == null || given.whole().left().isEmpty()) {
            return given;
        }
        Carried.Designations was = given.whole();
        Map<String, BigDecimal> left = new LinkedHashMap<>(was.left());
        left.replaceAll(
                (name, amount) -> in(wanted, was.unit().equals(Pocket.KWH) ? Pocket.kwh(name) : Pocket.of(name)));
        left.merge(left.keySet().iterator().next(), was.used(), BigDecimal::add);
        BigDecimal before = was.left().values().stream().reduce(was.used().negate(), BigDecimal::add);
        BigDecimal after = left.values().stream().reduce(was.used().negate(), BigDecimal::add);
        BigDecimal common = before.signum() == 0
                ? was.common()
                : was.common().multiply(after).divide(before, Pocket.decimals(was.unit()), RoundingMode.DOWN);
        return new AccountState.Designated(
                given.round(),
                new Carried.Designations(
                        was.unit(), was.pooled(), left, common, was.used(), was.unspent(), was.waiting()),
                given.drawn(),
                given.waiting());
    }
}
