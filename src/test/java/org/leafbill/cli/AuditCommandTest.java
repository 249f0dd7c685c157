package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private static final String REQUEST = "examples/files/billed-request.yaml";
    private static final String BILLED = "examples/files/billed.csv";

    @Test
    void namesTheExamplesFaultsAndWritesThem(@TempDir Path folder) {
        Path out = folder.resolve("audit.csv");
        assertThat(Ran.of("audit", REQUEST, BILLED, "--out", out).words(1))
                .contains("credit not carried", "credit applied late", "unexplained")
                .contains("Billed $492.13, recomputed $460.00");
        assertThat(out).content().contains("without the 250 kWh brought forward", "32.13");
    }

    @Test
    void succeedsWhenEverythingIsWithinTheTolerance() {
        assertThat(Ran.of("audit", REQUEST, BILLED, "--tolerance", "350", "--json")
                        .json(0)
                        .getInt("differences"))
                .isZero();
    }
}
