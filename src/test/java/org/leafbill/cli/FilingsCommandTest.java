package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.filings.FiledPdf;
import org.leafbill.input.Json;

/** Every leaf here is made up. */
class FilingsCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String... args) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @BeforeEach
    void fileTwoRevisions() throws IOException {
        FiledPdf first = FiledPdf.leaf("Example Power Corporation", "7", "12", 0, null, "2027-01-01")
                .stamped("2026-12-01", "CANCELLED", "2027-01-01")
                .stamp("Cancelled by 1 Rev. Leaf No. 12 Effective 01/01/2027")
                .text("Per kWh $.000002");
        FiledPdf second = FiledPdf.leaf("Example Power Corporation", "7", "12", 1, 0, "2027-01-01")
                .stamped("2026-12-20", "EFFECTIVE", "2027-01-01")
                .text("Per kWh $0.0000003");
        Files.write(folder.resolve("both.PDF"), FiledPdf.of(first, second));
        Files.writeString(folder.resolve("notes.txt"), "Downloaded on Monday.");
    }

    @Test
    void answersInJsonForAFolder() throws IOException {
        assertThat(run("filings", folder.toString(), "--json")).isZero();

        JsonNode answer = Json.mapper().readTree(out.toString());
        assertThat(answer.at("/filings/0").fieldNames())
                .toIterable()
                .doesNotContain("inForce", "supersedes", "redline");
        assertThat(answer.at("/filings/0/cancelledOn").asText()).isEqualTo("2027-01-01");
        assertThat(answer.at("/filings/1/page").intValue()).isEqualTo(2);
        assertThat(answer.at("/filings/1/inForce")).hasToString("{\"from\":\"2027-01-01\"}");
        assertThat(out.toString()).contains("\"before\" : 0.000002,", "\"after\" : 0.0000003,");
        assertThat(answer.at("/skipped/0/file").asText()).endsWith("notes.txt");
    }

    @Test
    void aBadFileFailsTheCommandAndLosesNoOther() {
        assertThat(run("filings", "absent.pdf", folder.resolve("both.PDF").toString(), "--text"))
                .isEqualTo(1);

        assertThat(err.toString()).startsWith("absent.pdf: This file does not exist");
        assertThat(out.toString()).contains("Never in force.", "Per kWh [-$.000002-]{+$0.0000003+}");
    }
}
