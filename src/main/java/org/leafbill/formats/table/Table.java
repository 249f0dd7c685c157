package org.leafbill.formats.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows under named columns.
 *
 * @param name fit for a sheet: up to 25 characters, without punctuation
 * @param rows read once, as they are written; a cell is a BigDecimal, a whole number, a LocalDate, text, or null for none
 */
public record Table(String name, List<String> columns, Iterable<List<@Nullable Object>> rows) {
    /** A table with a row for each item, made only as it is written. */
    public static <T> Table of(
            String name, List<String> columns, Collection<T> items, Function<T, List<@Nullable Object>> row) {
        return new Table(name, columns, () -> items.stream().map(row).iterator());
    }

    /** Cells, with those of any list among them spread out. */
    public static List<@Nullable Object> row(@Nullable Object... cells) {
        List<@Nullable Object> row = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof List<?> several) {
                row.addAll(several);
            } else {
                row.add(cell);
            }
        }
        return row;
    }
}
