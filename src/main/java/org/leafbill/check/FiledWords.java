package org.leafbill.check;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.filings.Filing;
import org.leafbill.filings.FilingReader;
import org.leafbill.filings.Passage;
import org.leafbill.filings.PrintedFigure;
import org.leafbill.filings.Redline;
import org.leafbill.input.Dates;
import org.leafbill.input.Decimals;
import org.leafbill.input.Refusal;

/** A filed text as it is compared: without its header and stamps, and with its {@code [id]} lines set aside. */
final class FiledWords {
    private static final Pattern MARKER = Pattern.compile("(?m)^[ \\t]*\\[(\\S+)][ \\t]*$");
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\b([a-z]{3,9})\\.?\\s+(\\d{1,2})(?:st|nd|rd|th)?,?\\s+(\\d{4})\\b|\\b(\\d{1,2})/(\\d{1,2})/(\\d{4})\\b");
    private static final List<String> ONES = List.of(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
                    .split(" ", -1));
    private static final List<String> TENS =
            List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" ", -1));
    private static final Pattern SPELT = Pattern.compile("\\b(?:(" + String.join("|", TENS) + ")(?:[-\\s]+("
            + String.join("|", ONES.subList(1, 10)) + "))?|(" + String.join("|", ONES) + "))\\b");

    final String text;
    final List<PrintedFigure> figures;
    private final NavigableMap<Integer, String> markers = new TreeMap<>();

    private FiledWords(String whole) {
        text = MARKER.matcher(body(whole)).replaceAll(marker -> {
            markers.put(marker.start(), marker.group(1));
            return " ".repeat(marker.group().length());
        });
        figures = PrintedFigure.in(text);
    }

    static @Nullable FiledWords of(@Nullable String text) {
        return text == null ? null : new FiledWords(text);
    }

    private static String body(String whole) {
        try {
            List<Filing> read = FilingReader.read("text", whole.getBytes(StandardCharsets.UTF_8))
                    .filings();
            return read.size() == 1 ? read.get(0).text() : whole;
        } catch (Refusal noHeader) {
            return whole;
        }
    }

    /** Null if either is too long to compare. */
    @Nullable
    Redline since(FiledWords earlier) {
        try {
            return Redline.between(earlier.text, text);
        } catch (Refusal tooLong) {
            return null;
        }
    }

    /** The provisions whose marked parts a passage lies in. */
    Set<String> marked(Passage.Side side) {
        Integer first = markers.floorKey(side.start());
        return side.text().isEmpty()
                ? Set.of()
                : new LinkedHashSet<>(
                        markers.subMap(first == null ? 0 : first, side.end()).values());
    }

    /** Whether it states a number, in digits or words, or a date. A number may be printed in cents or in thousands. */
    boolean prints(String value, String unit) {
        LocalDate date = Dates.date(value);
        BigDecimal number = Decimals.parse(value);
        if (number == null) {
            return date != null && dates(text).contains(date);
        }
        return figures.stream()
                        .anyMatch(figure -> figure.value().compareTo(number) == 0
                                || (figure.trail().matches("(?is)(¢|cents?\\b).*")
                                        && figure.value().movePointLeft(2).compareTo(number) == 0)
                                || (unit.startsWith("kW")
                                        && figure.trail().matches("(?is)(MW|megawatt).*")
                                        && figure.value().movePointRight(3).compareTo(number) == 0))
                || (!isMoney(unit)
                        && SPELT.matcher(text.toLowerCase(Locale.ROOT))
                                .results()
                                .anyMatch(
                                        word -> BigDecimal.valueOf(spelt(word)).compareTo(number) == 0));
    }

    static boolean isMoney(String unit) {
        return unit.matches("dollars|\\$.*|per[A-Z].*|minimum");
    }

    private static int spelt(MatchResult word) {
        return word.group(1) == null
                ? ONES.indexOf(word.group(3))
                : 10 * (TENS.indexOf(word.group(1)) + 2) + (word.group(2) == null ? 0 : ONES.indexOf(word.group(2)));
    }

    static List<LocalDate> dates(String words) {
        List<LocalDate> dates = new ArrayList<>();
        DATE.matcher(words).results().forEach(found -> {
            boolean named = found.group(1) != null;
            int month = named
                    ? Arrays.stream(Month.values())
                            .filter(each ->
                                    each.name().startsWith(found.group(1).toUpperCase(Locale.ROOT)))
                            .mapToInt(Month::getValue)
                            .findFirst()
                            .orElse(0)
                    : Integer.parseInt(found.group(4));
            LocalDate date = Dates.date(String.format(
                    Locale.ROOT,
                    "%s-%02d-%02d",
                    found.group(named ? 3 : 6),
                    month,
                    Integer.valueOf(found.group(named ? 2 : 5))));
            if (date != null) {
                dates.add(date);
            }
        });
        return dates;
    }

    /** Whether two sides of a passage differ only in their numbers and dates. */
    static boolean onlyFigures(Passage passage) {
        return letters(passage.before().text()).equals(letters(passage.after().text()));
    }

    private static String letters(String words) {
        return DATE.matcher(words).replaceAll("").replaceAll("\\P{L}", "");
    }
}
