package org.leafbill.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.pricing.Line;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Proposal;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/** The running revenue of one request or of a portfolio, and the revisions that its bills cite. */
public final class RevenueSum {
    private static final int MOST_CHARGES = 200_000;
    private static final Comparator<Whose> ORDER = Comparator.comparing(Whose::utility)
            .thenComparing(Whose::serviceClass)
            .thenComparing(Whose::customers);

    private final Map<Whose, Metered> classes = new HashMap<>();
    private final Map<Whose, Map<Item, Charged>> charges = new HashMap<>();
    private final Set<Used> used = new HashSet<>();
    private int chargeCount;

    private record Whose(String utility, String serviceClass, Revenue.Customers customers) {
        Whose all() {
            return new Whose(utility, serviceClass, Revenue.Customers.ALL);
        }
    }

    private record Item(
            String code,
            @Nullable String timePeriod,
            @Nullable Integer block,
            String unit) {}

    private record Metered(
            long accounts, long bills, BigDecimal delivered, BigDecimal received, BigDecimal before, BigDecimal after) {
        Metered plus(Metered other) {
            return new Metered(
                    accounts + other.accounts,
                    bills + other.bills,
                    delivered.add(other.delivered),
                    received.add(other.received),
                    before.add(other.before),
                    after.add(other.after));
        }
    }

    private record Charged(BigDecimal quantityBefore, BigDecimal quantityAfter, BigDecimal before, BigDecimal after) {
        Charged plus(Charged other) {
            return new Charged(
                    quantityBefore.add(other.quantityBefore),
                    quantityAfter.add(other.quantityAfter),
                    before.add(other.before),
                    after.add(other.after));
        }
    }

    /** What a bill cites: the hash of its rules with their main leaf, or that of a schedule or statement. */
    private record Used(Proposal.Stage stage, @Nullable LeafId leaf, String hash) {}

    RevenueSum() {}

    /** Adds one bill, as it is on each side. {@code first} says that its account is not yet counted. */
    void add(String utility, String serviceClass, boolean generates, boolean first, Bill was, Bill is) {
        Whose whose = new Whose(
                utility,
                ServiceSchedule.key(serviceClass),
                generates ? Revenue.Customers.WITH_GENERATORS : Revenue.Customers.WITHOUT_GENERATORS);
        classes.merge(
                whose,
                new Metered(first ? 1 : 0, 1, was.deliveredKwh(), was.receivedKwh(), was.amountDue(), is.amountDue()),
                Metered::plus);
        BigDecimal none = ImpactLine.NO_DOLLARS;
        for (Line line : was.lines()) {
            add(whose, item(line), new Charged(line.quantity(), BigDecimal.ZERO, line.amount(), none));
        }
        for (Line line : is.lines()) {
            add(whose, item(line), new Charged(BigDecimal.ZERO, line.quantity(), none, line.amount()));
        }
        cite(Proposal.Stage.PRESENT, was);
        cite(Proposal.Stage.PROPOSED, is);
    }

    void add(RevenueSum other) {
        other.classes.forEach((whose, metered) -> classes.merge(whose, metered, Metered::plus));
        other.charges.forEach((whose, items) -> items.forEach((item, charged) -> add(whose, item, charged)));
        used.addAll(other.used);
        if (chargeCount > MOST_CHARGES) {
            throw Refusal.tooLarge("", "charges, counted by service class, in a portfolio", MOST_CHARGES);
        }
    }

    Revenue revenue() {
        Map<Whose, Metered> byClass = new TreeMap<>(ORDER);
        Map<Whose, Metered> totals = new TreeMap<>(ORDER);
        classes.forEach((whose, metered) -> {
            Whose total = new Whose("", "Total", whose.customers());
            Stream.of(whose, whose.all()).forEach(key -> byClass.merge(key, metered, Metered::plus));
            Stream.of(total, total.all()).forEach(key -> totals.merge(key, metered, Metered::plus));
        });
        Map<Whose, Map<Item, Charged>> byCharge = new TreeMap<>(ORDER);
        for (Whose whose : charges.keySet().stream().sorted(ORDER).toList()) {
            for (Whose key : List.of(whose, whose.all())) {
                Map<Item, Charged> items = byCharge.computeIfAbsent(key, unused -> new LinkedHashMap<>());
                charges.getOrDefault(whose, Map.of()).forEach((item, sum) -> items.merge(item, sum, Charged::plus));
            }
        }
        List<Revenue.OfCharge> rows = new ArrayList<>();
        byCharge.forEach((whose, items) -> items.forEach((item, sum) -> rows.add(new Revenue.OfCharge(
                whose.utility(),
                whose.serviceClass(),
                whose.customers(),
                item.code(),
                item.timePeriod(),
                item.block(),
                item.unit(),
                sum.quantityBefore(),
                sum.quantityAfter(),
                Revenue.Shift.of(sum.before(), sum.after())))));
        return new Revenue(
                Stream.concat(byClass.entrySet().stream(), totals.entrySet().stream())
                        .map(entry -> row(entry.getKey(), entry.getValue()))
                        .toList(),
                rows);
    }

    /** The proposal's own revisions, and then every other that a bill rests on. */
    List<Basis> revisions(Catalog catalog, Proposal proposal) {
        Map<String, Publishable> byHash = new HashMap<>();
        catalog.schedules().forEach(held -> byHash.put(held.hash(), held));
        catalog.statements().forEach(held -> byHash.put(held.hash(), held));
        Map<Proposal.Stage, Set<Publishable>> cited = new EnumMap<>(Proposal.Stage.class);
        for (Used each : used) {
            Set<Publishable> side =
                    cited.computeIfAbsent(each.stage(), unused -> Collections.newSetFromMap(new IdentityHashMap<>()));
            LeafId leaf = each.leaf();
            if (leaf != null) {
                side.addAll(catalog.sets().behind(leaf, each.hash()));
            } else {
                side.add(Objects.requireNonNull(byHash.get(each.hash())));
            }
        }
        return Basis.list(catalog, proposal, cited);
    }

    private static Revenue.OfClass row(Whose whose, Metered sum) {
        return new Revenue.OfClass(
                whose.utility(),
                whose.serviceClass(),
                whose.customers(),
                sum.accounts(),
                sum.bills(),
                sum.delivered(),
                sum.received(),
                Revenue.Shift.of(sum.before(), sum.after()));
    }

    private void add(Whose whose, Item item, Charged charged) {
        Map<Item, Charged> items = charges.computeIfAbsent(whose, unused -> new LinkedHashMap<>());
        chargeCount += items.containsKey(item) ? 0 : 1;
        items.merge(item, charged, Charged::plus);
    }

    private static Item item(Line line) {
        return new Item(line.code(), line.timePeriod(), line.block(), line.unit());
    }

    private void cite(Proposal.Stage stage, Bill bill) {
        used.add(new Used(stage, bill.leaf(), bill.rulesHash()));
        ServiceSchedule.Cited schedule = bill.schedule();
        if (schedule != null) {
            used.add(new Used(stage, null, schedule.hash()));
        }
        bill.statements().forEach(statement -> used.add(new Used(stage, null, statement.hash())));
    }
}
