package org.leafbill.billing.credit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that one account carries from a bill to the next. Its size does not depend on the size of the account's group.
 *
 * @param accrued its own credit, oldest first within each balance
 * @param designated on a host, what its last bill set aside for the satellites
 * @param draw on a satellite, its part in that
 * @param forfeitedFor the violation that has been dealt with
 * @param satellitesHold on a host, the sum of its satellites' own balances, by {@link Pocket#key}
 * @param remembered the series that the rules keep, by name
 * @param received on a satellite, the credit that its host's bills have given it since its own last bill
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record AccountState(
        List<Carried.Accrual> accrued,
        @Nullable Designated designated,
        @Nullable Draw draw,
        @Nullable String forfeitedFor,
        Map<String, BigDecimal> satellitesHold,
        Map<String, List<Memo>> remembered,
        List<Receipt> received) {
    public static final AccountState NEW = new AccountState(List.of(), null, null, null, Map.of(), Map.of(), List.of());

    private static final String OPENING_ROUND = "opening";

    /** A stored state leaves out what is empty. */
    public AccountState {
        accrued = Objects.requireNonNullElse(accrued, List.of());
        satellitesHold = Objects.requireNonNullElse(satellitesHold, Map.of());
        remembered = Objects.requireNonNullElse(remembered, Map.of());
        received = Objects.requireNonNullElse(received, List.of());
    }

    /**
     * A host's designations without the satellites' parts in them.
     *
     * @param round tells these designations from any other of the same host
     * @param drawn how many satellites have drawn on a share
     * @param waiting after the host has closed, how many satellites may still draw once
     */
    public record Designated(
            String round,
            Carried.Designations whole,
            int drawn,
            @Nullable Integer waiting) {}

    /** What is left of a satellite's share of one round, if it has drawn, and whether it may still draw a last time. */
    public record Draw(String round, @Nullable BigDecimal unspent, boolean waiting) {}

    /** The states that a request's {@code opening} stands for. Credit with no date of its own gets {@code accruedOn}. */
    public static Map<String, AccountState> opening(Carried credit, String host, LocalDate accruedOn) {
        Carried.Detail detail = Objects.requireNonNullElse(credit.detail(), Carried.Detail.NONE);
        Map<String, AccountState> states = new LinkedHashMap<>();
        Map<String, BigDecimal> elsewhere = new TreeMap<>();
        Map<Pocket, BigDecimal> own = credit.balances();
        detail.satellites().forEach((id, part) -> {
            AccountState state =
                    new AccountState(part.accrued(), null, null, null, Map.of(), part.remembered(), part.received());
            states.put(id, state);
            state.balances().forEach((pocket, amount) -> {
                elsewhere.merge(pocket.key(), amount, BigDecimal::add);
                own.merge(pocket, amount.negate(), BigDecimal::add);
            });
        });
        List<Carried.Accrual> accrued = new ArrayList<>(detail.accrued());
        if (accrued.isEmpty()) {
            own.values().removeIf(amount -> amount.signum() <= 0);
            own.forEach((pocket, amount) ->
                    accrued.add(new Carried.Accrual(pocket.unit(), pocket.timePeriod(), accruedOn, accruedOn, amount)));
        }
        Carried.Designations given = detail.designations();
        Designated designated = null;
        if (given != null) {
            Allocation allocation = new Allocation(given);
            designated = allocation.designated(OPENING_ROUND);
            allocation
                    .draws(OPENING_ROUND)
                    .forEach((id, draw) ->
                            states.put(id, states.getOrDefault(id, NEW).with(draw)));
        }
        states.put(
                host,
                new AccountState(
                        accrued, designated, null, detail.forfeitedFor(), elsewhere, detail.remembered(), List.of()));
        return states;
    }

    /** The account's own balances that are above zero. */
    public Map<Pocket, BigDecimal> balances() {
        Map<Pocket, BigDecimal> sums = new LinkedHashMap<>(4);
        accrued.forEach(lot -> sums.merge(new Pocket(lot.unit(), lot.timePeriod()), lot.amount(), BigDecimal::add));
        sums.values().removeIf(amount -> amount.signum() == 0);
        return sums;
    }

    /** On a host, its own balances together with its satellites'. */
    public Map<Pocket, BigDecimal> groupBalances() {
        Map<Pocket, BigDecimal> sums = balances();
        satellitesHold.forEach((key, amount) -> sums.merge(Pocket.ofKey(key), amount, BigDecimal::add));
        return sums;
    }

    AccountState with(Draw next) {
        return new AccountState(accrued, designated, next, forfeitedFor, satellitesHold, remembered, received);
    }
}
