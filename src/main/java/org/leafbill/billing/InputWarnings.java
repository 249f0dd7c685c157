package org.leafbill.billing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.leafbill.billing.explain.Warning;
import org.leafbill.billing.request.Arrangement;
import org.leafbill.billing.request.Customer;
import org.leafbill.billing.request.HourlySeries;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.usage.Grid;
import org.leafbill.usage.Period;

/** Warnings about input that is odd but can be billed. None of them changes an amount. */
final class InputWarnings {
    private InputWarnings() {}

    static List<Warning> of(Due due, LeafSet leaves, List<LeafId> cited, Fraction delivered) {
        Arrangement request = due.arrangement();
        List<Warning> warnings = new ArrayList<>(Standing.warnings(leaves, request.rules()));
        warnings.addAll(Standing.warnings(due.customer().schedule()));
        Period period = due.period();
        due.customer().notices().stream()
                .filter(notice -> notice.touches(period))
                .forEach(notice -> warnings.add(new Warning(notice.code(), notice.text())));
        addRevisions(warnings, leaves, cited, request, period);

        BigDecimal demand = period.demand().stream().reduce(BigDecimal::max).orElse(null);
        Fraction hours =
                Fraction.of(Duration.between(period.from(), period.to()).toSeconds(), Grid.HOUR);
        if (demand != null && hours.times(demand).against(delivered) < 0) {
            warnings.add(new Warning(
                    "demand-does-not-fit",
                    "A demand of " + Words.number(demand) + " kW could not deliver " + Words.kwh(delivered)
                            + " in this period. Both are billed as given."));
        }
        for (Charge charge : due.customer().rates().charges()) {
            String lower = charge.miscasedFrom();
            if (lower != null) {
                warnings.add(new Warning(
                        "code-case",
                        Spelling.quote(charge.code()) + " is billed as an ordinary charge. The leaves' rules know it "
                                + "only as " + Spelling.quote(lower) + "."));
            }
        }
        return warnings;
    }

    /** Says which leaves are not the ones in force on the period's first day, or on any of its days. */
    private static void addRevisions(
            List<Warning> warnings, LeafSet leaves, List<LeafId> cited, Arrangement request, Period period) {
        LeafSet atStart = request.rules().setOn(period.firstDay(), request.host());
        List<String> standIns = new ArrayList<>(0);
        for (LeafRevision leaf : leaves.members()) {
            if (leaf.support().standsIn() && leaf.effective().isAfter(period.firstDay()) && cited.contains(leaf.id())) {
                standIns.add(leaf.id().number());
            }
            boolean main = leaf.edition().equals(leaves.main().edition());
            if (atStart == leaves || (atStart == null && !main)) {
                continue;
            }
            LeafRevision earlier = atStart == null
                    ? null
                    : main
                            ? atStart.main()
                            : atStart.members().stream()
                                    .filter(each ->
                                            each.id().number().equals(leaf.id().number()))
                                    .findFirst()
                                    .orElse(null);
            if (earlier == null
                    || earlier.id().revision() != leaf.id().revision()
                    || !earlier.id().number().equals(leaf.id().number())) {
                warnings.add(new Warning(
                        "revision-changed",
                        "On the period's first day "
                                + (earlier != null
                                        ? earlier.id()
                                        : atStart == null
                                                ? "a revision that is not held"
                                                : "no revision of leaf "
                                                        + leaf.id().number())
                                + " was in force. The whole period is billed under " + leaf.id()
                                + ", which was in force on its last."));
            }
        }
        if (!standIns.isEmpty()) {
            warnings.add(new Warning(
                    "revision-stands-in",
                    "No revision is held for these dates of " + (standIns.size() == 1 ? "leaf " : "leaves ")
                            + Words.all(standIns) + ". The earliest one held stands in."));
        }
    }

    /** A warning for each price series that nothing reads. */
    static List<Warning> unusedSeries(Due due, Supplier<List<Customer>> readers) {
        Set<String> unused =
                new LinkedHashSet<>(due.customer().usage().prices().series().keySet());
        unused.removeAll(due.arrangement()
                .rules()
                .catalog()
                .sets()
                .declaredBy(due.arrangement().host().utility())
                .prices()
                .keySet());
        for (Customer customer : unused.isEmpty() ? List.<Customer>of() : readers.get()) {
            HourlySeries.of(customer.rates()).forEach(unused::remove);
        }
        return unused.stream()
                .map(name -> new Warning(
                        "unused-price-series", "No rate reads the price series " + Spelling.quote(name) + "."))
                .toList();
    }
}
