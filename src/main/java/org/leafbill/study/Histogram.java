package org.leafbill.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafbill.exact.Words;

/** Counts accounts by the size of their change. The bands are fixed, so that one pass will do and studies compare. */
public final class Histogram {
    private static final List<BigDecimal> EDGES = Stream.of(1, 10, 50, 100, 500, 1_000, 10_000)
            .map(BigDecimal::valueOf)
            .toList();

    private final NavigableMap<Integer, Long> counts = new TreeMap<>();

    /**
     * One band of changes. It includes the edge that is nearer to zero.
     *
     * @param band 0 for no change, and further from 0 the more customers pay (above it) or save (below it)
     */
    public record Bar(int band, String label, long accounts) {}

    public static int bandOf(BigDecimal change) {
        return change.signum()
                * (1
                        + (int) EDGES.stream()
                                .filter(edge -> change.abs().compareTo(edge) >= 0)
                                .count());
    }

    void add(BigDecimal change) {
        counts.merge(bandOf(change), 1L, Long::sum);
    }

    /** Every band from the lowest that has an account to the highest. */
    List<Bar> bars() {
        return counts.isEmpty()
                ? List.of()
                : IntStream.rangeClosed(counts.firstKey(), counts.lastKey())
                        .mapToObj(band -> new Bar(band, label(band), counts.getOrDefault(band, 0L)))
                        .toList();
    }

    private static String label(int band) {
        if (band == 0) {
            return "No change";
        }
        int size = Math.abs(band);
        String way = band > 0 ? "Up " : "Down ";
        if (size == 1) {
            return way + "under " + edge(0);
        }
        return way + edge(size - 2) + (size > EDGES.size() ? " or more" : " to " + edge(size - 1));
    }

    private static String edge(int index) {
        return "$" + Words.number(EDGES.get(index));
    }
}
