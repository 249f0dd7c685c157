package org.leafbill.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;

/** One DRL file as Drools' own parser reads it. */
record DrlFile(String name, String text, PackageDescr syntax) {
    /** Parses a file, or records why it cannot be and gives null. */
    static @Nullable DrlFile parse(String name, String text, Faults faults) {
        DrlParser parser = new DrlParser();
        try {
            PackageDescr syntax = parser.parse(false, text);
            for (DroolsError error : parser.getErrors()) {
                int line = error.getLines().length == 0 ? 0 : error.getLines()[0];
                faults.add(Fault.in(name, line, error.getMessage()));
            }
            return parser.hasErrors() || syntax == null ? null : new DrlFile(name, text, syntax);
        } catch (DroolsParserException broken) {
            faults.add(Fault.in(name, 0, "This file cannot be read as rules."));
            return null;
        }
    }

    List<RuleSource> rules() {
        List<String> lines = text.lines().toList();
        List<RuleSource> rules = new ArrayList<>();
        for (RuleDescr rule : syntax.getRules()) {
            int first = rule.getLine() - 1;
            while (first > 0 && lines.get(first - 1).startsWith("//")) {
                first--;
            }
            AnnotationDescr clause = rule.getAnnotation("clause");
            String cited = clause == null
                    ? ""
                    : Objects.toString(clause.getSingleValue(), "").strip();
            rules.add(new RuleSource(
                    rule.getName(),
                    cited.replaceAll("^\"|\"$", ""),
                    name,
                    rule.getLine(),
                    String.join("\n", lines.subList(first, Math.min(lines.size(), rule.getEndLine())))));
        }
        return rules;
    }
}
