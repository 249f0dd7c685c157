package org.leafbill.formats.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes tables as RFC 4180 CSV in UTF-8. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv";

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    private Csv() {}

    /** Several tables share one header: every column of any, after one that names each row's table. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        boolean several = tables.size() > 1;
        List<String> header = Stream.concat(
                        several ? Stream.of("Table") : Stream.empty(),
                        tables.stream().flatMap(table -> table.columns().stream()))
                .distinct()
                .toList();
        CSVPrinter printer = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), CSVFormat.RFC4180);
        printer.printRecord(header.stream().map(Csv::text).toList());
        for (Table table : tables) {
            int[] places = table.columns().stream().mapToInt(header::indexOf).toArray();
            for (List<@Nullable Object> row : table.rows()) {
                List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
                if (several) {
                    cells.set(0, text(table.name()));
                }
                for (int i = 0; i < row.size(); i++) {
                    cells.set(places[i], text(row.get(i)));
                }
                printer.printRecord(cells);
            }
        }
        printer.flush();
    }

    /** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    private static String text(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = Objects.toString(cell, "");
        return !(cell instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
