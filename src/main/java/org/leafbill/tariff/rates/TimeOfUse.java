package org.leafbill.tariff.rates;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import org.leafbill.input.Dates;

/** A time-of-use calendar: which named time period each minute belongs to. The first window that matches wins. */
public final class TimeOfUse {
    public static final int MINUTES_A_DAY = 1440;
    /** The kinds of day, in the order of their indexes. A holiday is no weekday. */
    public static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday");
    /** The index of a minute that no window covers. */
    public static final int UNCOVERED = -1;

    public static final TimeOfUse NONE = new TimeOfUse(
            List.of(new Window("all", Set.of(), Set.of(), 0, MINUTES_A_DAY)), Dates.NEW_YORK, List.of(), "/rates");

    private final List<Window> windows;
    private final List<String> names;
    private final ZoneId clock;
    private final List<Predicate<LocalDate>> holidays;
    private final String pointer;
    private final AtomicReferenceArray<List<Stretch>> days = new AtomicReferenceArray<>(12 * DAYS.size());

    /** Minutes of the day from {@code from} up to {@code to}, wrapping midnight. An empty set means all. */
    public record Window(String name, Set<Integer> days, Set<Month> months, int from, int to) {
        public boolean covers(Month month, int day, int minute) {
            return (days.isEmpty() || days.contains(day))
                    && (months.isEmpty() || months.contains(month))
                    && (from < to ? minute >= from && minute < to : minute >= from || minute < to);
        }
    }

    /** Part of a day that lies in one time period, and starts where the one before it ends. */
    public record Stretch(int endMinute, int period) {}

    TimeOfUse(List<Window> windows, ZoneId clock, List<Predicate<LocalDate>> holidays, String pointer) {
        this.windows = windows;
        this.names = windows.stream().map(Window::name).distinct().toList();
        this.clock = clock;
        this.holidays = holidays;
        this.pointer = pointer;
    }

    public List<String> names() {
        return names;
    }

    public List<Window> windows() {
        return windows;
    }

    public ZoneId clock() {
        return clock;
    }

    public boolean hasHolidays() {
        return !holidays.isEmpty();
    }

    /** Where in the request a fault about this calendar belongs. */
    public String pointer() {
        return pointer;
    }

    /** Whether every moment falls in the first time period. */
    public boolean isConstant() {
        Window first = windows.get(0);
        return first.days().isEmpty() && first.months().isEmpty() && first.to() - first.from() == MINUTES_A_DAY;
    }

    public List<Stretch> on(LocalDate date) {
        for (Predicate<LocalDate> holiday : holidays) {
            if (holiday.test(date)) {
                return on(date.getMonth(), DAYS.size() - 1);
            }
        }
        return on(date.getMonth(), date.getDayOfWeek().getValue() - 1);
    }

    public List<Stretch> on(Month month, int day) {
        int slot = (month.getValue() - 1) * DAYS.size() + day;
        List<Stretch> stretches = days.get(slot);
        if (stretches == null) {
            stretches = divide(month, day);
            days.set(slot, stretches);
        }
        return stretches;
    }

    private List<Stretch> divide(Month month, int day) {
        Set<Integer> edges = new TreeSet<>(List.of(MINUTES_A_DAY));
        windows.forEach(window -> edges.addAll(List.of(window.from(), window.to())));
        edges.remove(0);
        List<Stretch> stretches = new ArrayList<>();
        for (int end : edges) {
            int period = windows.stream()
                    .filter(window -> window.covers(month, day, end - 1))
                    .mapToInt(window -> names.indexOf(window.name()))
                    .findFirst()
                    .orElse(UNCOVERED);
            if (!stretches.isEmpty() && stretches.get(stretches.size() - 1).period() == period) {
                stretches.remove(stretches.size() - 1);
            }
            stretches.add(new Stretch(end, period));
        }
        return List.copyOf(stretches);
    }
}
