package org.leafbill.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.leafbill.billing.Assessor;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.NotApplied;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;

/**
 * The outcome of running one revision's cases.
 *
 * @param firedBy for each rule that fired, the names of the cases that fired it
 */
record CaseRun(int cases, Map<String, Set<String>> firedBy, List<Fault> failures) {
    /** Runs each case under this revision, whatever its dates. */
    static CaseRun of(Calculator calculator, LeafRevision revision) {
        Faults failures = new Faults();
        List<Case> cases = revision.drl().isEmpty()
                        && calculator.catalog().shelf().get(revision.edition().casesFile()) == null
                ? List.of()
                : Case.readAll(calculator.catalog().shelf(), revision.edition(), failures);
        Map<String, Set<String>> firedBy = new HashMap<>();
        for (Case each : cases) {
            Recorder watched = new Recorder(calculator.rulebooks());
            Faults differences = new Faults();
            run(each, new Calculator(calculator.catalog(), watched), revision, differences);
            for (Fault difference : differences.list()) {
                failures.add(Fault.in(
                        revision.edition().casesFile(),
                        Objects.requireNonNullElse(difference.line(), each.line()),
                        "The case \"" + each.name() + "\" fails. " + difference.detail()));
            }
            watched.journals.stream()
                    .flatMap(journal -> journal.steps().stream())
                    .filter(step -> step.leaf().equals(revision.id().number()))
                    .forEach(step -> firedBy.computeIfAbsent(step.rule(), rule -> new LinkedHashSet<>())
                            .add(each.name()));
        }
        return new CaseRun(cases.size(), firedBy, failures.list());
    }

    private static void run(Case each, Calculator calculator, LeafRevision revision, Faults differences) {
        Field expected = each.expected() == null ? null : Field.root(each.expected(), differences);
        try {
            Assessment assessment =
                    each.assessment() ? new Assessor(calculator).assess(each.request(), revision) : null;
            Bills bills = each.assessment() ? null : calculator.bill(each.request(), revision);
            if (expected == null) {
                differences.add("", "It expects a refusal, but the request was answered.");
            } else if (assessment != null) {
                Expectation.compare(expected, assessment);
            } else if (bills != null) {
                Expectation.compare(expected, bills);
            }
        } catch (Refusal refusal) {
            boolean asExpected = expected == null
                    && refusal.kind() != Refusal.Kind.RULES
                    && each.refused().stream()
                            .allMatch(pointer -> refusal.faults().stream()
                                    .anyMatch(fault -> fault.pointer().startsWith(pointer)));
            if (!asExpected) {
                Fault first = refusal.faults().get(0);
                differences.add(
                        "",
                        refusal.kind() == Refusal.Kind.RULES
                                ? first.detail()
                                : "Its request is refused" + (expected == null ? " for another reason" : "") + ": "
                                        + first);
            }
        }
    }

    /** Keeps the journals opened on its rulebooks, so that what fired is known even when the answer is a refusal. */
    private static final class Recorder implements Rulebook.Source {
        private final Rulebook.Source rulebooks;
        private final List<Journal> journals = new ArrayList<>();

        Recorder(Rulebook.Source rulebooks) {
            this.rulebooks = rulebooks;
        }

        @Override
        public Rulebook of(LeafRevision revision) {
            return new Watched(rulebooks.of(revision), journals);
        }

        @Override
        public Rulebook of(LeafSet leaves) {
            return new Watched(rulebooks.of(leaves), journals);
        }
    }

    private record Watched(Rulebook rulebook, List<Journal> journals) implements Rulebook {
        @Override
        public LeafSet leaves() {
            return rulebook.leaves();
        }

        @Override
        public boolean mentions(String word) {
            return rulebook.mentions(word);
        }

        @Override
        public LeafRevision revision() {
            return rulebook.revision();
        }

        @Override
        public Session open(Journal journal) {
            journals.add(journal);
            return rulebook.open(journal);
        }

        @Override
        public Fault locate(String pointer, RuleFault fault) {
            return rulebook.locate(pointer, fault);
        }

        @Override
        public List<NotApplied> whyNot(Journal journal) {
            return rulebook.whyNot(journal);
        }
    }
}
