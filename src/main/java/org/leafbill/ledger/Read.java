package org.leafbill.ledger;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Series;
import org.leafbill.input.Dates;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.usage.Grid;
import org.leafbill.usage.Period;
import org.leafbill.usage.Prices;
import org.leafbill.usage.Usage;
import org.leafbill.usage.UsageReader;

/**
 * One account's usage over one period.
 *
 * @param document a request's {@code periods}, of which there is one, with its share of {@code intervals} and
 *     {@code prices}, and any {@code notices}
 * @param pointer where it is in the request being answered; null if it was stored earlier
 */
record Read(
        String account,
        Instant from,
        Instant to,
        LocalDate billedOn,
        Node.Fields document,
        @Nullable String pointer) {
    static final String[] FIELDS = {"periods", "intervals", "prices", "notices"};

    /** Cuts a request's usage into one read for each period, or refuses it with every fault. */
    static List<Read> split(String account, boolean satellite, Field body) {
        UsageReader reader = new UsageReader(body, null, satellite);
        Usage usage = reader.read(null);
        List<Field> items = body.get("periods").items(Limits.PERIODS);
        if (items.isEmpty() && body.get("periods").isList()) {
            body.get("periods").fault("There are no periods to bill. Give at least one.");
        }
        if (usage == null || body.faults().any()) {
            throw body.faults().refusal();
        }
        Node.Fields whole = Nodes.only(Nodes.fields(body.node()), FIELDS);
        List<Read> reads = new ArrayList<>();
        for (Period period : usage.periods()) {
            Node.Fields own = whole.with(
                    "periods",
                    Nodes.items(List.of(Nodes.fields(items.get(reads.size()).node()))));
            if (usage.intervals() != null) {
                own = own.with(
                        "intervals",
                        cut(Nodes.get(whole, "intervals"), usage.intervals().grid(), period.from(), period.to()));
            }
            if (whole.fields().containsKey("prices")) {
                own = own.with("prices", prices(Nodes.get(whole, "prices"), usage.prices(), period));
            }
            reads.add(new Read(account, period.from(), period.to(), period.billedOn(), own, period.pointer()));
        }
        return reads;
    }

    LocalDate firstDay() {
        return Dates.dayOf(from);
    }

    String inWords() {
        return "the bill of " + Spelling.quote(account) + " from " + firstDay() + " to " + Dates.dayOf(to);
    }

    /** A cash-out takes the mean of a year of avoided cost, so a request that gives only that series is kept whole. */
    private static Node prices(Node.Fields given, Prices prices, Period period) {
        if (prices.series().keySet().equals(Set.of(RateSchedule.AVOIDED_COST))) {
            return given;
        }
        Node.Fields series = cut(Nodes.get(given, "series"), prices.grid(), period.from(), period.to());
        return given.with("start", series.fields().get("start")).with("series", series.with("start", null));
    }

    /** The part of each series among the fields that lies in a span, and its {@code start}. */
    private static Node.Fields cut(Node.Fields fields, Grid grid, Instant from, Instant to) {
        long first = Math.max(0, grid.slotOf(from.getEpochSecond()));
        long end = grid.slotOf(to.getEpochSecond() - 1) + 1;
        Map<String, Node> cut = new LinkedHashMap<>(fields.fields());
        cut.replaceAll((name, node) -> node instanceof Node.Numbers numbers
                ? new Node.Numbers(
                        Series.of(LongStream.range(
                                        first, Math.min(end, numbers.series().size()))
                                .mapToObj(i -> numbers.series().get((int) i))
                                .toList()),
                        Map.of(),
                        0)
                : node);
        return new Node.Fields(cut, List.of(), 0).with("start", Nodes.text(grid.startOf(first)));
    }
}
