package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.RunningService;
import org.leafbill.benchmark.Samples;

class PackageIT {
    @Test
    void aBatchThatIsKilledLeavesNothingUnderItsOutputsName(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("bills.jsonl");
        Process batch = new ProcessBuilder(
                        RunningService.JAVA,
                        "-Dleafbill.cache=" + System.getProperty("leafbill.cache"),
                        "-jar",
                        System.getProperty("leafbill.jar"),
                        "batch",
                        "-",
                        "--out",
                        out.toString())
                .start();
        try {
            // The pipe holds far less than this, so most of it has been billed once the write returns.
            batch.getOutputStream()
                    .write((Samples.monthly(1, 12) + "\n").repeat(500).getBytes(StandardCharsets.UTF_8));
            batch.getOutputStream().flush();
        } finally {
            batch.destroyForcibly().waitFor();
        }

        assertThat(folder.toFile().listFiles())
                .singleElement()
                .matches(file -> file.getName().matches("\\..*\\.partial") && file.length() > 0);
    }

    @Test
    void billsOutsideTheCheckoutWithTheRulesInside(@TempDir Path folder) throws IOException, InterruptedException {
        Path jar = Path.of(System.getProperty("leafbill.jar"));
        Path built = Objects.requireNonNull(jar.getParent());
        Path app = folder.resolve("app");
        try (Stream<Path> files = Files.walk(built)) {
            for (Path file : files.toList()) {
                Files.copy(file, app.resolve(built.relativize(file)));
            }
        }
        Files.writeString(folder.resolve("request.yaml"), Requests.DEMAND);
        ProcessBuilder command = new ProcessBuilder(
                        RunningService.JAVA,
                        "-Dleafbill.cache=" + folder.resolve("cache"),
                        "-jar",
                        app.resolve(jar.getFileName()).toString(),
                        "bill",
                        "request.yaml",
                        "--json")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        command.environment().remove("LEAFBILL_HOME");

        Process process = command.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        Ran ran = new Ran(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
        assertThat(ran.json(0).getString("bills[0].carried.kwh.all")).isEqualTo("350.000");
        assertThat(ran.json(0).getString("bills[0].rulesHash"))
                .isEqualTo(Fixtures.bill(Requests.DEMAND).bills().get(0).rulesHash());
    }
}
