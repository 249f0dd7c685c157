package org.leafbill.formats.prices;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.table.Row;

/**
 * Where a NYISO file keeps each thing, counted from 0.
 *
 * @param clock the column that says EDT or EST, or -1
 * @param zone the zone's name or, failing that, its PTID
 * @param heading the price's header, as lower-case letters only
 * @param priceIsLast whether no column follows the price
 */
record PriceColumns(int time, int clock, int zone, int price, String heading, boolean priceIsLast) {
    private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]");
    private static final Pattern TIME = Pattern.compile("(rt[dc](end)?)?timestamp|(eastern)?date(hour|time)");
    private static final Pattern CLOCK = Pattern.compile(".*timezone|tz");
    private static final Pattern NAME = Pattern.compile("name|zone|zonename");
    private static final Pattern PTID = Pattern.compile("(zone)?ptid");
    private static final Pattern PRICE = Pattern.compile("(?!.*(loss|congestion)).*lbmp.*");

    /** Null if the row is not a header. */
    static @Nullable PriceColumns of(Row row) {
        if (row.cells().stream().noneMatch(cell -> cell.toLowerCase(Locale.ROOT).contains("lbmp"))) {
            return null;
        }
        List<String> names = row.cells().stream()
                .map(cell -> NOT_LETTERS.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(""))
                .map(name -> name.length() > 100 ? "" : name)
                .toList();
        int time = find(names, TIME);
        int zone = find(names, NAME) >= 0 ? find(names, NAME) : find(names, PTID);
        int price = find(names, PRICE);
        return time < 0 || zone < 0 || price < 0
                ? null
                : new PriceColumns(time, find(names, CLOCK), zone, price, names.get(price), price == names.size() - 1);
    }

    boolean realTime() {
        return Stream.of("rt", "twi", "realtime").anyMatch(heading::startsWith);
    }

    private static int find(List<String> names, Pattern wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> wanted.matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }
}
