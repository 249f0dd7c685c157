package org.leafbill.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafbill.rules.RuleSource;

/** The quoted texts of some DRL, each with what it is compared with or handed to. */
final class RuleText {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//[^\\n]*+|/\\*.*?\\*/)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|\\$?\\w++|[=!]=|\\S", Pattern.DOTALL);

    private final List<String> tokens = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final List<Integer> lines = new ArrayList<>();
    private final Map<String, Matched> bound = new HashMap<>();
    private final List<Quoted> quoted = new ArrayList<>();

    /** A fact that a condition matches, and the names or ids that it may have. */
    record Matched(String type, List<String> names) {
        static final Matched UNKNOWN = new Matched("", List.of());
    }

    /** How a text is used. */
    enum Use {
        EQUAL,
        UNEQUAL,
        FIRST_ARGUMENT,
        LATER_ARGUMENT
    }

    /**
     * One quoted text.
     *
     * @param word the field that it is compared with, or the word that it is handed to
     * @param first of a later argument, the first one if that is a quoted text too; else empty
     */
    record Quoted(String text, int line, Use use, Matched of, String word, String first) {
        boolean compared() {
            return use == Use.EQUAL || use == Use.UNEQUAL;
        }

        boolean opens(String verb) {
            return use == Use.FIRST_ARGUMENT && word.equals(verb);
        }
    }

    /** An opening bracket, and the condition that it lies in. */
    private record Bracket(int at, Matched within) {}

    RuleText(String drl, int firstLine) {
        int line = firstLine;
        int counted = 0;
        for (Matcher token = TOKEN.matcher(drl); token.find(); ) {
            for (; counted < token.start(); counted++) {
                line += drl.charAt(counted) == '\n' ? 1 : 0;
            }
            if (token.group("comment") == null) {
                tokens.add(token.group());
                words.add(token.group().replace("\"", ""));
                lines.add(line);
            }
        }
        scan();
    }

    /** A rule's text starts with the comment above it, which its own line does not count. */
    static RuleText of(RuleSource rule) {
        long comment =
                rule.drl().lines().takeWhile(line -> line.startsWith("//")).count();
        return new RuleText(rule.drl(), rule.line() - Math.toIntExact(comment));
    }

    List<Quoted> quoted() {
        return quoted;
    }

    /** Whether it holds this word, bare or quoted. */
    boolean mentions(String word) {
        return words.contains(word);
    }

    /** Whether its tests of {@code option} leave it free to fire under this one. */
    boolean appliesTo(String option) {
        List<Quoted> tests = quoted.stream()
                .filter(each -> each.compared() && each.word().equals("option"))
                .toList();
        List<String> wanted = tests.stream()
                .filter(each -> each.use() == Use.EQUAL)
                .map(Quoted::text)
                .toList();
        return wanted.isEmpty()
                ? tests.stream().noneMatch(each -> each.text().equals(option))
                : wanted.contains(option);
    }

    private void scan() {
        Deque<Bracket> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Bracket inner = open.peek();
            if (at(i).equals("(")) {
                open.push(new Bracket(
                        i,
                        at(i - 1).matches("[A-Z]\\w*")
                                ? condition(i - 1)
                                : inner == null ? Matched.UNKNOWN : inner.within()));
            } else if (at(i).equals(")")) {
                open.poll();
            } else if (isText(i)
                    && inner != null
                    && !at(i - 1).equals("+")
                    && !at(i + 1).equals("+")) {
                place(i, inner);
            }
        }
    }

    private Matched condition(int type) {
        Matched fact = new Matched(at(type), new ArrayList<>());
        if (at(type - 1).equals(":")) {
            bound.put(at(type - 2), fact);
        }
        return fact;
    }

    private void place(int text, Bracket inner) {
        int opener = inner.at() - 1;
        if (isComparison(text - 1)) {
            compare(text, text - 2, at(text - 1).equals("=="), inner);
        } else if (isComparison(text + 1)) {
            int end = text + 2;
            compare(text, at(end + 1).equals(".") ? end + 2 : end, at(text + 1).equals("=="), inner);
        } else if (at(opener).equals("in")) {
            boolean negated = at(opener - 1).equals("not");
            compare(text, opener - (negated ? 2 : 1), !negated, inner);
        } else if (Set.of(",", ")").contains(at(text + 1))) {
            boolean first = text == inner.at() + 1;
            quoted.add(new Quoted(
                    inside(text),
                    lines.get(text),
                    first ? Use.FIRST_ARGUMENT : Use.LATER_ARGUMENT,
                    owner(opener, inner),
                    at(opener),
                    !first && isText(inner.at() + 1) ? inside(inner.at() + 1) : ""));
        }
    }

    /** {@code end} is the last token of what the text is compared with. */
    private void compare(int text, int end, boolean equal, Bracket inner) {
        int field = at(end).equals(")") && at(end - 1).equals("(") ? end - 2 : end;
        Matched of = owner(field, inner);
        if (equal
                && !at(field - 1).equals(".")
                && !of.type().isEmpty()
                && Set.of("name", "id").contains(at(field))) {
            of.names().add(inside(text));
        }
        quoted.add(new Quoted(inside(text), lines.get(text), equal ? Use.EQUAL : Use.UNEQUAL, of, at(field), ""));
    }

    /** The fact whose field or verb stands here. */
    private Matched owner(int word, Bracket inner) {
        if (!at(word - 1).equals(".")) {
            return inner.within();
        }
        if (at(word - 5).equals("input") && isText(word - 3) && at(word - 2).equals(")")) {
            return new Matched("Input", List.of(inside(word - 3)));
        }
        return bound.getOrDefault(at(word - 2), Matched.UNKNOWN);
    }

    private boolean isComparison(int place) {
        return at(place).equals("==") || at(place).equals("!=");
    }

    private boolean isText(int place) {
        return at(place).length() > 1 && at(place).startsWith("\"");
    }

    private String inside(int place) {
        return at(place).substring(1, at(place).length() - 1);
    }

    private String at(int place) {
        return place < 0 || place >= tokens.size() ? "" : tokens.get(place);
    }
}
