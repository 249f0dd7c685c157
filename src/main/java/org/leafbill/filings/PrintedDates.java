package org.leafbill.filings;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Limits;

/** Dates as leaves print them: 06/07/12, 06/07/2012 or June 7, 2012. A month is known by its first three letters. */
final class PrintedDates {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** Matches a date, and has no groups. */
    static final String FORM =
            "(?:\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[/-]\\d{1,2}[/-](?:\\d{4}|\\d\\d)|(?i:(?:" + String.join("|", MONTHS)
                    + ")[a-z]{0,7}\\.?\\s{0,3}\\d{1,2}(?:st|nd|rd|th)?\\s?[,.\\s]\\s{0,3}\\d{4}))(?!\\d)";

    private static final Pattern PARTS = Pattern.compile("([A-Za-z]+|\\d+)\\D*(\\d+)\\D+(\\d+)");

    private PrintedDates() {}

    /** The date that text in {@link #FORM} stands for, unless there is no such day. */
    static @Nullable LocalDate read(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String first = parts.group(1);
        boolean named = Character.isLetter(first.charAt(0));
        if (!named && first.length() == 4) {
            return Dates.date(text);
        }
        int month =
                named ? MONTHS.indexOf(first.substring(0, 3).toLowerCase(Locale.ROOT)) + 1 : Integer.parseInt(first);
        int year = Integer.parseInt(parts.group(3));
        if (year < 100) {
            year += year < Limits.FIRST_YEAR % 100 ? 2000 : 1900;
        }
        return Dates.date(String.format(Locale.ROOT, "%04d-%02d-%02d", year, month, Integer.parseInt(parts.group(2))));
    }
}
