package org.leafbill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern PART = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|\"(?<text>(?:[^\"\\\\]++|\\\\.)*+)\"|(?<open>\\.\\s*(?:only|except)\\s*\\()|(?<close>\\))",
            Pattern.DOTALL);

    private ChargeCodes() {}

    static List<Fault> of(Catalog catalog, DroolsRulebook rulebook) {
        Set<String> known = new TreeSet<>(Charge.NAMED_CODES);
        catalog.schedules().forEach(schedule -> schedule.rates().charges().forEach(charge -> known.add(charge.code())));
        Case.readAll(catalog.shelf(), rulebook.revision().edition(), new Faults())
                .forEach(each -> addCodes(each.request(), known));
        List<Fault> faults = new ArrayList<>();
        for (RuleSource rule : rulebook.rules()) {
            boolean choosing = false;
            for (Matcher part = PART.matcher(rule.drl()); part.find(); ) {
                String code = part.group("text");
                if (choosing && code != null && !known.contains(code)) {
                    faults.add(Fault.in(
                            rulebook.fileOf(rule),
                            line(rule, part.start()),
                            "The rule " + Spelling.quote(rule.name()) + " names the charge " + Spelling.quote(code)
                                    + ", which no leaf, schedule or case has." + Spelling.suggest(code, known)
                                    + " If it is a new charge, add a case whose rates have it."));
                }
                choosing = part.group("open") != null || (choosing && part.group("close") == null);
            }
        }
        return faults;
    }

    /** A rule's text starts with the comment above it, which its own line does not count. */
    private static int line(RuleSource rule, int offset) {
        long comment =
                rule.drl().lines().takeWhile(line -> line.startsWith("//")).count();
        long above = rule.drl().chars().limit(offset).filter(c -> c == '\n').count();
        return Math.toIntExact(rule.line() + above - comment);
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
