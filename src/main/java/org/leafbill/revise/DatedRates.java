package org.leafbill.revise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.declared.StatementTable;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.Price;
import org.leafbill.tariff.rates.Timeline;

/** Every figure of a rate schedule or a statement, as a run of dated values under a name. */
final class DatedRates {
    private static final LocalDate FIRST = LocalDate.of(1970, 1, 1);
    private static final LocalDate LAST = LocalDate.of(2200, 1, 1);
    /** A slipped decimal point is ten times out, and cents for dollars a hundred. Half of that still shows. */
    private static final BigDecimal FAR = BigDecimal.valueOf(5);

    private final Map<String, NavigableMap<LocalDate, Held>> runs = new TreeMap<>();

    private record Held(LocalDate from, LocalDate to, BigDecimal value) {}

    private DatedRates() {}

    static DatedRates of(@Nullable Publishable held) {
        DatedRates rates = new DatedRates();
        if (held instanceof ServiceSchedule schedule) {
            Stream.concat(
                            schedule.rates().charges().stream(),
                            Stream.ofNullable(schedule.rates().avoidedCost()))
                    .forEach(rates::add);
        } else if (held instanceof FiledStatement statement) {
            statement.table().figures().stream()
                    .sorted(Comparator.comparing(StatementTable.Dated::from))
                    .forEach(figure -> rates.add(
                            name(statement.statement(), figure.keys()),
                            new Held(figure.from(), Objects.requireNonNullElse(figure.to(), LAST), figure.value())));
        }
        return rates;
    }

    static boolean farApart(BigDecimal one, BigDecimal other) {
        BigDecimal less = one.abs().min(other.abs());
        return less.signum() != 0 && one.abs().max(other.abs()).compareTo(less.multiply(FAR)) >= 0;
    }

    /** A sentence for each earlier figure that is now another, or is gone, on a day that is past. */
    List<String> changedBefore(LocalDate today, DatedRates earlier) {
        List<String> changes = new ArrayList<>();
        earlier.runs.forEach((name, run) -> run.headMap(today, false).values().forEach(was -> {
            for (LocalDate day = was.from(); day.isBefore(was.to()) && day.isBefore(today); ) {
                Held is = on(name, day);
                if (is == null || is.value().compareTo(was.value()) != 0) {
                    changes.add("A past rate changes: " + name + since(day) + " was "
                            + was.value().toPlainString() + ", and is now "
                            + (is == null ? "left out" : is.value().toPlainString()) + ".");
                    break;
                }
                day = is.to();
            }
        }));
        return changes;
    }

    /** A sentence for each new figure that is far from the nearest that were already held, or else from those beside it. */
    List<String> outliersSince(DatedRates earlier) {
        List<String> outliers = new ArrayList<>();
        runs.forEach((name, run) -> run.values().forEach(is -> {
            Held was = earlier.on(name, is.from());
            if (was != null && was.value().compareTo(is.value()) == 0) {
                return;
            }
            List<BigDecimal> near = earlier.around(name, is.from(), was);
            near = near.isEmpty() ? around(name, is.from(), null) : near;
            if (!near.isEmpty() && near.stream().allMatch(other -> farApart(other, is.value()))) {
                outliers.add("The rate " + name + since(is.from()) + " is "
                        + is.value().toPlainString()
                        + ", far from the "
                        + Words.all(near.stream()
                                .map(BigDecimal::toPlainString)
                                .distinct()
                                .toList())
                        + " beside it. Check its decimal point, and that it is in dollars.");
            }
        }));
        return outliers;
    }

    private List<BigDecimal> around(String name, LocalDate day, @Nullable Held replaced) {
        NavigableMap<LocalDate, Held> run = runs.getOrDefault(name, Collections.emptyNavigableMap());
        return Stream.of(
                        run.headMap(day, false).descendingMap().values().stream(),
                        Stream.ofNullable(replaced),
                        run.tailMap(day, false).values().stream())
                .flatMap(side -> side.map(Held::value)
                        .filter(value -> value.signum() != 0)
                        .limit(1))
                .toList();
    }

    private @Nullable Held on(String name, LocalDate day) {
        Map.Entry<LocalDate, Held> floor =
                runs.getOrDefault(name, Collections.emptyNavigableMap()).floorEntry(day);
        return floor != null && day.isBefore(floor.getValue().to()) ? floor.getValue() : null;
    }

    private void add(Charge charge) {
        for (Timeline.Span<Charge.Term> span : charge.over(FIRST, LAST)) {
            Charge.Term term = span.value();
            List<Price> prices = term == null ? List.of() : term.prices();
            for (int i = 0; i < prices.size(); i++) {
                String name =
                        name(charge.code(), charge.keys()) + (prices.size() > 1 ? ", time period " + (i + 1) : "");
                if (prices.get(i) instanceof Price.Flat flat) {
                    add(name, new Held(span.from(), span.to(), flat.rate()));
                } else if (prices.get(i) instanceof Price.Blocks bands) {
                    for (int band = 0; band < bands.blocks().size(); band++) {
                        add(
                                name + ", block " + (band + 1),
                                new Held(
                                        span.from(),
                                        span.to(),
                                        bands.blocks().get(band).rate()));
                    }
                }
            }
        }
    }

    /** Figures come in order of date, and one with no end of its own ends where the next starts. */
    private void add(String name, Held figure) {
        NavigableMap<LocalDate, Held> run = runs.computeIfAbsent(name, unused -> new TreeMap<>());
        Held open = on(name, figure.from());
        if (open != null) {
            run.put(open.from(), new Held(open.from(), figure.from(), open.value()));
        }
        run.put(figure.from(), figure);
    }

    private static String name(String code, Map<String, String> keys) {
        return keys.isEmpty() ? code : code + " (" + String.join(", ", new TreeMap<>(keys).values()) + ")";
    }

    private static String since(LocalDate day) {
        return day.equals(FIRST) ? "" : " from " + day;
    }
}
