package org.leafbill.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.leafbill.formats.Upload;

/** The row that names a table's columns. Names are compared by their letters and digits alone, in any case. */
public final class Header {
    /** How many rows of titles may stand above a header. */
    public static final int DEEPEST = 100;

    private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum)( \\D*)?:?");

    private final Row row;
    private final List<String> names;

    public Header(Row row) {
        this.row = row;
        this.names = row.cells().stream().map(Header::normal).toList();
    }

    /** The first row near the top of a sheet that passes the test. */
    public static Optional<Header> find(Upload upload, Predicate<Header> test) {
        List<Header> found = new ArrayList<>();
        Map<Integer, Integer> depths = new HashMap<>();
        Rows.readWhile(upload, row -> {
            if (depths.merge(row.sheet(), 1, Integer::sum) <= DEEPEST && test.test(new Header(row))) {
                found.add(new Header(row));
            }
            return found.isEmpty();
        });
        return found.stream().findFirst();
    }

    /** "LBMP ($/MWHr)" gives "lbmpmwhr". */
    public static String normal(String name) {
        return NOT_NAME.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public Row row() {
        return row;
    }

    /** Each name as {@link #normal} gives it. */
    public List<String> names() {
        return names;
    }

    /** The column, from 0, with the first of these names that any has, or -1. */
    public int column(String... spellings) {
        for (String spelling : spellings) {
            int column = names.indexOf(normal(spelling));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    public boolean has(String... spellings) {
        return column(spellings) >= 0;
    }

    /** The rows below this header, and below its repeats on any sheet, less rows of totals and # comments. */
    public void rows(Upload upload, Consumer<Row> each) {
        Set<Integer> sheets = new HashSet<>();
        Rows.read(upload, next -> {
            if (repeatedBy(next)) {
                sheets.add(next.sheet());
            } else if (sheets.contains(next.sheet()) && !aside(next)) {
                each.accept(next);
            }
        });
    }

    private boolean repeatedBy(Row next) {
        return next.cells().size() == names.size()
                && next.cell(0).equalsIgnoreCase(row.cell(0))
                && new Header(next).names.equals(names);
    }

    /** Whether the row is a total or a comment. */
    public static boolean aside(Row row) {
        int first = 0;
        while (row.cell(first).isEmpty() && first < row.cells().size()) {
            first++;
        }
        String text = row.cell(first);
        return text.startsWith("# ")
                || (TOTAL.matcher(text).matches() && row.cells().stream().noneMatch(Stamps::hasDate));
    }
}
