package org.leafbill.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.leafbill.Postgres;
import org.leafbill.store.Database;

/** Needs {@code .ci/with-postgres}, which also puts {@code pg_restore} on the path. */
@EnabledIfEnvironmentVariable(named = Postgres.VARIABLE, matches = ".+")
class ReleasedPostgresTest extends ReleasedDatabaseContract {
    @Override
    Database restore(Path folder) throws Exception {
        Path dump = folder.resolve("leafbill.dump");
        try (InputStream bytes = Recording.open("leafbill.dump")) {
            Files.copy(bytes, dump);
        }
        String url = Postgres.newDatabase();
        Process restore = new ProcessBuilder(
                        "pg_restore", "--no-owner", "--dbname=" + url.replace("jdbc:", ""), dump.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(restore.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(restore.waitFor()).as(output).isZero();
        return Database.open(folder, url);
    }

    @Override
    String answers() {
        return "postgres.json";
    }
}
