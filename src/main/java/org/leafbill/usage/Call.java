package org.leafbill.usage;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.tariff.declared.Attributes;
import org.leafbill.tariff.declared.Declarations;

/** One event that the utility called, from {@code from} up to {@code to}, both on the hour. */
public record Call(String pointer, Instant from, Instant to) {
    private static final int MOST = 10_000;

    /** No event may last longer. */
    public static final Duration LONGEST = Duration.ofDays(2);

    /** Reads {@code events}: each kind's, in order of time. With {@code declared} null, any kind is taken. */
    static Map<String, List<Call>> readAll(Field events, @Nullable Declarations declared) {
        Map<String, List<Call>> all = new LinkedHashMap<>(0);
        events.entries().forEach((name, list) -> {
            if (declared != null && !declared.events().containsKey(name)) {
                list.fault(Attributes.undeclared(
                        name, "a kind of event", declared.events().keySet()));
                return;
            }
            List<Call> calls = list.items(MOST).stream()
                    .map(Call::read)
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparing(Call::from))
                    .toList();
            for (int i = 1; i < calls.size(); i++) {
                if (calls.get(i).from.isBefore(calls.get(i - 1).to)) {
                    list.faults()
                            .add(calls.get(i).pointer, "This overlaps another event, so its hours would count twice.");
                }
            }
            all.put(name, calls);
        });
        return all;
    }

    private static @Nullable Call read(Field item) {
        if (!item.object("from", "to")) {
            return null;
        }
        Instant from = onTheHour(item.get("from"));
        Instant to = onTheHour(item.get("to"));
        if (from == null || to == null) {
            return null;
        }
        if (!to.isAfter(from) || to.isAfter(from.plus(LONGEST))) {
            item.get("to").fault("An event ends after it starts, and within " + LONGEST.toHours() + " hours.");
            return null;
        }
        return new Call(item.pointer(), from, to);
    }

    private static @Nullable Instant onTheHour(Field field) {
        Instant moment = field.required().moment();
        if (moment != null && moment.getEpochSecond() % Grid.HOUR != 0) {
            field.fault("An event starts and ends on the hour.");
            return null;
        }
        return moment;
    }
}
