package org.leafbill.check;

import java.util.ArrayList;
import java.util.List;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.rules.DroolsRulebook;
import org.leafbill.rules.RuleSource;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;

/** Checks revisions: that they compile, that their cases hold, and that rules, cases and provisions cover each other. */
public final class Checker {
    private final Catalog catalog;
    private final Rulebooks rulebooks;
    private final Calculator calculator;

    /** What was checked, and everything wrong with it. */
    public record Report(boolean passed, List<Checked> checked, List<Fault> faults) {}

    /** One revision that was checked. */
    public record Checked(String name, boolean draft, int rules, int cases, int faults) {}

    public Checker(Catalog catalog, Rulebooks rulebooks) {
        this.catalog = catalog;
        this.rulebooks = rulebooks;
        this.calculator = new Calculator(catalog, rulebooks);
    }

    /** Checks everything on the shelf. */
    public Report check() {
        List<Fault> faults = new ArrayList<>(catalog.faults());
        List<Checked> checked = new ArrayList<>();
        if (catalog.revisions().isEmpty() && faults.isEmpty()) {
            faults.add(Fault.in("tariffs", 0, "There is no leaf revision here."));
        }
        catalog.revisions().forEach(revision -> checked.add(check(revision, faults)));
        return new Report(faults.isEmpty(), checked, faults);
    }

    private Checked check(LeafRevision revision, List<Fault> faults) {
        int before = faults.size();
        int rules = 0;
        int cases = 0;
        try {
            DroolsRulebook rulebook = rulebooks.of(revision);
            CaseRun run = CaseRun.of(calculator, revision);
            rules = rulebook.rules().size();
            cases = run.cases();
            faults.addAll(run.failures());
            if (cases > 0 || run.failures().isEmpty()) {
                faults.addAll(coverage(rulebook, run));
            }
        } catch (Refusal broken) {
            faults.addAll(broken.faults());
        }
        return new Checked(revision.id().toString(), revision.draft(), rules, cases, faults.size() - before);
    }

    private static List<Fault> coverage(DroolsRulebook rulebook, CaseRun run) {
        List<Fault> faults = new ArrayList<>();
        LeafRevision revision = rulebook.revision();
        for (RuleSource rule : rulebook.rules()) {
            if (!run.firedBy().containsKey(rule.name())) {
                faults.add(Fault.in(
                        rulebook.fileOf(rule),
                        rule.line(),
                        "No case fires the rule \"" + rule.name() + "\". Add one to cases.yaml in which it applies, "
                                + "or look for a misspelt value in its conditions."));
            }
        }
        for (Provision provision : revision.provisions().values()) {
            List<RuleSource> rules = rulebook.rules().stream()
                    .filter(rule -> rule.clause().equals(provision.id()))
                    .toList();
            if (provision.status().equals(Provision.COMPUTED)
                    && rules.stream().noneMatch(rule -> run.firedBy().containsKey(rule.name()))) {
                faults.add(Fault.in(
                        revision.edition().tariffFile(),
                        provision.line(),
                        "The provision " + provision.id() + " is marked computed, but "
                                + (rules.isEmpty()
                                        ? "no rule cites it. Write one, or change its status."
                                        : "no case fires a rule that cites it.")));
            }
        }
        return faults;
    }
}
