package org.leafbill.formats.usage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;

/** A stretch of elapsed time in epoch seconds; {@code to} is excluded. */
public record Span(long from, long to) {
    public boolean overlaps(Span other) {
        return from < other.to && other.from < to;
    }

    /** The part of this span that lies in another, which it must overlap. */
    public Span within(Span other) {
        return new Span(Math.max(from, other.from), Math.min(to, other.to));
    }

    /** The shortest span that holds both. */
    public Span with(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }

    public long seconds() {
        return to - from;
    }

    /** "from … to …", on New York's clock. */
    public String inWords() {
        return "from " + show(from) + " to " + show(to);
    }

    public static String show(long second) {
        return Dates.show(Instant.ofEpochSecond(second));
    }

    /** Adds a span to a list in time order, joining it to the last one if they touch. */
    public static void append(List<Span> spans, Span next) {
        int last = spans.size() - 1;
        if (last >= 0 && next.from <= spans.get(last).to) {
            spans.set(last, spans.get(last).with(next));
        } else if (spans.size() == Readings.MOST_SPANS) {
            throw Refusal.tooLarge("", "separate gaps, duplicates or estimates in one channel", Readings.MOST_SPANS);
        } else {
            spans.add(next);
        }
    }

    /** The same time as spans in order, none touching another. */
    public static List<Span> merged(Stream<Span> spans) {
        List<Span> merged = new ArrayList<>();
        spans.sorted(Comparator.comparingLong(Span::from)).forEachOrdered(span -> append(merged, span));
        return merged;
    }
}
