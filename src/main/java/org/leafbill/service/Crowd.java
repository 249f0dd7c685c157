package org.leafbill.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.leafbill.input.Json;
import org.leafbill.input.Problem;

/** Turns requests away once too many are under way, before they take a thread or are read. Health checks always pass. */
@Singleton
public class Crowd {
    private static final int BEFORE_ALL_ELSE = 1_000;

    private final Semaphore places;
    private final MeterRegistry metrics;

    Crowd(@ConfigProperty(name = "leafbill.at-once", defaultValue = "128") int most, MeterRegistry metrics) {
        this.places = new Semaphore(most);
        this.metrics = metrics;
    }

    void standAtTheDoor(@Observes Filters filters) {
        filters.register(this::admit, BEFORE_ALL_ELSE);
    }

    private void admit(RoutingContext request) {
        if (request.request().uri().startsWith("/q/")) {
            request.next();
        } else if (places.tryAcquire()) {
            request.addEndHandler(ended -> places.release());
            request.next();
        } else {
            Problem problem = new Busy("Too many requests are under way. Try again shortly.").counted(metrics);
            request.request().resume();
            request.response()
                    .setStatusCode(problem.status())
                    .putHeader(HttpHeaders.RETRY_AFTER, "1")
                    .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                    .end(Json.write(problem));
        }
    }
}
