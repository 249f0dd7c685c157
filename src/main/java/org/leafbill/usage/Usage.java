package org.leafbill.usage;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one account's meter measured, and the hourly prices and the events that go with it. */
public record Usage(
        List<Period> periods, @Nullable Intervals intervals, Prices prices, Map<String, List<Call>> events) {
    public Usage(List<Period> periods, @Nullable Intervals intervals, Prices prices) {
        this(periods, intervals, prices, Map.of());
    }

    /** Other readings under the same prices and events. */
    public Usage with(List<Period> otherPeriods, @Nullable Intervals otherIntervals) {
        return new Usage(otherPeriods, otherIntervals, prices, events);
    }
}
