package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.store.Database;
import picocli.CommandLine.Option;

/** The options that say where a service's database is. */
final class StoreOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the service keeps what it stores. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of("leafbill-data");

    @Option(
            names = "--database",
            paramLabel = "JDBC-URL",
            description = "A PostgreSQL database, in place of the embedded one under --data. Default: "
                    + "LEAFBILL_DATABASE, which keeps a password out of the list of processes.")
    private @Nullable String database;

    Path data() {
        return data;
    }

    /** The JDBC URL; blank for the embedded database. */
    String url() {
        return database != null ? database : System.getenv().getOrDefault("LEAFBILL_DATABASE", "");
    }

    Database open() throws IOException {
        return Database.open(data, url());
    }

    /** For a command that only reads, to which a new, empty database would give a wrong answer. */
    Database openExisting() throws IOException {
        if (url().isBlank() && !Database.isIn(data)) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "",
                    "There is no database in " + data + ". Name the service's with --data or --database.");
        }
        return open();
    }
}
