package org.leafbill.tariff.declared;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.leafbill.input.Dates;
import org.leafbill.tariff.rates.Calendars;

/** Works out which stretches of time a declared set of hours takes in. */
public final class HourSet {
    private static final ZoneOffset STANDARD = ZoneOffset.ofHours(-5);
    private static final int MOST_COUNTED = 10_000;

    private final Declaration.OfHours hours;
    private final List<Predicate<LocalDate>> holidays;
    private final Map<List<LocalDate>, Long> counted = new ConcurrentHashMap<>();

    /** Epoch seconds from {@code from} up to {@code to}. */
    public record Stretch(long from, long to) {}

    public HourSet(Declaration.OfHours hours, List<String> holidays) {
        this.hours = hours;
        this.holidays = hours.exceptHolidays()
                ? holidays.stream()
                        .map(Calendars::holiday)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    public String label() {
        return hours.label();
    }

    /** The parts of a stretch that lie in the set. */
    public List<Stretch> within(Stretch whole) {
        ZoneId clock = hours.standardClock() ? STANDARD : Dates.NEW_YORK;
        LocalDate last = LocalDate.ofInstant(Instant.ofEpochSecond(whole.to()), clock);
        int overnight = hours.toMinute() <= hours.fromMinute() ? 1 : 0;
        List<Stretch> parts = new ArrayList<>();
        for (LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(whole.from()), clock)
                        .minusDays(overnight);
                !day.isAfter(last);
                day = day.plusDays(1)) {
            if (takesIn(day)) {
                long from = Math.max(whole.from(), second(day, hours.fromMinute(), clock));
                long to = Math.min(whole.to(), second(day.plusDays(overnight), hours.toMinute(), clock));
                if (from < to) {
                    parts.add(new Stretch(from, to));
                }
            }
        }
        return parts;
    }

    /** How many of its hours lie in the days from {@code from} up to {@code to}. Bills ask for the same years again. */
    public long count(LocalDate from, LocalDate to) {
        if (counted.size() > MOST_COUNTED) {
            counted.clear();
        }
        return counted.computeIfAbsent(
                List.of(from, to),
                unused -> Duration.ofSeconds(within(new Stretch(
                                        Dates.midnight(from).getEpochSecond(),
                                        Dates.midnight(to).getEpochSecond()))
                                .stream()
                                .mapToLong(part -> part.to() - part.from())
                                .sum())
                        .toHours());
    }

    private boolean takesIn(LocalDate day) {
        MonthDay date = MonthDay.from(day);
        boolean started = !date.isBefore(hours.firstDay());
        boolean unended = !date.isAfter(hours.lastDay());
        return (hours.firstDay().isAfter(hours.lastDay()) ? started || unended : started && unended)
                && (hours.days().isEmpty() || hours.days().contains(day.getDayOfWeek()))
                && holidays.stream().noneMatch(holiday -> holiday.test(day));
    }

    private static long second(LocalDate day, int minute, ZoneId clock) {
        return day.atStartOfDay().plusMinutes(minute).atZone(clock).toEpochSecond();
    }
}
