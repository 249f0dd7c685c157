package org.leafbill.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.leafbill.Postgres;
import org.leafbill.store.Database;

@EnabledIfEnvironmentVariable(named = Postgres.VARIABLE, matches = ".+")
class PostgresModelTest extends ModelContract {
    private String url;

    @Override
    Database connect(Path data) throws IOException, SQLException {
        url = url == null ? Postgres.newDatabase() : url;
        return Database.open(data, url);
    }

    @Override
    String killing() {
        return "SELECT pg_terminate_backend(pid) FROM pg_stat_activity "
                + "WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()";
    }
}
