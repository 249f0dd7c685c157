package org.leafbill.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    private static final Table TABLE = new Table(
            "Bills",
            List.of("Account", "Change"),
            List.of(
                    Table.row("=1+1", new BigDecimal("-0.10")),
                    Table.row("a,\"b\"", new BigDecimal("1234567890123456.78"))));

    @Test
    void csvKeepsNumbersExactAndTextAsText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Csv.write(List.of(TABLE), out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("Account,Change", "'=1+1,-0.10", "\"a,\"\"b\"\"\",1234567890123456.78");
    }

    @Test
    void xlsxHasNoFormulaAndRoundsNothing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("bills.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Xlsx.write(List.of(TABLE), out);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertThat(new String(sheet, StandardCharsets.UTF_8))
                    .contains(">=1+1</t>", "<v>-0.10</v>", ">1234567890123456.78</t>")
                    .doesNotContain("<f>");
        }
    }
}
