package org.leafbill.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.rules.DroolsRulebook;
import org.leafbill.rules.RuleSource;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/**
 * Checks revisions: that they compile, that their cases hold, that rules, cases and provisions cover each other, that
 * every situation is settled once, and that their dates do not clash.
 */
public final class Checker {
    private final Catalog catalog;
    private final Rulebooks rulebooks;
    private final Calculator calculator;

    /** What was checked, everything wrong with it, and what is worth knowing though not wrong. */
    public record Report(boolean passed, List<Checked> checked, List<Fault> faults, List<String> notes) {}

    /** One revision that was checked. */
    public record Checked(String name, String status, int rules, int cases, int faults) {}

    public Checker(Catalog catalog, Rulebooks rulebooks) {
        this.catalog = catalog;
        this.rulebooks = rulebooks;
        this.calculator = new Calculator(catalog, rulebooks);
    }

    /** Checks everything on the shelf. */
    public Report check() {
        List<Fault> faults = new ArrayList<>(catalog.faults());
        if (catalog.editions().isEmpty() && faults.isEmpty()) {
            faults.add(Fault.in("tariffs", 0, "There is no leaf revision here."));
        }
        catalog.revisions().forEach(revision -> faults.addAll(Clashes.amongDrafts(catalog, revision)));
        faults.addAll(strays());
        return check(catalog.editions(), faults);
    }

    /** Checks one edition, as publishing it would. */
    public Report check(Edition edition) {
        return check(List.of(edition));
    }

    /** Checks these editions, and compiles only what they need. */
    public Report check(Collection<Edition> editions) {
        return check(new TreeSet<>(editions), new ArrayList<>(catalog.faults()));
    }

    private Report check(Set<Edition> editions, List<Fault> faults) {
        List<Checked> checked = new ArrayList<>();
        editions.forEach(edition -> checked.add(check(edition, faults)));
        List<String> notes = new ArrayList<>();
        catalog.schedules().stream()
                .filter(schedule -> schedule.draft() && editions.contains(schedule.edition()))
                .forEach(schedule -> ScheduleCheck.unevenEnd(schedule).ifPresent(notes::add));
        for (LeafRevision revision : catalog.live()) {
            revision.defaults().forEach((id, choice) -> {
                Interpretation reading = catalog.interpretations().get(id);
                if (editions.contains(revision.edition())
                        && reading != null
                        && !reading.defaultChoice().equals(choice)) {
                    notes.add(revision.name() + " keeps the default " + id + ": " + choice
                            + " that it was published with. " + "A new revision or encoding will take "
                            + reading.defaultChoice() + ".");
                }
            });
        }
        List<Fault> distinct = faults.stream().distinct().toList();
        return new Report(distinct.isEmpty(), checked, distinct, notes);
    }

    private Checked check(Edition edition, List<Fault> faults) {
        List<Fault> own = new ArrayList<>();
        catalog.faults().stream()
                .filter(fault -> edition.tariffFile().equals(fault.file()))
                .forEach(own::add);
        String name = edition.folder() + "/" + edition.name();
        String status = catalog.status(edition);
        int rules = 0;
        int cases = 0;
        try {
            Publishable held = catalog.held(edition);
            name = held.name();
            own.addAll(Clashes.of(catalog, held));
            if (held instanceof LeafRevision revision) {
                DroolsRulebook rulebook = rulebooks.of(revision);
                rules = rulebook.rules().size();
                // A mended encoding is known to be wrong. It only has to load, so that its bills can be reproduced.
                cases = status.equals("mended") ? 0 : exercise(rulebook, own);
            } else if (held instanceof ServiceSchedule schedule) {
                own.addAll(ScheduleCheck.of(catalog, schedule));
            }
        } catch (Refusal broken) {
            own.addAll(broken.faults());
        }
        faults.addAll(own);
        return new Checked(
                name, status, rules, cases, (int) own.stream().distinct().count());
    }

    private int exercise(DroolsRulebook rulebook, List<Fault> faults) {
        CaseRun run = CaseRun.of(calculator, rulebook.revision());
        List<Fault> unsettled = Sweep.of(calculator, rulebook.revision());
        faults.addAll(ChargeCodes.of(catalog, rulebook));
        faults.addAll(unsettled);
        faults.addAll(run.failures());
        if (run.cases() > 0 || run.failures().isEmpty()) {
            faults.addAll(coverage(rulebook, run));
        }
        return run.cases();
    }

    /** Rules that belong to no revision would silently do nothing. */
    private List<Fault> strays() {
        return catalog.shelf().under("rules/").keySet().stream()
                .filter(path -> path.endsWith(".drl"))
                .filter(path ->
                        catalog.editions().stream().noneMatch(edition -> path.startsWith(edition.rulesFolder())))
                .map(path ->
                        Fault.in(path, 0, "These rules belong to no revision: tariffs/ has no file for their folder."))
                .toList();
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
