package org.leafbill.web;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafbill.exact.Words;
import org.leafbill.input.Dates;
import org.leafbill.usage.Intervals;
import org.leafbill.usage.Period;
import org.leafbill.usage.Usage;

/** Net use by day and hour, on New York's clock. */
final class HourMap {
    private static final int HOURS = 24;
    private static final int MOST_DAYS = 366;

    private HourMap() {}

    /** The map of the last year billed, if the usage has intervals that make up hours. */
    static Optional<Chart> of(Usage usage) {
        Intervals intervals = usage.intervals();
        List<Period> periods = usage.periods();
        if (intervals == null || !intervals.fitHours() || periods.isEmpty()) {
            return Optional.empty();
        }
        Period last = periods.get(periods.size() - 1);
        Instant from = Collections.max(
                List.of(periods.get(0).from(), Dates.midnight(last.lastDay().minusDays(MOST_DAYS - 1))));
        Intervals.Hours hours = intervals.netByHour();
        long end = Math.min(hours.used().size(), hours.grid().slotOf(last.to().getEpochSecond()));
        Map<LocalDate, Map<Integer, BigDecimal>> days = new TreeMap<>();
        for (int slot = (int) Math.max(0, hours.grid().slotOf(from.getEpochSecond())); slot < end; slot++) {
            ZonedDateTime start = hours.grid().startOf(slot).atZone(Dates.NEW_YORK);
            days.computeIfAbsent(start.toLocalDate(), day -> new HashMap<>())
                    .merge(
                            start.getHour(),
                            hours.used().get(slot).subtract(hours.excess().get(slot)),
                            BigDecimal::add);
        }
        List<Chart.Row> rows = new ArrayList<>();
        days.forEach((day, net) -> rows.add(new Chart.Row(
                day.toString(),
                IntStream.range(0, HOURS)
                        .mapToObj(hour -> Optional.ofNullable(net.get(hour))
                                .map(Words::number)
                                .orElse(""))
                        .toList(),
                null)));
        return Optional.of(new Chart(
                "map",
                "Net use by day and hour",
                "Below zero is export. Up to the last year billed; the hour that repeats in autumn is summed.",
                "kWh",
                Stream.concat(Stream.of("Day"), IntStream.range(0, HOURS).mapToObj(hour -> hour + ":00"))
                        .toList(),
                rows));
    }
}
