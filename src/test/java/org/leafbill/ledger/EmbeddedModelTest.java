package org.leafbill.ledger;

import java.io.IOException;
import java.nio.file.Path;
import org.leafbill.store.Database;

class EmbeddedModelTest extends ModelContract {
    @Override
    Database connect(Path data) throws IOException {
        return Database.open(data, null);
    }

    @Override
    String killing() {
        return "SHUTDOWN IMMEDIATELY";
    }
}
