package org.leafbill.tariff.rates;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;

/** Reads the time-of-use calendars of a rate schedule, which share its clock and its holidays. */
final class TimeOfUseReader {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final List<String> ORDINALS = List.of("last", "first", "second", "third", "fourth");
    private static final Pattern TIME = Pattern.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?");
    private static final Pattern FLOATING = Pattern.compile("(\\w+) (mon|tue|wed|thu|fri|sat|sun) of (\\w+)");
    private static final int MOST_HOLIDAYS = 1000;
    private static final int LONGEST_LIST = 24;

    private final ZoneId clock;
    private final List<Predicate<LocalDate>> holidays = new ArrayList<>();

    TimeOfUseReader(Field rates) {
        clock = "standard".equals(rates.get("clock").oneOf("local", "standard"))
                ? ZoneOffset.ofHours(-5)
                : Dates.NEW_YORK;
        for (Field item : rates.get("holidays").items(MOST_HOLIDAYS)) {
            Predicate<LocalDate> holiday = item.parsed(
                    TimeOfUseReader::holiday,
                    "is not a holiday. Write it like 2018-07-04, 07-04 or \"last mon of may\".");
            if (holiday != null) {
                holidays.add(holiday);
            }
        }
    }

    /** The calendar, {@code absent} if none is given, or null if its names cannot be told. */
    @Nullable
    TimeOfUse read(Field list, TimeOfUse absent, String pointer) {
        List<TimeOfUse.Window> windows = new ArrayList<>();
        List<Field> items = list.items(Limits.TIME_PERIODS);
        for (Field item : items) {
            if (item.object("name", "days", "months", "from", "to")) {
                TimeOfUse.Window window = window(item);
                if (window != null) {
                    windows.add(window);
                }
            }
        }
        if (windows.size() < items.size() || (list.present() && !list.isList())) {
            return null;
        }
        return windows.isEmpty() ? absent : new TimeOfUse(windows, clock, holidays, pointer);
    }

    /** Months written as names or as 1 to 12; empty if none are given. */
    static Set<Month> months(Field list) {
        Set<Month> months = EnumSet.noneOf(Month.class);
        for (Field item : notEmpty(list)) {
            Month month = item.parsed(TimeOfUseReader::month, "is not a month. Use jan to dec, or 1 to 12.");
            if (month != null) {
                months.add(month);
            }
        }
        return months;
    }

    private static TimeOfUse.@Nullable Window window(Field item) {
        String name = item.get("name").required().name();
        Set<Integer> days = new HashSet<>();
        for (Field day : notEmpty(item.get("days"))) {
            String word = day.oneOf(TimeOfUse.DAYS);
            if (word != null) {
                days.add(TimeOfUse.DAYS.indexOf(word));
            }
        }
        int from = Objects.requireNonNullElse(minute(item.get("from")), 0) % TimeOfUse.MINUTES_A_DAY;
        int to = Objects.requireNonNullElse(minute(item.get("to")), 0);
        if (to == 0) {
            to = TimeOfUse.MINUTES_A_DAY;
        } else if (to == from) {
            item.get("to").fault("The time period ends when it starts. Leave out from and to for a whole day.");
        }
        Set<Month> months = months(item.get("months"));
        return name == null ? null : new TimeOfUse.Window(name, days, months, from, to);
    }

    private static List<Field> notEmpty(Field list) {
        List<Field> items = list.items(LONGEST_LIST);
        if (list.isList() && items.isEmpty()) {
            list.fault("This list is empty. Name at least one, or leave the field out to mean all.");
        }
        return items;
    }

    private static @Nullable Integer minute(Field field) {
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

    private static @Nullable Month month(String text) {
        int number = text.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(text) : MONTHS.indexOf(text) + 1;
        return number == 0 ? null : Month.of(number);
    }

    private static @Nullable Predicate<LocalDate> holiday(String text) {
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
        try {
            MonthDay yearly = MonthDay.parse("--" + text);
            return day -> MonthDay.from(day).equals(yearly);
        } catch (DateTimeException notADay) {
            return null;
        }
    }
}
