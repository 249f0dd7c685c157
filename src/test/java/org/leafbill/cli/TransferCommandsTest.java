package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.Fixtures;
import org.leafbill.tariff.Shelf;

class TransferCommandsTest {
    @Test
    void exportGivesBackWhatWasImported(@TempDir Path temp) throws IOException {
        Path home = Fixtures.copyOfShelf(temp.resolve("home"));
        Path work = Fixtures.copyOfShelf(temp.resolve("work"));
        Object[] store = {"--home", home, "--data", temp.resolve("data"), "--database", ""};
        Path out = temp.resolve("out");
        assertThat(run(store, "export", out).err()).contains("There is no database");
        Ran.of("draft", "--home", work, "--utility", "nyseg", "--leaf", "117.33", "--effective", "2027-03-01")
                .words(0);
        assertThat(run(store, "import", work).words(0)).contains("rev-11.yaml");
        run(store, "export", out).words(0);
        assertThat(Shelf.inFolder(out).files()).isEqualTo(Shelf.inFolder(work).files());

        Files.writeString(out.resolve("tariffs/nyseg/psc120/leaf-117.33/rev-11.yaml"), "draft: true\n");
        assertThat(run(store, "export", out).err()).contains("overwrites nothing");
    }

    private static Ran run(Object[] store, Object... command) {
        return Ran.of(Stream.concat(Stream.of(command), Stream.of(store)).toArray());
    }
}
