package org.leafbill.usage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.rates.TimeOfUse;

/** A stretch of elapsed time, in epoch seconds, that lies in one time period. */
public record Run(long fromSecond, long toSecond, int period) {
    private static final long DAY = 86_400;

    /** Cuts a span of time at each edge of the calendar, on the calendar's own clock. */
    public static List<Run> over(TimeOfUse calendar, Instant from, Instant to) {
        long end = to.getEpochSecond();
        if (calendar.isConstant()) {
            return List.of(new Run(from.getEpochSecond(), end, 0));
        }
        List<Run> runs = new ArrayList<>();
        ZoneRules clock = calendar.clock().getRules();
        for (long at = from.getEpochSecond(); at < end; ) {
            Instant moment = Instant.ofEpochSecond(at);
            ZoneOffsetTransition change = clock.nextTransition(moment);
            long until = change == null ? end : Math.min(end, change.toEpochSecond());
            cut(calendar, at, until, clock.getOffset(moment).getTotalSeconds(), runs);
            at = until;
        }
        return runs;
    }

    private static void cut(TimeOfUse calendar, long from, long to, int offset, List<Run> runs) {
        for (long at = from; at < to; ) {
            long day = Math.floorDiv(at + offset, DAY);
            for (TimeOfUse.Stretch stretch : calendar.on(LocalDate.ofEpochDay(day))) {
                long end = Math.min(to, day * DAY - offset + stretch.endMinute() * 60L);
                if (end <= at) {
                    continue;
                }
                if (stretch.period() == TimeOfUse.UNCOVERED) {
                    throw Refusal.invalid(
                            calendar.pointer(),
                            "No time period covers " + Dates.show(Instant.ofEpochSecond(at))
                                    + ". Add a last one with only a name, to take every other hour.");
                }
                boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).period == stretch.period();
                runs.add(new Run(joins ? runs.remove(runs.size() - 1).fromSecond : at, end, stretch.period()));
                at = end;
            }
        }
    }
}
