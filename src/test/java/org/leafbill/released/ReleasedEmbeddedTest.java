package org.leafbill.released;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.leafbill.store.Database;

class ReleasedEmbeddedTest extends ReleasedDatabaseContract {
    @Override
    Database restore(Path folder) throws IOException {
        try (InputStream bytes = Recording.open("leafbill.mv.db")) {
            Files.copy(bytes, folder.resolve("leafbill.mv.db"));
        }
        return Database.open(folder, null);
    }

    @Override
    String answers() {
        return "embedded.json";
    }
}
