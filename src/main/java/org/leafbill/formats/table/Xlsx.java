package org.leafbill.formats.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams tables as the sheets of a workbook. Text is always a text cell, never a formula. */
public final class Xlsx {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** A spreadsheet rounds a number with more digits than this, so such a number is written as text. */
    private static final int DIGITS = 15;

    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 500;
    private static final int LEAST_WIDTH = 16;

    private Xlsx() {}

    /** A table too long for one sheet goes on in the next. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Leafbill", null);
        for (Table table : tables) {
            Iterator<List<@Nullable Object>> rows = table.rows().iterator();
            for (int part = 1; part == 1 || rows.hasNext(); part++) {
                fill(book.newWorksheet(table.name() + (part == 1 ? "" : " " + part)), table.columns(), rows);
            }
        }
        book.finish();
    }

    private static void fill(Worksheet sheet, List<String> columns, Iterator<List<@Nullable Object>> rows)
            throws IOException {
        sheet.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            sheet.width(column, Math.max(LEAST_WIDTH, columns.get(column).length() + 2));
            sheet.inlineString(0, column, columns.get(column));
            sheet.style(0, column).bold().set();
        }
        for (int row = 1; row < Worksheet.MAX_ROWS && rows.hasNext(); row++) {
            List<@Nullable Object> cells = rows.next();
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
            }
            if (row % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number) {
            BigDecimal number = new BigDecimal(cell.toString());
            if (number.stripTrailingZeros().precision() > DIGITS) {
                sheet.inlineString(row, column, number.toPlainString());
                return;
            }
            sheet.value(row, column, number);
            if (number.scale() > 0) {
                sheet.style(row, column)
                        .format("#,##0." + "0".repeat(number.scale()))
                        .set();
            }
        } else if (cell != null) {
            String text = cell.toString();
            sheet.inlineString(
                    row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
        }
    }
}
