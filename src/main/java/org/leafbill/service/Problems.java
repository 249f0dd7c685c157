package org.leafbill.service;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.leafbill.input.Problem;
import org.leafbill.input.Refusal;

/** Turns whatever goes wrong into an RFC 9457 problem. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    private final MeterRegistry metrics;

    Problems(MeterRegistry metrics) {
        this.metrics = metrics;
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        metrics.counter("leafbill.refusals", "kind", refusal.kind().name().toLowerCase(Locale.ROOT))
                .increment();
        return response(Problem.of(refusal));
    }

    @ServerExceptionMapper
    public Response misdirected(WebApplicationException wrong) {
        Response.StatusType status = wrong.getResponse().getStatusInfo();
        return response(Problem.of(
                status.getStatusCode(),
                status.getReasonPhrase(),
                "No route takes this path, method and media type. /q/swagger-ui lists those that there are."));
    }

    @ServerExceptionMapper
    public Response failed(RuntimeException failure) {
        LOG.error("A request failed.", failure);
        return response(
                Problem.of(500, "The service failed", "This is a fault in the service, and its log has the cause."));
    }

    public static Response response(Problem problem) {
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem)
                .build();
    }
}
