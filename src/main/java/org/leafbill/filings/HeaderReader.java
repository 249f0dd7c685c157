package org.leafbill.filings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a header by its labels, so that their order and the lines that they share do not matter. */
final class HeaderReader {
    /** The most lines, blank ones aside, that are searched for a header. */
    static final int LINES = 12;

    /** The most lines in a row that a header may have without a label. */
    private static final int GAP = 3;

    private static final int LONGEST_LINE = 1_000;
    private static final List<String> ORDINALS =
            List.of(("original first second third fourth fifth sixth seventh eighth"
                            + " ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth"
                            + " nineteenth twentieth")
                    .split(" ", -1));
    private static final String ORDINAL = "(" + String.join("|", ORDINALS) + "|\\d{1,4}(?:st|nd|rd|th))";
    private static final String NO = " ?(?:(?:No|Number)\\b\\.? ?:?|:|#) ?";
    private static final String LEAF_NUMBER = "(\\d{1,5}(?:[.-]\\d{1,4}|[.-]?[A-Z]\\b){0,8})";
    private static final Pattern COMPANY = Pattern.compile(
            "(?i)\\b(corp|corporation|company|co|inc|llc|authority|utilities|village|city|town|d/b/a)\\b");

    /** In the order in which they are taken out of a line, since one label may hold another. */
    private enum Label {
        ORDER("(?:^\\W?STAMP\\w? ?:|(?=\\bIssued (?:in compliance|in accordance|under|pursuant)\\b)) ?(.*?)"
                + "(?= (?:Leaf" + NO + "\\d|(?:Superseding )?Revision ?:)|$)"),
        SUPERSEDES("\\bSupersed(?:ing|es) (?:Revision|Rev\\.|Statement)(?:" + NO + "| |$)(\\d{1,6}\\b)?(?:None|N/A)?"),
        SUPERSEDES_ORDINAL("\\bSuperseding " + ORDINAL + "(?: Revised)? Leaf" + NO + LEAF_NUMBER),
        INITIAL("\\bInitial Effective Date ?:? ?(" + PrintedDates.FORM + ")?"),
        REVISION("\\b(?:Revision|Rev\\.)(?:" + NO + "| )(\\d{1,6})\\b"),
        REVISION_ORDINAL("\\b" + ORDINAL + "(?: Revised)?(?= Leaf\\b)"),
        LEAF("\\bLeaf(?:" + NO + "| )" + LEAF_NUMBER),
        TYPE("\\b(?:Statement|Addendum) Type ?:? ?([A-Z0-9][\\w&/-]{0,20})"),
        TYPE_BEFORE("\\b((?-i:[A-Z]{2,6}))(?= (?-i:Statement) No\\b)"),
        NUMBER("\\b(?:Statement|Addendum)" + NO + "(\\d{1,6})\\b"),
        PSC("\\bP\\.? ?S\\.? ?C\\.?(?:" + NO
                + "| )(\\d{1,4})\\b(?: ?\\p{Pd}? ?(?:Electric(?:ity)?|Gas|Steam|Water)\\b)?"),
        SECTION("\\bSection ?: ?(\\w{1,6})"),
        PAGE("\\bPage ?:? (\\d{1,4}) of \\d{1,4}");

        private final Pattern pattern;

        Label(String form) {
            pattern = Pattern.compile(form, Pattern.CASE_INSENSITIVE);
        }
    }

    private final Map<Label, String> found = new EnumMap<>(Label.class);
    private final List<String> unlabelled = new ArrayList<>();
    private int length;

    /** Reads from the first of these lines, none of which is blank or a stamp. */
    HeaderReader(List<String> lines) {
        int end = Math.min(lines.size(), LINES);
        List<String> waiting = new ArrayList<>();
        for (int i = 0; i < end && waiting.size() <= GAP; i++) {
            String line = lines.get(i);
            Map<Label, String> labels = new EnumMap<>(Label.class);
            String rest = line.length() > LONGEST_LINE ? line : take(line, labels);
            // Once it is known what was filed, a line with other words on it is the body, whatever it mentions.
            if (identified() && !rest.isEmpty() && (labels.isEmpty() ? hasDate() : company() != null)) {
                break;
            }
            if (!rest.isEmpty()) {
                waiting.add(rest);
            }
            if (!labels.isEmpty()) {
                while (labels.containsKey(Label.ORDER) && i + 1 < end && runsOn(lines.get(i), lines.get(i + 1))) {
                    labels.merge(Label.ORDER, lines.get(++i), (first, more) -> (first + " " + more).strip());
                }
                found.putAll(labels);
                unlabelled.addAll(waiting);
                waiting.clear();
                length = i + 1;
            }
        }
    }

    /** Takes the labels not yet seen out of a line, and gives what is left. */
    private String take(String line, Map<Label, String> labels) {
        String rest = line;
        for (Label label : Label.values()) {
            Matcher match = label.pattern.matcher(rest);
            if (!found.containsKey(label) && match.find()) {
                labels.put(label, match.group(1) == null ? "" : match.group(1).strip());
                rest = rest.substring(0, match.start()) + " " + rest.substring(match.end());
            }
        }
        rest = rest.replaceAll("[ |]+", " ").strip();
        return rest.chars().anyMatch(Character::isLetter) ? rest : "";
    }

    /** The order that a line names, if it is that kind of line. */
    static @Nullable String order(String line) {
        Matcher match = Label.ORDER.pattern.matcher(line);
        return line.length() <= LONGEST_LINE && match.lookingAt() ? match.group(1) : null;
    }

    /** Whether the sentence that names the order goes on in the next line. */
    static boolean runsOn(String line, String next) {
        if (line.endsWith(":") || line.length() > LONGEST_LINE || next.length() > LONGEST_LINE) {
            return false;
        }
        return line.matches("(?i).*(?:[,&-]|\\b(?:and|in|of|with|dated|issued|cases?|nos?\\.|orders?))")
                || (!line.endsWith(".")
                        && next.matches("(?:\\d\\d-[A-Z]-|\\d{1,2}, \\d{4}|\\d{4}\\b|[a-z]{2,} |Case ).*"))
                || (!line.endsWith(".") && next.matches(PrintedDates.FORM + ".*"));
    }

    /** How many of the lines the header takes up. */
    int length() {
        return length;
    }

    /** Whether any label of a leaf's header was seen, so that {@link #missing} is worth saying. */
    boolean begun() {
        return found.containsKey(Label.INITIAL) || found.containsKey(Label.SUPERSEDES) || identified();
    }

    /** What a header that cannot be read lacks. */
    String missing() {
        if (identified()) {
            return "PSC number";
        }
        return found.containsKey(Label.LEAF) ? "revision number" : "leaf number, or statement type and number";
    }

    /** Whether the initial effective date has its label but cannot be read. */
    boolean badDate() {
        return hasDate() && date() == null;
    }

    @Nullable
    FilingHeader header() {
        String psc = found.get(Label.PSC);
        if (psc == null || !identified()) {
            return null;
        }
        boolean leaf = isLeaf();
        String section = value(Label.SECTION);
        String name = leaf ? value(Label.LEAF) : value(Label.TYPE, Label.TYPE_BEFORE);
        String supersedes = value(Label.SUPERSEDES, Label.SUPERSEDES_ORDINAL);
        String order = value(Label.ORDER);
        return new FilingHeader(
                leaf ? FilingHeader.Kind.LEAF : FilingHeader.Kind.STATEMENT,
                company(),
                psc,
                (section.matches("0?") ? "" : section + "/") + name.toUpperCase(Locale.ROOT),
                number(leaf ? value(Label.REVISION, Label.REVISION_ORDINAL) : value(Label.NUMBER)),
                supersedes.isEmpty() ? null : number(supersedes),
                date(),
                order.isEmpty() ? null : order);
    }

    private boolean isLeaf() {
        return found.containsKey(Label.LEAF)
                && !value(Label.REVISION, Label.REVISION_ORDINAL).isEmpty();
    }

    private boolean identified() {
        return isLeaf()
                || (found.containsKey(Label.NUMBER)
                        && !value(Label.TYPE, Label.TYPE_BEFORE).isEmpty());
    }

    private boolean hasDate() {
        return found.containsKey(Label.INITIAL);
    }

    private @Nullable LocalDate date() {
        return PrintedDates.read(value(Label.INITIAL));
    }

    private @Nullable String company() {
        return unlabelled.stream()
                .filter(words -> COMPANY.matcher(words).find())
                .findFirst()
                .or(() -> unlabelled.stream().findFirst())
                .map(words -> words.replaceFirst("(?i)^Company ?: ?", ""))
                .orElse(null);
    }

    private String value(Label... labels) {
        for (Label label : labels) {
            String value = found.get(label);
            if (value != null) {
                return value;
            }
        }
        return "";
    }

    private static int number(String printed) {
        int named = ORDINALS.indexOf(printed.toLowerCase(Locale.ROOT));
        return named >= 0 ? named : Integer.parseInt(printed.replaceAll("\\D", ""));
    }
}
