package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;

class RatesAndFilesCommandTest {
    private static final String EXAMPLE = "examples/solar-non-residential.yaml";

    @TempDir
    Path folder;

    @Test
    void theEndingChoosesTheFormat() {
        Ran.of("bill", EXAMPLE, "--out", folder.resolve("b.HTML")).words(0);
        assertThat(folder.resolve("b.HTML")).content().startsWith("<!DOCTYPE html>");
        assertThat(Ran.of("bill", EXAMPLE, "--format", "csv").words(0)).startsWith("Table,Account,");
        Ran.of("bill", EXAMPLE, "--format", "xlsx").words(2);
        Ran.of("bill", EXAMPLE, "--out", folder.resolve("b.pdf")).words(2);
        assertThat(folder.resolve("b.pdf")).doesNotExist();
    }

    @Test
    void aRecordIsPrintedAndASheetIsDrafted() throws IOException {
        Path record = Files.writeString(folder.resolve("r.json"), "{\"items\": [{\"fixedmonthlycharge\": 7.5}]}");
        assertThat(Ran.of("import-rates", record, "--json").json(0).getString("rates.charges[0].perBill"))
                .isEqualTo("7.5");
        Path home = Fixtures.copyOfShelf(folder);
        Path sheet = Files.writeString(folder.resolve("s.csv"), "month,supply,source\n2026-01,0.08,Example\n");
        Ran.of("import-rates", sheet).words(1);
        Ran.of("import-rates", sheet, "--utility", "nyseg", "--service-class", "1", "--home", home)
                .words(0);
        assertThat(home.resolve("tariffs/nyseg/rates/sc-1/rev-2.yaml"))
                .content()
                .contains("{code: supply, month: 2026-01, perKwh: 0.08, source: Example}");
    }
}
