package org.leafbill.tariff.declared;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;

/** The dated figures of one statement, as a request gives them or as they are held. */
public record StatementTable(List<Dated> figures) {
    private static final int MOST = 20_000;

    /**
     * One figure, from {@code from} up to but not including {@code to}. With no {@code to}, it holds until the next
     * figure with the same keys starts.
     *
     * @param keys whom it is for; a key that is left out means all
     */
    public record Dated(
            LocalDate from,
            @Nullable LocalDate to,
            BigDecimal value,
            Map<String, String> keys,
            @Nullable String source,
            int line) {}

    /** Reads a list of figures. With {@code declared} null, any key is taken. */
    public static StatementTable read(Field list, Declaration.@Nullable OfStatement declared) {
        List<Dated> figures = new ArrayList<>();
        Map<Map<String, String>, NavigableMap<LocalDate, Dated>> byKeys = new HashMap<>();
        for (Field item : list.required().items(MOST)) {
            Dated figure = item.object("from", "to", "value", "for", "source") ? figure(item, declared) : null;
            if (figure == null) {
                continue;
            }
            NavigableMap<LocalDate, Dated> same = byKeys.computeIfAbsent(figure.keys(), unused -> new TreeMap<>());
            if (overlap(same.floorEntry(figure.from()), figure) || overlap(same.higherEntry(figure.from()), figure)) {
                item.fault(
                        "Another figure already covers some of these dates. Give each from and to dates that do not overlap.");
            } else {
                same.put(figure.from(), figure);
                figures.add(figure);
            }
        }
        return new StatementTable(figures);
    }

    /** The figures that hold on a day for these keys and name the most of them. More than one is ambiguous. */
    public List<Dated> on(LocalDate day, Map<String, String> keys) {
        Map<Map<String, String>, Dated> latest = new HashMap<>(2);
        for (Dated figure : figures) {
            if (!figure.from().isAfter(day)
                    && keys.entrySet().containsAll(figure.keys().entrySet())) {
                latest.merge(figure.keys(), figure, (a, b) -> a.from().isAfter(b.from()) ? a : b);
            }
        }
        latest.values().removeIf(figure -> figure.to() != null && !day.isBefore(figure.to()));
        int most = latest.keySet().stream().mapToInt(Map::size).max().orElse(0);
        return latest.values().stream()
                .filter(figure -> figure.keys().size() == most)
                .toList();
    }

    private static @Nullable Dated figure(Field item, Declaration.@Nullable OfStatement declared) {
        LocalDate from = item.get("from").required().date();
        LocalDate to = item.get("to").date();
        BigDecimal value = item.get("value").required().decimal();
        Map<String, String> keys = new TreeMap<>();
        item.get("for").entries().forEach((key, field) -> {
            String text = field.required().name();
            if (declared != null && !declared.keys().contains(key)) {
                field.fault(Spelling.quote(key) + " is not a key of this statement, which has "
                        + (declared.keys().isEmpty() ? "none" : Words.all(declared.keys())) + ".");
            } else if (text != null) {
                keys.put(key, text);
            }
        });
        if (from != null && to != null && !to.isAfter(from)) {
            item.get("to")
                    .fault("The span must end after it starts on " + from + ". Its \"to\" date is left out of it.");
            return null;
        }
        return from == null || value == null
                ? null
                : new Dated(from, to, value, keys, item.get("source").text(), item.line());
    }

    private static boolean overlap(Map.@Nullable Entry<LocalDate, Dated> neighbour, Dated figure) {
        if (neighbour == null) {
            return false;
        }
        Dated other = neighbour.getValue();
        Dated earlier = other.from().isBefore(figure.from()) ? other : figure;
        LocalDate next = other.from().isBefore(figure.from()) ? figure.from() : other.from();
        return other.from().equals(figure.from())
                || (earlier.to() != null && earlier.to().isAfter(next));
    }
}
