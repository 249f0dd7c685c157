package org.leafbill.formats.request;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leafbill.formats.usage.Span;
import org.leafbill.input.Dates;
import org.leafbill.input.Limits;
import org.leafbill.input.Refusal;

/** Chooses the periods of a request that gives none. */
final class BillingDates {
    private BillingDates() {}

    static List<Span> between(List<Long> dates) {
        if (dates.size() > Limits.PERIODS + 1) {
            throw Refusal.tooLarge("", "periods", Limits.PERIODS);
        }
        return IntStream.range(1, dates.size())
                .mapToObj(i -> new Span(dates.get(i - 1), dates.get(i)))
                .toList();
    }

    /** The whole calendar months in a span, by New York's clock, or the span itself if it has none. */
    static List<Span> months(Span covered, Notices notices) {
        List<Long> firsts = new ArrayList<>();
        LocalDate day = Dates.dayOf(Instant.ofEpochSecond(covered.from())).withDayOfMonth(1);
        for (; Dates.midnight(day).getEpochSecond() <= covered.to(); day = day.plusMonths(1)) {
            if (Dates.midnight(day).getEpochSecond() >= covered.from()) {
                firsts.add(Dates.midnight(day).getEpochSecond());
            }
        }
        List<Span> months = between(firsts);
        if (months.isEmpty()) {
            notices.onEveryBill(
                    "no-whole-month",
                    "The usage covers no whole calendar month, so all of it is billed as one period, "
                            + covered.inWords() + ".");
            return List.of(covered);
        }
        Span first = months.get(0);
        Span last = months.get(months.size() - 1);
        leftOut(new Span(covered.from(), first.from()), first, notices);
        leftOut(new Span(last.to(), covered.to()), last, notices);
        return months;
    }

    private static void leftOut(Span part, Span beside, Notices notices) {
        if (part.seconds() > 0) {
            notices.on(
                    beside,
                    "part-month-left-out",
                    "The usage " + part.inWords() + " is not a whole calendar month, and is not billed.");
        }
    }
}
