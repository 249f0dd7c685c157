package org.leafbill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Node;
import org.leafbill.input.Spelling;
import org.leafbill.rules.DroolsRulebook;
import org.leafbill.rules.RuleSource;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.rates.Charge;

/** Finds a misspelt code where a rule chooses charges. It would match none, and the rule would fire all the same. */
final class ChargeCodes {
    private ChargeCodes() {}

    static List<Fault> of(Catalog catalog, DroolsRulebook rulebook) {
        Set<String> known = new TreeSet<>(Charge.NAMED_CODES);
        catalog.schedules().forEach(schedule -> schedule.rates().charges().forEach(charge -> known.add(charge.code())));
        Case.readAll(catalog.shelf(), rulebook.revision().edition(), new Faults())
                .forEach(each -> addCodes(each.request(), known));
        List<Fault> faults = new ArrayList<>();
        for (RuleSource rule : rulebook.rules()) {
            for (RuleText.Quoted code : RuleText.of(rule).quoted()) {
                if (!code.compared()
                        && Set.of("only", "except").contains(code.word())
                        && !known.contains(code.text())) {
                    faults.add(Fault.in(
                            rulebook.fileOf(rule),
                            code.line(),
                            "The rule " + Spelling.quote(rule.name()) + " names the charge "
                                    + Spelling.quote(code.text())
                                    + ", which no leaf, schedule or case has." + Spelling.suggest(code.text(), known)
                                    + " If it is a new charge, add a case whose rates have it."));
                }
            }
        }
        return faults;
    }

    private static void addCodes(Node node, Set<String> codes) {
        if (node instanceof Node.Items list) {
            list.items().forEach(item -> addCodes(item, codes));
        } else if (node instanceof Node.Fields object) {
            if (object.fields().get("code") instanceof Node.Scalar code && code.text() != null) {
                codes.add(code.text());
            }
            object.fields().values().forEach(field -> addCodes(field, codes));
        }
    }
}
