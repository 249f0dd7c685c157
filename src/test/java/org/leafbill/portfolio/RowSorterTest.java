package org.leafbill.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.leafbill.formats.request.AccountRows.Unread;
import org.leafbill.formats.table.Row;

class RowSorterTest {
    @Test
    void mergesRunsFromDiskIntoOneOrder() throws IOException {
        Random random = new Random(7);
        List<Unread> rows = new ArrayList<>();
        for (int line = 1; line <= 500; line++) {
            String id = "é" + random.nextInt(40);
            rows.add(new Unread(id, 0, new Row(1, line, List.of(id, "", "a \"b\"\n"), true)));
        }
        List<Unread> merged = new ArrayList<>();
        try (RowSorter sorter = new RowSorter(10_000)) {
            rows.forEach(sorter::add);
            sorter.finish();
            for (Unread row = sorter.peek(); row != null; row = sorter.peek()) {
                merged.add(row);
                sorter.advance();
            }
        }
        rows.sort(Comparator.comparing(Unread::account));
        assertThat(merged).isEqualTo(rows);
    }
}
