package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.leafbill.ledger.LedgerContract.period;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.leafbill.Postgres;
import org.leafbill.store.Database;

@EnabledIfEnvironmentVariable(named = Postgres.VARIABLE, matches = ".+")
class PostgresCycleTest extends CycleContract {
    @Override
    Database connect(Path folder) throws IOException, SQLException {
        return Database.open(folder, Postgres.newDatabase());
    }

    /** On the embedded database, the change would wait for the cycle. */
    @Test
    void anAccountThatJoinsAHostDuringACycleDrawsOnItsCredit() {
        put("@", HYDRO + remote("@s"));
        put("@x", HYDRO);
        put("@y", SOLAR);
        afterTheFirstBill(
                List.of(read("@", period(0, 0, 0)), read("@x", period(0, 0, 1200)), read("@y", period(0, 1000, 0))),
                () -> CompletableFuture.runAsync(() -> put("@x", HYDRO + remote("@y")))
                        .join());
        assertThat(due("@y")).isEqualTo("20");
    }
}
