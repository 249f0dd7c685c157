package org.leafbill.formats.table;

import java.util.List;

/**
 * A row that is not empty. Cells are trimmed, and those that are empty at its end are left off.
 *
 * @param sheet counted from 1; always 1 in a text file
 * @param line the line of the file, or the row of the sheet, on which it begins
 * @param semicolons whether the file is separated as it is where the decimal mark is a comma
 */
public record Row(int sheet, int line, List<String> cells, boolean semicolons) {
    /** The cell counted from 0, or "" where there is none, as for column -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
