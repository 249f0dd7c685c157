package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.explain.Step;
import org.leafbill.exact.Fraction;

/** One account's credit during one bill. */
public final class Bank {
    /** Listing more satellites than this on every satellite's bill would make a large group's answer quadratic. */
    static final int MOST_LISTED = 20;

    private static final Comparator<Pocket> ORDER = Comparator.comparing(Pocket::unit)
            .thenComparing(Pocket::timePeriod, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final Map<Pocket, Lots> balances = new TreeMap<>(ORDER);
    private @Nullable Allocation allocation;
    private @Nullable String forfeitedFor;

    /** Opens with credit that, unless its detail says otherwise, accrued on {@code accruedOn}. */
    public Bank(Carried opening, LocalDate accruedOn) {
        Carried.Detail detail = opening.detail();
        if (detail == null || detail.accrued().isEmpty()) {
            opening.balances().forEach((pocket, amount) -> balance(pocket).open(accruedOn, accruedOn, amount));
        } else {
            detail.accrued()
                    .forEach(lot -> balance(new Pocket(lot.unit(), lot.timePeriod()))
                            .open(lot.first(), lot.last(), lot.amount()));
        }
        if (detail != null) {
            allocation = detail.designations() == null ? null : new Allocation(detail.designations());
            forfeitedFor = detail.forfeitedFor();
        }
    }

    Bank(AccountState state, @Nullable Allocation allocation) {
        state.accrued()
                .forEach(lot ->
                        balance(new Pocket(lot.unit(), lot.timePeriod())).open(lot.first(), lot.last(), lot.amount()));
        this.allocation = allocation;
        this.forfeitedFor = state.forfeitedFor();
    }

    public Fraction amount(Pocket pocket) {
        Lots balance = balances.get(pocket);
        return balance == null ? Fraction.ZERO : balance.total();
    }

    /** Each balance that is above zero. */
    public Map<Pocket, Fraction> held() {
        Map<Pocket, Fraction> held = new LinkedHashMap<>(4);
        balances.forEach((pocket, balance) -> {
            if (balance.total().signum() > 0) {
                held.put(pocket, balance.total());
            }
        });
        return held;
    }

    public void add(Pocket pocket, Movement.Kind kind, Fraction amount, LocalDate accruedOn, Step step) {
        if (amount.signum() > 0) {
            balance(pocket).add(kind, amount, accruedOn, step);
        }
    }

    public void take(Pocket pocket, Movement.Kind kind, Fraction amount, Step step) {
        if (amount.against(amount(pocket)) > 0) {
            throw new RuleFault(
                    step.rule(),
                    "Credit is not conserved: the rule \"" + step.rule() + "\" spends " + pocket.say(amount)
                            + ", but the account holds " + pocket.say(amount(pocket)) + ".");
        }
        if (amount.signum() > 0) {
            balance(pocket).take(kind, amount, step);
        }
    }

    /** Whether it can be told, of all the credit, whether it accrued in the annual period. */
    public boolean datable(AnnualPeriod year) {
        return balances.values().stream().noneMatch(balance -> balance.straddles(year));
    }

    /** Removes the credit that accrued in the annual period, and says how much that was. */
    public Map<Pocket, Fraction> forfeit(AnnualPeriod year, Step step) {
        Map<Pocket, Fraction> lost = new LinkedHashMap<>();
        balances.forEach((pocket, balance) -> lost.put(pocket, balance.forfeit(year, step)));
        lost.values().removeIf(amount -> amount.signum() == 0);
        return lost;
    }

    public boolean hasForfeitedFor(String violation) {
        return violation.equals(forfeitedFor);
    }

    public void forfeitedFor(String violation) {
        forfeitedFor = violation;
    }

    public @Nullable Allocation allocation() {
        return allocation;
    }

    public void allocate(@Nullable Allocation next) {
        allocation = next;
    }

    /** Ends a bill, rounding what is carried. */
    public List<Movement> close(@Nullable MonthDay anniversary) {
        List<Movement> movements = new ArrayList<>(2);
        for (Lots balance : balances.values()) {
            Movement movement = balance.close(anniversary);
            if (movement != null) {
                movements.add(movement);
            }
        }
        return movements;
    }

    /** The credit after {@link #close}. With {@code whole}, its detail is complete however large the group. */
    public Carried carried(boolean whole) {
        Map<Pocket, BigDecimal> amounts = new LinkedHashMap<>(4);
        held().forEach((pocket, amount) -> amounts.put(pocket, pocket.round(amount)));
        List<Carried.Accrual> accrued = accrued();

        if (accrued.isEmpty() && allocation == null && forfeitedFor == null) {
            return Carried.NOTHING;
        }
        boolean abridged = allocation != null && !whole && allocation.size() > MOST_LISTED;
        Carried.Designations designations = allocation == null || abridged ? null : allocation.saved();
        return Carried.of(amounts, new Carried.Detail(accrued, designations, forfeitedFor, abridged ? true : null));
    }

    /** Each lot, rounded as it is carried. */
    List<Carried.Accrual> accrued() {
        List<Carried.Accrual> accrued = new ArrayList<>();
        balances.forEach((pocket, balance) -> {
            for (Lots.Lot lot : balance.lots()) {
                accrued.add(new Carried.Accrual(
                        pocket.unit(), pocket.timePeriod(), lot.first(), lot.last(), pocket.round(lot.amount())));
            }
        });
        return accrued;
    }

    @Nullable
    String forfeitedFor() {
        return forfeitedFor;
    }

    Lots balance(Pocket pocket) {
        return balances.computeIfAbsent(pocket, Lots::new);
    }

    /** Each pocket that has held credit during this bill. */
    List<Pocket> pockets() {
        return List.copyOf(balances.keySet());
    }

    /** How much of a pocket had wholly accrued before a day. */
    public Fraction accruedBefore(Pocket pocket, LocalDate day) {
        Lots balance = balances.get(pocket);
        return balance == null
                ? Fraction.ZERO
                : Fraction.sum(balance.lots().stream()
                        .filter(lot -> lot.last().isBefore(day))
                        .map(Lots.Lot::amount)
                        .toList());
    }
}
