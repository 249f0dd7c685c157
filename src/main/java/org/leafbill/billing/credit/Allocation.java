package org.leafbill.billing.credit;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Fraction;

/**
 * How much of the host's credit each satellite may draw until the host's next bill. The credit itself stays in the
 * {@link Bank}, so whatever is not drawn is the host's again without being moved.
 */
public final class Allocation {
    private final String unit;
    private final boolean pooled;
    private final Map<String, BigDecimal> left;
    private final BigDecimal total;
    private final Map<String, BigDecimal> unspent;
    private @Nullable Set<String> waiting;
    private BigDecimal common;
    private BigDecimal used;

    /** How many satellites have drawn, and how many are waiting, whose parts this was not told. */
    private int othersDrawn;

    private int othersWaiting;

    Allocation(Carried.Designations saved) {
        unit = saved.unit();
        pooled = saved.pooled();
        left = new LinkedHashMap<>(saved.left());
        left.replaceAll((name, amount) -> padded(amount));
        total = left.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        common = padded(saved.common());
        used = padded(saved.used());
        unspent = new LinkedHashMap<>(saved.unspent());
        unspent.replaceAll((satellite, amount) -> padded(amount));
        waiting = saved.waiting() == null ? null : new LinkedHashSet<>(saved.waiting());
    }

    /** Sets the balances aside, as one pool of {@code poolShare} of them or, if that is null, by each one's share. */
    public static Allocation of(String unit, Map<Pocket, Fraction> balances, @Nullable BigDecimal poolShare) {
        Map<String, BigDecimal> left = new LinkedHashMap<>();
        balances.forEach((pocket, amount) ->
                left.put(pocket.timePeriod() == null ? unit : pocket.timePeriod(), pocket.round(amount)));
        Allocation allocation = new Allocation(new Carried.Designations(
                unit, poolShare != null, left, BigDecimal.ZERO, BigDecimal.ZERO, Map.of(), null));
        if (poolShare != null) {
            allocation.common = allocation.part(poolShare);
        }
        return allocation;
    }

    public String unit() {
        return unit;
    }

    public boolean pooled() {
        return pooled;
    }

    /** What the host's bill left. */
    public BigDecimal total() {
        return total;
    }

    public BigDecimal used() {
        return used;
    }

    /** The pool, or what earlier satellites have passed on. */
    public BigDecimal common() {
        return common;
    }

    /** A share of the total, rounded down so that the shares never add up to more. */
    public BigDecimal part(BigDecimal share) {
        return Fraction.of(total.multiply(share)).roundedDown(Pocket.decimals(unit));
    }

    /** The most that the satellite may use now. */
    public BigDecimal available(String satellite, @Nullable BigDecimal share) {
        BigDecimal own = pooled || share == null ? BigDecimal.ZERO : unspent.getOrDefault(satellite, part(share));
        return own.add(common).min(total.subtract(used));
    }

    /** Records a satellite's use of what was available; the rest stays its own or becomes common to all. */
    public void use(String satellite, BigDecimal spent, BigDecimal rest, boolean restIsCommon) {
        used = used.add(spent);
        common = padded(pooled || restIsCommon ? rest : BigDecimal.ZERO);
        if (!pooled) {
            unspent.put(satellite, padded(restIsCommon ? BigDecimal.ZERO : rest));
        }
    }

    /** What each of the host's pockets holds once the use so far is shared out in the proportions that were left. */
    public Map<Pocket, Fraction> remaining() {
        Fraction kept = total.signum() == 0
                ? Fraction.ZERO
                : Fraction.of(total.subtract(used)).over(total);
        Map<Pocket, Fraction> remaining = new LinkedHashMap<>();
        left.forEach((name, amount) ->
                remaining.put(unit.equals(Pocket.KWH) ? Pocket.kwh(name) : Pocket.of(unit), kept.times(amount)));
        return remaining;
    }

    /** Makes this the last allocation: each of these satellites may draw once more. */
    public void closeAfter(Collection<String> satellites) {
        waiting = new LinkedHashSet<>(satellites);
    }

    public boolean hostClosed() {
        return waiting != null;
    }

    public boolean mayDraw(String satellite) {
        return waiting == null || waiting.contains(satellite);
    }

    public boolean isLast(String satellite) {
        return waiting != null && waiting.size() + othersWaiting == 1 && waiting.contains(satellite);
    }

    public void billed(String satellite) {
        if (waiting != null) {
            waiting.remove(satellite);
        }
    }

    boolean leaves(Carried carried) {
        Map<Pocket, BigDecimal> expected = new LinkedHashMap<>();
        remaining().forEach((pocket, amount) -> expected.put(pocket, pocket.round(amount)));
        return used.compareTo(total) <= 0 && Carried.of(expected, null).sameBalances(carried);
    }

    /** A host's designations, with the parts of those satellites that a bill needs. */
    static Allocation of(AccountState.Designated host, Map<String, AccountState.Draw> draws) {
        Allocation allocation = new Allocation(host.whole());
        Set<String> waiting = new LinkedHashSet<>();
        draws.forEach((id, draw) -> {
            if (draw.round().equals(host.round()) && draw.unspent() != null) {
                allocation.unspent.put(id, draw.unspent());
            }
            if (draw.round().equals(host.round()) && draw.waiting()) {
                waiting.add(id);
            }
        });
        allocation.othersDrawn = host.drawn() - allocation.unspent.size();
        if (host.waiting() != null) {
            allocation.waiting = waiting;
            allocation.othersWaiting = host.waiting() - waiting.size();
        }
        return allocation;
    }

    /** The host's part. */
    AccountState.Designated designated(String round) {
        return new AccountState.Designated(
                round,
                new Carried.Designations(unit, pooled, left, common, used, Map.of(), null),
                othersDrawn + unspent.size(),
                waiting == null ? null : othersWaiting + waiting.size());
    }

    /** The part of each satellite that this knows of. */
    Map<String, AccountState.Draw> draws(String round) {
        Map<String, AccountState.Draw> draws = new LinkedHashMap<>();
        Stream.concat(unspent.keySet().stream(), waiting == null ? Stream.of() : waiting.stream())
                .forEach(id -> draws.put(
                        id, new AccountState.Draw(round, unspent.get(id), waiting != null && waiting.contains(id))));
        return draws;
    }

    /** Whether it knows every satellite's part. */
    boolean complete() {
        return othersDrawn == 0 && othersWaiting == 0;
    }

    int size() {
        return unspent.size() + (waiting == null ? 0 : waiting.size());
    }

    Carried.Designations saved() {
        return new Carried.Designations(
                unit,
                pooled,
                left,
                common,
                used,
                new LinkedHashMap<>(unspent),
                waiting == null ? null : List.copyOf(waiting));
    }

    /** The amount with at least its unit's decimals, so that it is written alike whether or not billing resumed. */
    private BigDecimal padded(BigDecimal amount) {
        return amount.setScale(Math.max(amount.scale(), Pocket.decimals(unit)));
    }
}
