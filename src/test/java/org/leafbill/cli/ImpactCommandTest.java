package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.study.ExampleDraft;

class ImpactCommandTest {
    @TempDir
    Path home;

    @BeforeEach
    void draft() throws IOException {
        for (Map.Entry<String, String> file : ExampleDraft.SHELF.files().entrySet()) {
            Files.createDirectories(home.resolve(file.getKey()).getParent());
            Files.writeString(home.resolve(file.getKey()), file.getValue());
        }
        Files.writeString(home.resolve("p.jsonl"), ExampleDraft.monthly("=june", "2015-06-15") + "\nnonsense\n");
    }

    private Ran run(Object... args) {
        return Ran.of(
                Stream.concat(Stream.of(args), Stream.of("--utility", "nyseg", "--leaf", "117.33", "--home", home))
                        .toArray());
    }

    @Test
    void printsATableAndFailsForABadLine() {
        Ran ran = run("impact", home.resolve("p.jsonl"), "--progress");
        assertThat(ran.words(1))
                .contains("(draft; an example", "SC6 1 1 0 1 $30.00 $0.00", "Line 2: refused under both");
        assertThat(ran.err()).contains("100%", "leave out 1 line");
    }

    @Test
    void takesTheFormatFromTheFileName() {
        run("impact", home.resolve("p.jsonl"), "--out", home.resolve("r.csv")).words(1);
        assertThat(home.resolve("r.csv")).content().contains("(draft; an example", "'=june");
        assertThat(run("impact", home.resolve("p.jsonl"), "--out", home.resolve("r.doc"))
                        .code())
                .isEqualTo(2);
        run("impact", home.resolve("missing.jsonl"), "--out", home.resolve("r.xlsx"))
                .words(1);
        assertThat(home).isDirectoryNotContaining("glob:**.{xlsx,partial}");
    }

    @Test
    void diffSetsFiguresSideBySide() {
        assertThat(run("diff").words(0))
                .contains("equipment-cap: 350.00 dollars | figure equipment-cap: 500.00 dollars");
    }
}
