package org.leafbill.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Spelling;
import org.leafbill.rules.Token.Kind;
import org.leafbill.rules.Token.Mistake;

/**
 * Reads a file as the small part of DRL that staff may write, before Drools sees any of it. Drools' own syntax tree
 * keeps conditions and actions as plain text, and its errors seldom point at the mistake, so it cannot do this.
 */
final class DrlFile {
    static final String PACKAGE = "package leaf;";
    static final String IMPORT = "import org.leafbill.billing.facts.*;";

    /** A rule that passed, with its code free of comments. Only that code is compiled. */
    record Rule(RuleSource source, String code) {
        Fault fault(String what) {
            return source.fault(what);
        }
    }

    private final String name;
    private final List<String> lines;
    private final Tokens tokens;

    private DrlFile(String name, String text) {
        this.name = name;
        this.lines = List.of(text.split("\r?\n", -1));
        this.tokens = new Tokens(text);
    }

    /** The rules of files given by name, or a refusal with the first mistake in each rule. */
    static List<Rule> readAll(SortedMap<String, String> drl) {
        Faults faults = new Faults();
        List<Rule> rules = new ArrayList<>();
        if (drl.isEmpty()) {
            faults.add(Fault.in("", 0, "This revision has no rules. It needs a file whose name ends in .drl."));
        }
        drl.forEach((name, text) -> {
            if (text.length() > DrlLimits.FILE_CHARACTERS) {
                faults.add(Fault.in(name, 0, limit("A file", DrlLimits.FILE_CHARACTERS, "characters")));
            } else {
                new DrlFile(name, text).read(rules, faults);
            }
        });
        Map<String, RuleSource> named = new HashMap<>();
        for (Rule rule : rules) {
            RuleSource first = named.putIfAbsent(rule.source().name(), rule.source());
            if (first != null) {
                faults.add(rule.fault("has the same name as the one at line " + first.line() + " of " + first.file()
                        + ". Give each rule its own name"));
            }
        }
        if (rules.size() > DrlLimits.RULES) {
            RuleSource extra = rules.get(DrlLimits.RULES).source();
            faults.add(Fault.in(extra.file(), extra.line(), limit("A revision", DrlLimits.RULES, "rules")));
        }
        faults.refuseIfAny();
        return rules;
    }

    static String limit(String subject, int most, String what) {
        return String.format(Locale.US, "%s may have at most %,d %s.", subject, most, what);
    }

    private void read(List<Rule> rules, Faults faults) {
        if (tokens.at(0).kind() == Kind.END) {
            faults.add(Fault.in(name, 1, "This file has no rule. Write one, or delete the file."));
            return;
        }
        try {
            header(PACKAGE, 2);
            header(IMPORT, 10);
            if (tokens.peek().kind() == Kind.END) {
                throw tokens.peek().mistake("This file has no rule. Write one, or delete the file.");
            }
        } catch (Mistake mistake) {
            faults.add(Fault.in(name, mistake.line, mistake.sentence));
            tokens.moveTo(tokens.ruleAfter(-1));
        }
        while (tokens.at(tokens.place()).kind() != Kind.END && !faults.full()) {
            int start = tokens.place();
            try {
                rules.add(rule());
            } catch (Mistake mistake) {
                Token title = tokens.at(start + 1);
                boolean inRule = tokens.at(start).is("rule") && title.kind() == Kind.TEXT;
                faults.add(Fault.in(
                        name,
                        mistake.line,
                        mistake.sentence + (inRule ? " This is in the rule " + title.shown() + "." : "")));
                tokens.moveTo(tokens.ruleAfter(start));
            }
        }
    }

    private void header(String line, int length) {
        Token first = tokens.peek();
        if (!line.equals(tokens.code(tokens.place(), tokens.place() + length) + ";")) {
            throw first.mistake("A file starts with the line \"" + PACKAGE + "\" and then \"" + IMPORT
                    + "\". No other package or import is allowed.");
        }
        tokens.moveTo(tokens.place() + length);
        tokens.expect(";", "A semicolon (;) is missing at the end of this line.");
    }

    private Rule rule() {
        int start = tokens.place();
        Token opening = tokens.peek();
        if (!tokens.accept("rule")) {
            Refused.ifListed(tokens);
            throw opening.mistake("A rule should start here, with the word \"rule\", but there is " + opening.shown()
                    + "." + Spelling.suggest(opening.text(), List.of("rule")));
        }
        Token title = tokens.take();
        if (title.kind() != Kind.TEXT
                || title.inside().isBlank()
                || title.text().contains("\\")) {
            throw opening.mistake("After \"rule\" comes its name in quotes, with no other quote mark inside.");
        }
        if (title.inside().length() > DrlLimits.NAME_CHARACTERS) {
            throw title.mistake(limit("A rule's name", DrlLimits.NAME_CHARACTERS, "characters"));
        }
        requireSize(opening, start, tokens.ruleAfter(start));
        String clause = clause();
        new RuleLint(tokens).check();
        int first = opening.line() - 1;
        while (first > 0 && lines.get(first - 1).startsWith("//")) {
            first--;
        }
        String written =
                String.join("\n", lines.subList(first, tokens.previous().line()));
        return new Rule(
                new RuleSource(title.inside(), clause, name, opening.line(), written),
                tokens.code(start, tokens.place()));
    }

    private void requireSize(Token opening, int start, int end) {
        if (end - start > DrlLimits.RULE_TOKENS) {
            throw opening.mistake(limit("A rule", DrlLimits.RULE_TOKENS, "words and signs"));
        }
        if (tokens.code(start, end).length() > DrlLimits.RULE_CHARACTERS) {
            throw opening.mistake(limit("A rule", DrlLimits.RULE_CHARACTERS, "characters"));
        }
    }

    /** The provision cited, or nothing. The rulebook, which knows the provisions, refuses a rule with none. */
    private String clause() {
        String cited = null;
        while (tokens.accept("@")) {
            Token label = tokens.take();
            if (!label.is("clause")) {
                throw label.mistake(Spelling.quote("@" + label.text()) + " is not allowed. A rule has only @clause."
                        + Spelling.suggest(label.text(), List.of("clause")));
            }
            if (cited != null) {
                throw label.mistake("A rule cites one provision, so it has only one @clause.");
            }
            if (!tokens.accept("(") || tokens.take().kind() != Kind.TEXT || !tokens.accept(")")) {
                throw label.mistake("Write the provision's id in quotes and brackets, as in @clause(\"27.F\").");
            }
            cited = tokens.at(tokens.place() - 2).inside();
        }
        return cited == null ? "" : cited;
    }
}
