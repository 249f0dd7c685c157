package org.leafbill.api;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Reports the service ready once it has rules to bill by. */
@Readiness
@Singleton
public class RulesHealth implements HealthCheck {
    private final Engine engine;

    RulesHealth(Engine engine) {
        this.engine = engine;
    }

    @Override
    public HealthCheckResponse call() {
        int revisions = engine.calculator().catalog().revisions().size();
        return HealthCheckResponse.named("rules")
                .status(revisions > 0)
                .withData("revisions", revisions)
                .build();
    }
}
