package org.leafbill.rules;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.NotApplied;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Provision;

/** One revision's rules, ready to fire. */
public final class DroolsRulebook implements Rulebook {
    private final LeafRevision revision;
    private final RuleNetwork network;
    private final Map<String, Provision> cited = new HashMap<>();

    DroolsRulebook(LeafRevision revision, RuleNetwork network) {
        this.revision = revision;
        this.network = network;
        Faults faults = new Faults();
        for (RuleSource rule : rules()) {
            Provision provision = revision.provisions().get(rule.clause());
            if (provision == null) {
                faults.add(Fault.in(fileOf(rule), rule.line(), uncited(rule)));
            } else {
                cited.put(rule.name(), provision);
            }
        }
        faults.refuseIfAny();
    }

    @Override
    public LeafRevision revision() {
        return revision;
    }

    public Collection<RuleSource> rules() {
        return network.sources().values();
    }

    /** The path of the rule's file on the shelf. */
    public String fileOf(RuleSource rule) {
        return revision.edition().rulesFolder() + rule.file();
    }

    @Override
    public Session open(Journal journal) {
        return new DroolsSession(network.newSession(), journal, cited);
    }

    @Override
    public Fault locate(String pointer, RuleFault fault) {
        RuleSource rule = fault.rule() == null ? null : network.sources().get(fault.rule());
        String detail = fault.getMessage() + " This is a fault in the rules of " + revision.id() + ".";
        return rule == null
                ? new Fault(pointer, detail, revision.edition().rulesFolder(), null)
                : new Fault(pointer, detail, fileOf(rule), rule.line());
    }

    @Override
    public List<NotApplied> whyNot(Journal journal) {
        return WhyNot.of(network, journal);
    }

    private String uncited(RuleSource rule) {
        String start = "The rule " + Spelling.quote(rule.name());
        if (rule.clause().isEmpty()) {
            return start + " cites no provision. Under its name, add a line like @clause(\"…\") with the id of one in "
                    + revision.edition().tariffFile() + ".";
        }
        return start + " cites " + Spelling.quote(rule.clause()) + ", which is not among the provisions in "
                + revision.edition().tariffFile() + "."
                + Spelling.suggest(rule.clause(), revision.provisions().keySet());
    }
}
