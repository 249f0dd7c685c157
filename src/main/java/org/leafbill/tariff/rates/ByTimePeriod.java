package org.leafbill.tariff.rates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;

/** Reads a map from time period to value into a list in the calendar's order. */
public final class ByTimePeriod {
    private ByTimePeriod() {}

    /**
     * The values, or null if any is wrong.
     *
     * @param calendar null when the rates could not be read; the values are then checked by themselves
     * @param absent stands in for a time period that is left out; with null, leaving one out is a fault
     */
    public static <T> @Nullable List<T> read(
            Field map, @Nullable TimeOfUse calendar, @Nullable T absent, Function<Field, @Nullable T> reader) {
        Map<String, Field> entries = map.entries();
        Collection<String> names = calendar == null ? entries.keySet() : calendar.names();
        int before = map.faults().count();
        entries.forEach((name, field) -> {
            if (calendar != null && !names.contains(name)) {
                field.fault(unknown(name, calendar));
            }
        });
        List<T> values = new ArrayList<>(names.size());
        for (String name : names) {
            Field field = map.get(name);
            T value = field.present() ? reader.apply(field) : absent;
            if (value != null) {
                values.add(value);
            } else if (!field.present()) {
                field.fault("The time period " + Spelling.quote(name) + " has no value here. Write 0 if it is zero.");
            }
        }
        return calendar != null && map.faults().count() == before && map.isObject() ? values : null;
    }

    public static String unknown(String name, TimeOfUse calendar) {
        return Spelling.quote(name) + " is not a time period of these rates, which have " + Words.all(calendar.names())
                + ".";
    }
}
