package org.leafbill.billing.facts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.declared.StatementTable;

/** Finds the statements that one answer reads: those that the request gives, or else the held ones. */
public final class Statements {
    private final String utility;
    private final RuleChoice rules;
    private final Map<String, StatementTable> given;
    private final Map<String, FiledStatement> used = new TreeMap<>();

    public Statements(String utility, RuleChoice rules, Map<String, StatementTable> given) {
        this.utility = utility;
        this.rules = rules;
        this.given = given;
    }

    /** The held statements that were read. */
    public Collection<FiledStatement> used() {
        return used.values();
    }

    boolean isGiven(String name) {
        return given.containsKey(name);
    }

    List<StatementTable.Dated> on(String name, LocalDate day, Map<String, String> keys) {
        StatementTable own = given.get(name);
        if (own != null) {
            return own.on(day, keys);
        }
        Integer revision = rules.statements().get(name);
        // A stored bill pins every statement that it read, so one that it does not pin had no figure then.
        FiledStatement held =
                revision == null && rules.pinned() ? null : rules.catalog().statement(utility, name, revision);
        List<StatementTable.Dated> found =
                held == null ? List.of() : held.table().on(day, keys);
        if (held != null && !found.isEmpty()) {
            used.put(name, held);
        }
        return found;
    }
}
