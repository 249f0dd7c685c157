package org.leafbill.formats.table;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafbill.formats.Upload;

/** Reads a month as people type it, or as the first of the month that a spreadsheet turns it into. */
public final class Months {
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<year>\\d{4})[-/. ](?<month>\\d{1,2}|[A-Z]{3,9})",
                    "(?<year>20\\d\\d)(?<month>\\d\\d)",
                    "(?<month>\\d{1,2})[-/. ](?<year>\\d{4})",
                    "(?<month>[A-Z]{3,9})[-/.,' ]{1,2}(?<year>\\d{4}|\\d\\d)")
            .map(form -> Pattern.compile("'?" + form))
            .toList();

    private Months() {}

    /** The month's first day. A cell that is no month is not quoted, as it may be personal. */
    public static LocalDate read(Upload upload, int line, String text) {
        for (Pattern form : FORMS) {
            Matcher parts = form.matcher(text.toUpperCase(Locale.ROOT));
            if (parts.matches()) {
                String year = parts.group("year");
                String name = parts.group("month");
                for (Month month : Month.values()) {
                    if (month.name().startsWith(name) || name.matches("0?" + month.getValue())) {
                        return LocalDate.of(Integer.parseInt(year.length() == 2 ? "20" + year : year), month, 1);
                    }
                }
            }
        }
        for (String order : Stamps.isStamp(text) ? List.of("mdy", "dmy") : List.<String>of()) {
            LocalDate date = new Stamps(upload, order).date(line, text);
            if (date.getDayOfMonth() == 1) {
                return date;
            }
        }
        throw upload.refusal(line, "This is not a month or its first day. Write it like 2027-01.");
    }
}
