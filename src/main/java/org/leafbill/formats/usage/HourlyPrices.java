package org.leafbill.formats.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.leafbill.usage.Grid;

/** One zone's $/kWh by the epoch second at which each hour begins. There is at least one. */
public record HourlyPrices(NavigableMap<Long, BigDecimal> byHour) {
    public Span whole() {
        return new Span(byHour.firstKey(), byHour.lastKey() + Grid.HOUR);
    }

    /** The parts of a span, which starts and ends on the hour, that have no price. */
    public List<Span> gaps(Span span) {
        List<Span> gaps = new ArrayList<>();
        long covered = span.from();
        for (long hour : byHour.subMap(span.from(), span.to()).keySet()) {
            if (hour > covered) {
                Span.append(gaps, new Span(covered, hour));
            }
            covered = hour + Grid.HOUR;
        }
        if (covered < span.to()) {
            Span.append(gaps, new Span(covered, span.to()));
        }
        return gaps;
    }

    /** A span that has no gap, widened both ways as far as the prices run unbroken. */
    public Span around(Span span) {
        long from = span.from();
        long to = span.to();
        while (byHour.containsKey(from - Grid.HOUR)) {
            from -= Grid.HOUR;
        }
        while (byHour.containsKey(to)) {
            to += Grid.HOUR;
        }
        return new Span(from, to);
    }
}
