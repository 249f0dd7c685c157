package org.leafbill.tariff.rates;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;

/** Reads the times of day, months and holidays in which calendars are written. */
public final class Calendars {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final List<String> ORDINALS = List.of("last", "first", "second", "third", "fourth");
    private static final Pattern TIME = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?");
    private static final Pattern FLOATING = Pattern.compile("(\\w+) (mon|tue|wed|thu|fri|sat|sun) of (\\w+)");

    private Calendars() {}

    public static @Nullable Predicate<LocalDate> holiday(Field field) {
        return field.parsed(
                Calendars::holiday, "is not a holiday. Write it like 2018-07-04, 07-04 or \"last mon of may\".");
    }

    public static @Nullable MonthDay monthDay(Field field) {
        return field.parsed(Calendars::monthDay, "is not a month and day. Write it like 04-01.");
    }

    public static @Nullable Integer minute(Field field) {
        return field.parsed(
                text -> {
                    Matcher time = TIME.matcher(text);
                    if (time.matches()) {
                        return Integer.parseInt(time.group(1)) * 60 + Integer.parseInt(time.group(2));
                    }
                    return text.equals("24:00") ? Integer.valueOf(TimeOfUse.MINUTES_A_DAY) : null;
                },
                "is not a time of day. Write it like 07:00 or 23:30.");
    }

    static @Nullable Month month(String text) {
        int number = text.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(text) : MONTHS.indexOf(text) + 1;
        return number == 0 ? null : Month.of(number);
    }

    public static @Nullable Predicate<LocalDate> holiday(String text) {
        LocalDate date = Dates.date(text);
        if (date != null) {
            return date::equals;
        }
        Matcher floating = FLOATING.matcher(text);
        if (floating.matches()) {
            int ordinal = ORDINALS.indexOf(floating.group(1));
            Month month = month(floating.group(3));
            if (ordinal < 0 || month == null) {
                return null;
            }
            var inMonth = TemporalAdjusters.dayOfWeekInMonth(
                    ordinal == 0 ? -1 : ordinal, DayOfWeek.of(TimeOfUse.DAYS.indexOf(floating.group(2)) + 1));
            return day -> day.getMonth() == month && day.equals(day.with(inMonth));
        }
        MonthDay yearly = monthDay(text);
        return yearly == null ? null : day -> MonthDay.from(day).equals(yearly);
    }

    private static @Nullable MonthDay monthDay(String text) {
        try {
            return MonthDay.parse("--" + text);
        } catch (DateTimeException notADay) {
            return null;
        }
    }
}
