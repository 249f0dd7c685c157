package org.leafbill.rules;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.RuleFault;
import org.leafbill.billing.explain.Rulebook;
import org.leafbill.billing.facts.Reading;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Provision;

/** A Drools working memory that writes each firing into a journal. */
final class DroolsSession extends DefaultAgendaEventListener implements Rulebook.Session {
    private final KieSession session;
    private final Journal journal;
    private final Map<String, Provision> cited;
    private @Nullable String firing;
    private int made;

    DroolsSession(KieSession session, Journal journal, Map<String, Provision> cited) {
        this.session = session;
        this.journal = journal;
        this.cited = cited;
        session.addEventListener(this);
    }

    @Override
    public void insert(Object fact) {
        if (firing != null && ++made > DrlLimits.FACTS_MADE) {
            throw runaway();
        }
        session.insert(fact);
    }

    @Override
    public void fire() {
        int fired;
        try {
            fired = session.fireAllRules(DrlLimits.FIRINGS_IN_ROUND + 1);
        } catch (RuntimeException failure) {
            throw explained(failure);
        }
        if (fired > DrlLimits.FIRINGS_IN_ROUND) {
            throw runaway();
        }
    }

    @Override
    public void beforeMatchFired(BeforeMatchFiredEvent event) {
        String rule = event.getMatch().getRule().getName();
        firing = rule;
        journal.begin(rule, Objects.requireNonNull(cited.get(rule)));
        for (Object matched : event.getMatch().getObjects()) {
            if (matched instanceof Reading reading) {
                journal.reliedOn(reading.id(), reading.choice());
            }
        }
    }

    @Override
    public void afterMatchFired(AfterMatchFiredEvent event) {
        firing = null;
        journal.end();
    }

    @Override
    public void close() {
        session.dispose();
    }

    /** Blames the rule that fired most, since the last to fire may be a bystander. */
    private RuleFault runaway() {
        Map<String, Integer> firings = new LinkedHashMap<>();
        journal.steps().forEach(step -> firings.merge(step.rule(), 1, Integer::sum));
        String rule = Collections.max(firings.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return new RuleFault(rule, "The rule \"" + rule + "\" keeps firing, and was stopped.");
    }

    /** Unwraps what a verb threw; anything else that went wrong in a rule is that rule's fault. */
    private RuntimeException explained(RuntimeException failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal || cause instanceof RuleFault) {
                return (RuntimeException) cause;
            }
            root = cause;
        }
        String what = root instanceof NullPointerException
                ? "used a value that the request does not give"
                : root instanceof ArithmeticException
                        ? "did arithmetic that has no exact answer"
                        : "could not be carried out";
        RuleFault fault = new RuleFault(
                firing, (firing == null ? "A rule's condition " : "The rule \"" + firing + "\" ") + what + ".");
        fault.addSuppressed(root);
        return fault;
    }
}
