package org.leafbill.api;

import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.leafbill.service.Engine;
import org.leafbill.store.Library;

/** Reports the service ready while it has rules to bill by, and says whether they are the latest. */
@Readiness
@Singleton
public class RulesHealth implements HealthCheck {
    private final Engine engine;

    RulesHealth(Engine engine) {
        this.engine = engine;
    }

    @Override
    public HealthCheckResponse call() {
        Library library = engine.library();
        int revisions = engine.calculator().catalog().revisions().size();
        return HealthCheckResponse.named("rules")
                .status(revisions > 0)
                .withData("revisions", revisions)
                .withData("version", library.version())
                .withData("database", library.reachable() ? "up" : "down")
                .withData("shelf", Objects.requireNonNullElse(library.trouble(), "sound"))
                .build();
    }
}
