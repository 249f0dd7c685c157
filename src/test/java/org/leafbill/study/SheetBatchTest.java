package org.leafbill.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Rows;
import org.leafbill.formats.table.Table;
import org.leafbill.formats.table.Xlsx;
import org.leafbill.input.Json;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.portfolio.Shared;

/** The example schedule charges $25 a bill and $0.135 a kWh. */
class SheetBatchTest {
    private static final String SHEET = """
            Account,Utility,Option,Service class,From,To,Delivered kWh,Received kWh
            solar,nyseg,solar-non-residential,6,2027-06-01,2027-07-01,500,0
            typo,nyseg,none,6,2027-05-01,2027-06-01,100,
            plain,nyseg,none,6,2027-05-01,2027-06-01,1000,
            typo,nyseg,none,6,2027-06-01,2027-07-01,lots,
            ,nyseg,none,6,2027-06-01,2027-07-01,1,
            exports,nyseg,none,6,2027-05-01,2027-06-01,1,0
            exports,nyseg,none,6,2027-06-01,2027-07-01,1,5
            solar,nyseg,solar-non-residential,6,2027-05-01,2027-06-01,100,400
            """;

    private static byte[] batch(byte[] sheet, BatchFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Portfolio portfolio = new Portfolio(new ByteArrayInputStream(sheet), Shared.NOTHING, 2);
        Batch.Summary summary = Batch.run(Fixtures.CALCULATOR, portfolio, format, false, out, done -> {});
        assertThat(summary.amountDue()).isEqualTo("237.00");
        assertThat(summary.refused()).isEqualTo(3);
        return out.toByteArray();
    }

    private static List<List<String>> cells(byte[] file) {
        List<List<String>> rows = new ArrayList<>();
        Rows.read(Upload.of("file", file), row -> rows.add(row.cells()));
        return rows;
    }

    @Test
    void writesALineForEachAccountAndNamesEachBadRow() throws IOException {
        List<JsonNode> lines = new String(
                        batch(SHEET.getBytes(StandardCharsets.UTF_16), BatchFormat.JSONL), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        assertThat(lines)
                .extracting(line -> line.path("account").asText() + " " + line.get("line") + " "
                        + line.path("bills").size() + " "
                        + line.at("/errors/0/line").asInt())
                .containsExactly(" 6 0 6", "exports 8 0 8", "plain 4 1 0", "solar 2 2 0", "typo 5 0 5");
    }

    @Test
    void readsAndWritesWorkbooks() throws IOException {
        List<List<String>> given = cells(SHEET.getBytes(StandardCharsets.UTF_8));
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        Xlsx.write(List.of(Table.of("Reads", given.get(0), given.subList(1, given.size()), Table::row)), book);
        for (BatchFormat format : List.of(BatchFormat.CSV, BatchFormat.XLSX)) {
            List<String> plain = cells(batch(book.toByteArray(), format)).get(3);
            assertThat(plain).startsWith("4", "plain", "", "2027-05-01", "2027-06-01");
            assertThat(new BigDecimal(plain.get(9))).isEqualByComparingTo("160");
        }
    }
}
