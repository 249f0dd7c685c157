package org.leafbill.filings;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word, number, date or mark in a text.
 *
 * @param key the same for two that differ only in how they are typeset
 * @param line from 1
 * @param value what a figure stands for; absent for anything else, such as the number of a rule
 */
record Lexeme(
        String key,
        int start,
        int end,
        int line,
        boolean opensLine,
        @Nullable BigDecimal value) {
    /** A comma that is one place out, as in 1,1455.10, is read past. "$17,33" could mean anything, and is no figure. */
    private static final String DIGITS =
            "(?:\\d{1,3}(?:,\\d{3,4}){1,4}(?!\\d)|\\d{1,15})(?:\\.\\d{1,15})?|\\.\\d{1,15}";

    private static final String AMOUNT = "\\s{0,9}(?:" + DIGITS + ")";
    private static final Pattern ANY = Pattern.compile("(?<date>" + PrintedDates.FORM + ")"
            + "|\\$\\s{0,9}\\d{1,9},\\d{1,2}(?!\\d)"
            + "|(?<money>\\(\\s?\\$" + AMOUNT + "\\s?\\)|\\$\\s{0,9}\\(" + AMOUNT + "\\)"
            + "|(?:(?<![^\\s(])[-\u2212])?\\$[-\u2212]?" + AMOUNT + ")"
            + "|\\d{1,9}(?:\\.\\d{1,9}){2,9}|\\d\\d-[A-Z]-\\d{4}"
            + "|(?<number>(?:(?<=[\\s(])[-\u2212](?=\\d{0,9}\\.\\d))?(?:(?<![\\p{L}.)])|(?=\\d))(?:" + DIGITS + "))"
            + "|\\p{L}[\\p{L}\\p{M}\\d]*+|''|``|[^\\s\\p{Z}\\p{Cf}]");

    /** A number after one of these names something, and is no figure. */
    private static final Set<String> NAMING = Set.of(("rule rules no nos section sections leaf leaves case cases part"
                    + " classification class sc psc provision paragraph form schedule tranche phase tier option"
                    + " alternative appendix article chapter page revision")
            .split(" ", -1));

    static List<Lexeme> in(String text, int most) {
        List<Lexeme> all = new ArrayList<>();
        Matcher match = ANY.matcher(text);
        int line = 1;
        int counted = 0;
        int lastLine = 0;
        while (all.size() < most && match.find()) {
            for (; counted < match.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            String printed = match.group();
            LocalDate date = match.group("date") == null ? null : PrintedDates.read(printed);
            BigDecimal value = null;
            String key;
            if (date != null) {
                key = date.toString();
            } else if (match.group("money") != null) {
                value = number(printed);
                key = "$" + value.stripTrailingZeros().toPlainString();
            } else if (match.group("number") != null) {
                key = number(printed).toPlainString();
                value = isLabel(all, text, match, line > lastLine) ? null : number(printed);
            } else {
                key = plain(printed);
            }
            all.add(new Lexeme(key, match.start(), match.end(), line, line > lastLine, value));
            lastLine = line;
        }
        return all;
    }

    /** Whether a number only names something: "Rule 46.1", "Rules 41 and 42", "(2)", or "3." at the start of a line. */
    private static boolean isLabel(List<Lexeme> before, String text, Matcher number, boolean opensLine) {
        String after = text.substring(number.end(), Math.min(text.length(), number.end() + 2));
        boolean small = number.group().matches("\\d{1,2}");
        int at = before.size() - 1;
        if (small && opensLine && after.matches("[.)]\\s")) {
            return true;
        } else if (at >= 0 && before.get(at).key.equals("(")) {
            return small
                    && after.startsWith(")")
                    && (at == 0
                            || before.get(at).opensLine
                            || !before.get(at - 1).isWord());
        } else if (at > 0 && Set.of("and", "or", ",").contains(before.get(at).key)) {
            Lexeme listed = before.get(at - 1);
            return listed.value == null && listed.key.matches("[\\d.]+\\d|\\d");
        }
        at -= at > 0 && before.get(at).key.equals(".") && before.get(at - 1).key.matches("(?i)nos?") ? 1 : 0;
        return at >= 0 && NAMING.contains(before.get(at).key.toLowerCase(Locale.ROOT));
    }

    /** Brackets round an amount of money make it negative. */
    private static BigDecimal number(String printed) {
        BigDecimal size = new BigDecimal(printed.replaceAll("[^\\d.]", ""));
        return printed.chars().anyMatch(c -> c == '(' || c == '-' || c == '\u2212') ? size.negate() : size;
    }

    private static String plain(String printed) {
        if (printed.length() <= 2 && printed.matches("['\"`\u00b4\u2018-\u201f\u2032\u2033]+")) {
            return "'";
        }
        return printed.length() == 1 && Character.getType(printed.charAt(0)) == Character.DASH_PUNCTUATION
                ? "-"
                : Normalizer.normalize(printed, Normalizer.Form.NFKC);
    }

    /** Whether it is anything but a mark. */
    boolean isWord() {
        return key.length() > 1 || Character.isLetterOrDigit(key.charAt(0));
    }

    boolean isMoney() {
        return value != null && key.charAt(0) == '$';
    }

    /** The text from one lexeme up to another, on one line. */
    static String between(String text, List<Lexeme> all, int from, int to) {
        int first = Math.max(0, from);
        int last = Math.min(all.size(), to) - 1;
        return first > last ? "" : TextPages.tidy(text.substring(all.get(first).start, all.get(last).end));
    }
}
