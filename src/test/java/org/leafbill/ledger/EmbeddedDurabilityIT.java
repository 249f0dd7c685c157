package org.leafbill.ledger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.leafbill.RunningService;

class EmbeddedDurabilityIT extends DurabilityContract {
    @Override
    List<RunningService> onNewDatabase() throws Exception {
        return List.of(service());
    }

    @Override
    Path backUp(RunningService service) throws Exception {
        service.stop();
        return Files.copy(service.data().resolve(storedFile()), temp.resolve(storedFile()));
    }

    @Override
    RunningService restore(Path backup) throws Exception {
        RunningService service = service();
        Files.copy(backup, Files.createDirectories(service.data()).resolve(storedFile()));
        return service;
    }

    @Override
    String storedFile() {
        return "leafbill.mv.db";
    }
}
