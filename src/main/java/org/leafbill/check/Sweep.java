package org.leafbill.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.leafbill.billing.Assessor;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.pricing.Line;
import org.leafbill.input.Fault;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafFigure;
import org.leafbill.tariff.LeafRevision;

/**
 * Tries a revision on every combination of pricing, demand, time-of-use and supply, under each reading that it uses,
 * to find what no rule settles, what two rules do, and credit that is not conserved. A refusal that a rule makes on
 * purpose is a settlement too.
 */
final class Sweep {
    private static final int COMBINATIONS = 16;
    /** A rule that runs away is slow to stop, so a few distinct faults are enough to report. */
    private static final int MOST_FAULTS = 8;

    private static final int MOST_FAILURES = 40;
    private static final BigDecimal NEAR = new BigDecimal("0.001");

    private final Calculator calculator;
    private final LeafRevision revision;
    private final LocalDate start;
    private final Map<String, Fault> found = new LinkedHashMap<>();
    private int failures;

    private Sweep(Calculator calculator, LeafRevision revision) {
        this.calculator = calculator;
        this.revision = revision;
        this.start = LocalDate.of(Math.min(revision.effective().getYear() + 1, Limits.LAST_YEAR), 6, 4);
    }

    static List<Fault> of(Calculator calculator, LeafRevision revision) {
        Sweep sweep = new Sweep(calculator, revision);
        for (String option : revision.options()) {
            for (Situation.Group group : Situation.Group.values()) {
                sweep.bills(option, group);
            }
            sweep.assessments(option);
        }
        return List.copyOf(sweep.found.values());
    }

    private void bills(String option, Situation.Group group) {
        for (Map<String, String> readings : readings()) {
            boolean anyBilled = false;
            for (int bits = 0; bits < COMBINATIONS * 2; bits++) {
                Situation situation = new Situation(
                        (bits & 1) > 0,
                        (bits & 2) > 0,
                        (bits & 4) > 0,
                        (bits & 8) > 0,
                        group,
                        readings,
                        bits >= COMBINATIONS);
                if (situation.eventful() && !anyBilled) {
                    return;
                }
                anyBilled |= attempt(
                        () -> situation.inWords(option),
                        () -> conserved(
                                calculator.bill(situation.request(revision.id().utility(), option, start), revision)));
            }
        }
    }

    /** The defaults, and then each other choice of each reading that the rules mention. */
    private List<Map<String, String>> readings() {
        List<Map<String, String>> readings = new ArrayList<>(List.of(Map.of()));
        for (Interpretation reading : calculator.catalog().interpretations().values()) {
            if (revision.drl().values().stream().anyMatch(drl -> drl.contains('"' + reading.id() + '"'))) {
                reading.choices().keySet().stream()
                        .filter(choice -> !choice.equals(revision.defaults().get(reading.id())))
                        .forEach(choice -> readings.add(Map.of(reading.id(), choice)));
            }
        }
        return readings;
    }

    /** Ratings and dates on and beside each of the revision's figures, and left out. */
    private void assessments(String option) {
        List<Map<String, Object>> accounts =
                new ArrayList<>(List.of(Map.of(), Map.of("ratedKw", 1, "installedOn", start)));
        for (LeafFigure figure : revision.figures().values()) {
            for (int side = -1; side <= 1; side++) {
                if (figure.date() != null) {
                    accounts.add(Map.of("installedOn", figure.date().plusDays(side)));
                } else if (figure.number() != null) {
                    accounts.add(Map.of("ratedKw", figure.number().add(NEAR.multiply(BigDecimal.valueOf(side)))));
                }
            }
        }
        for (Map<String, Object> facts : accounts) {
            for (String by : List.of("company", "customer")) {
                Map<String, Object> account = new HashMap<>(facts);
                account.putAll(
                        Map.of("id", "applicant", "utility", revision.id().utility(), "option", option));
                Node request = Json.node(Map.of(
                        "account",
                        account,
                        "on",
                        start,
                        "equipmentCost",
                        9000,
                        "meterSocketCost",
                        90,
                        "secondMeter",
                        Map.of("requiredBy", by, "cost", 200),
                        "connectedWindKw",
                        0));
                attempt(
                        () -> "an assessment of " + option + " with "
                                + (facts.isEmpty() ? "no rating or date" : new TreeMap<>(facts))
                                + " and a second meter required by the " + by,
                        () -> new Assessor(calculator).assess(request, revision));
            }
        }
    }

    /** Whether the situation was answered. */
    private boolean attempt(Supplier<String> situation, Runnable trial) {
        if (found.size() >= MOST_FAULTS || failures >= MOST_FAILURES) {
            return false;
        }
        try {
            trial.run();
            return true;
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.RULES) {
                failures++;
                Fault fault = refusal.faults().get(0);
                found.putIfAbsent(
                        fault.detail(),
                        new Fault(
                                "",
                                fault.detail() + " It happens for " + situation.get() + ".",
                                fault.file(),
                                fault.line()));
            }
            return false;
        }
    }

    /** Each bill must open with what the last one carried, and account for every change but rounding. */
    private void conserved(Bills answer) {
        Map<Pocket, BigDecimal> carried = Map.of();
        for (Bill bill : answer.bills()) {
            Map<Pocket, BigDecimal> expected = new HashMap<>(carried);
            bill.movement()
                    .forEach(movement -> movement.entries()
                            .forEach(entry -> expected.merge(
                                    new Pocket(movement.unit(), movement.timePeriod()),
                                    entry.amount(),
                                    BigDecimal::add)));
            carried = bill.carried().balances();
            carried.forEach((pocket, amount) -> expected.merge(pocket, amount.negate(), BigDecimal::add));
            BigDecimal lines = bill.lines().stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (lines.compareTo(bill.amountDue()) != 0
                    || expected.values().stream().anyMatch(gap -> gap.abs().compareTo(NEAR.add(NEAR)) > 0)) {
                throw new Refusal(
                        Refusal.Kind.RULES,
                        List.of(Fault.in(
                                revision.edition().rulesFolder(),
                                0,
                                "Credit is not conserved: a bill's movement does not add up.")));
            }
        }
    }
}
