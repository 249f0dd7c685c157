package org.leafbill.tariff.rates;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;

/** Reads the time-of-use calendars of a rate schedule, which share its clock and its holidays. */
final class TimeOfUseReader {

    private static final int MOST_HOLIDAYS = 1000;
    private static final int LONGEST_LIST = 24;

    private final ZoneId clock;
    private final List<Predicate<LocalDate>> holidays = new ArrayList<>();

    TimeOfUseReader(Field rates) {
        clock = "standard".equals(rates.get("clock").oneOf("local", "standard"))
                ? ZoneOffset.ofHours(-5)
                : Dates.NEW_YORK;
        for (Field item : rates.get("holidays").items(MOST_HOLIDAYS)) {
            Predicate<LocalDate> holiday = Calendars.holiday(item);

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
            Month month = item.parsed(Calendars::month, "is not a month. Use jan to dec, or 1 to 12.");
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
        int from = Objects.requireNonNullElse(Calendars.minute(item.get("from")), 0) % TimeOfUse.MINUTES_A_DAY;
        int to = Objects.requireNonNullElse(Calendars.minute(item.get("to")), 0);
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
}
