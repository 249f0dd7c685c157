package org.leafbill.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.RunningService;

/** What the packaged service must keep through kills and backups, on either database. */
abstract class DurabilityContract {
    @TempDir
    Path temp;

    private final List<RunningService> made = new ArrayList<>();

    /** As many services as can share one new database, not yet started. */
    abstract List<RunningService> onNewDatabase() throws Exception;

    /** Backs up a running service's database as the manual says, and gives the file. */
    abstract Path backUp(RunningService service) throws Exception;

    /** A service, not yet started, on a new database that holds the backup. */
    abstract RunningService restore(Path backup) throws Exception;

    /** The name of this database's backup. */
    abstract String storedFile();

    RunningService service() throws IOException {
        made.add(new RunningService(temp.resolve("service-" + made.size())));
        return made.get(made.size() - 1);
    }

    @AfterEach
    void end() {
        made.forEach(RunningService::close);
    }

    @Test
    void postsRetriesRebillsAndKillsLoseNothingAndPostNothingTwice() throws Exception {
        List<RunningService> services = onNewDatabase();
        for (RunningService service : services) {
            service.start();
        }
        SeededRun run = new SeededRun(services, 2019);

        run.run();
        services.forEach(RunningService::kill);

        RunningService.Ended verified = services.get(0).command("verify");
        assertThat(verified.output()).contains("The ledger balances");
        assertThat(verified.code()).isZero();
        run.assertEveryBillIsThereOnce(services.get(0).start());
    }

    @Test
    void aBackupRestoresWhole() throws Exception {
        RunningService original = onNewDatabase().get(0).start();
        StoredExample.write(original);
        Path backup = backUp(original);
        original.kill();

        StoredExample.assertWhole(restore(backup).start());
    }
}
