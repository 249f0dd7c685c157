package org.leafbill.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Finds the slip behind a YAML error. The parser stops where it is first sure, often lines later, so each usual slip is
 * put right in turn on the lines above, and the one whose repair lets the text parse is the one that was made.
 */
final class YamlSlips {
    /** A longer text is not searched. */
    static final int LONGEST = 400_000;

    private static final int MOST_PARSED = 4_000_000;
    private static final int LONGEST_LINE = 1000;
    private static final int FAR_BACK = 400;
    private static final int NEAR = 6;
    private static final Pattern FIELD = Pattern.compile(" *(?:- +)?[\\w.-]+:");

    private final List<String> lines;
    private final int stopped;
    private int trials;

    /** What was wrong, and on which line, from 1. */
    record Slip(int line, String advice) {}

    private record Repair(int reach, String advice, Function<String, Stream<String>> mended) {}

    private YamlSlips(String text, int stopped) {
        this.lines = new ArrayList<>(text.lines().toList());
        this.stopped = stopped;
        this.trials = Math.min(100, MOST_PARSED / Math.max(1, text.length()));
    }

    /** {@code text} is the whole document, or empty if it was too long to keep. */
    static Slip find(String text, MarkedYAMLException broken) {
        int stopped = lineOf(broken);
        Slip found = new YamlSlips(text, stopped).search();
        if (found != null) {
            return found;
        }
        String context = String.valueOf(broken.getContext());
        int opened = broken.getContextMark() == null
                ? stopped
                : broken.getContextMark().getLine() + 1;
        if (context.contains("flow")) {
            return new Slip(opened, "a bracket that opens here is not closed, or a comma is missing inside it.");
        }
        if (String.valueOf(broken.getProblem()).contains("escape")) {
            return new Slip(stopped, "a backslash inside double quotes must be written twice.");
        }
        if (context.contains("quoted")) {
            return new Slip(opened, "a quote that opens here is not closed.");
        }
        return new Slip(
                context.contains("simple key") ? opened : stopped,
                "it does not fit with the lines above it. Check its indentation, colon, brackets and quotes.");
    }

    private @Nullable Slip search() {
        Slip partly = null;
        for (Repair repair : repairs()) {
            for (int at = Math.min(stopped, lines.size()) - 1; at >= Math.max(0, stopped - repair.reach()); at--) {
                String line = lines.get(at);
                if (line.isBlank()
                        || line.length() > LONGEST_LINE
                        || line.strip().startsWith("#")) {
                    continue;
                }
                for (String mended : repair.mended()
                        .apply(line)
                        .filter(each -> !each.equals(line))
                        .toList()) {
                    int reached = reachedWith(at, mended);
                    if (reached == Integer.MAX_VALUE) {
                        return new Slip(at + 1, repair.advice());
                    }
                    // The text may have a second slip further down.
                    if (partly == null && reached > stopped + NEAR) {
                        partly = new Slip(at + 1, repair.advice());
                    }
                }
            }
        }
        return partly;
    }

    /** The surest come first. */
    private List<Repair> repairs() {
        String indent = "it starts with too few or too many spaces. Line it up with the lines of its own level.";
        return List.of(
                new Repair(
                        NEAR,
                        "it is indented with a tab. Use spaces.",
                        line -> line.matches(" *\t.*")
                                ? Stream.of(2, 4, 1).map(n -> line.replace("\t", " ".repeat(n)))
                                : Stream.of()),
                new Repair(
                        NEAR,
                        "a space must follow the colon, as in \"name: value\".",
                        line -> Stream.of(line.replaceFirst("^( *(?:- +)?[A-Za-z][\\w.-]*:)(?=\\S)", "$1 "))),
                new Repair(
                        NEAR,
                        "a space must follow the dash.",
                        line -> Stream.of(line.replaceFirst("^( *-)(?=[A-Za-z{\"])", "$1 "))),
                new Repair(FAR_BACK, "a quote is opened and not closed. Add the closing quote.", YamlSlips::quoted),
                new Repair(NEAR, "a { is not closed. Add the closing }.", line -> unbalanced(line, '{', '}')),
                new Repair(NEAR, "a [ is not closed. Add the closing ].", line -> unbalanced(line, '[', ']')),
                new Repair(
                        1,
                        "it closes a bracket that was not opened.",
                        line -> Stream.of(line.replaceFirst("[}\\]] *$", ""))),
                new Repair(
                        NEAR,
                        "an item of a list must start with a dash and a space, like those beside it.",
                        this::dashed),
                new Repair(NEAR, indent, line -> indentOf(line) % 2 == 1 ? shifted(line, 1) : Stream.of()),
                new Repair(
                        1,
                        "a comma is missing between two fields.",
                        line -> line.contains("{")
                                ? Stream.of(line.replaceAll("(?<=[^,:{\\s-]) +(?=[\\w-]+: )", ", "))
                                : Stream.of()),
                new Repair(
                        1,
                        "the text has a colon in it. Put the whole text in double quotes.",
                        YamlSlips::withoutColons),
                new Repair(
                        1,
                        "the text starts with a mark that means something in YAML. Put the whole text in double quotes.",
                        line -> Stream.of(
                                line.replaceFirst("^( *(?:- +)?[\\w.-]+: +)(?:[@`%]|[\"'].*[\"'] *\\w).*", "$1text"))),
                new Repair(
                        2,
                        "a colon must follow the field's name, as in \"name: value\".",
                        line -> Stream.of(line.replaceFirst("^( *(?:- +)?[a-z][\\w.-]*)( |$)", "$1: "))),
                new Repair(NEAR, indent, line -> Stream.concat(shifted(line, 2), shifted(line, 1))));
    }

    private static Stream<String> quoted(String line) {
        return Stream.of("\"", "'")
                .filter(quote -> count(line, quote.charAt(0)) % 2 == 1 && line.matches(".*[:,\\[{-] *" + quote + ".*"))
                .flatMap(quote -> Stream.of(line + quote, line.replace(quote, "")));
    }

    private static Stream<String> unbalanced(String line, char opens, char closes) {
        return count(line, opens) > count(line, closes)
                ? Stream.of(line + closes, line.replaceFirst("[{\\[].*", "text"))
                : Stream.of();
    }

    /** Only where the line starts as other items do, or a field that is merely out of line would pass for one. */
    private Stream<String> dashed(String line) {
        String start = "- " + line.strip().replaceFirst(":.*", ":");
        return lines.stream()
                .filter(other -> other.strip().startsWith(start) && Math.abs(indentOf(other) + 1 - indentOf(line)) <= 1)
                .map(other -> " ".repeat(indentOf(other)) + "- " + line.strip())
                .distinct();
    }

    private static Stream<String> withoutColons(String line) {
        Matcher field = FIELD.matcher(line);
        int from = field.lookingAt() ? field.end() : 0;
        return Stream.of(line.substring(0, from) + line.substring(from).replaceAll(":( |$)", " "));
    }

    private static Stream<String> shifted(String line, int by) {
        return Stream.of(" ".repeat(by) + line, line.substring(Math.min(by, indentOf(line))));
    }

    private static int indentOf(String line) {
        return line.length() - line.stripLeading().length();
    }

    private static long count(String line, char mark) {
        return line.chars().filter(each -> each == mark).count();
    }

    /** The line at which the parser stops with this repair, or the largest number if it does not. */
    private int reachedWith(int at, String mended) {
        if (trials-- <= 0) {
            return 0;
        }
        String line = lines.set(at, mended);
        try {
            Parser parser = new ParserImpl(new StreamReader(String.join("\n", lines) + "\n"), new LoaderOptions());
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                parser.getEvent();
            }
            return Integer.MAX_VALUE;
        } catch (YAMLException still) {
            return still instanceof MarkedYAMLException marked ? lineOf(marked) : 0;
        } finally {
            lines.set(at, line);
        }
    }

    private static int lineOf(MarkedYAMLException broken) {
        return broken.getProblemMark() == null ? 0 : broken.getProblemMark().getLine() + 1;
    }
}
