package org.leafbill.service;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.leafbill.input.Problem;
import org.leafbill.input.Refusal;

/** Routing drops whatever follows a semicolon in a path, which would send {@code u;2}'s request to {@code u}. */
public class PathParameters {
    @ServerRequestFilter(preMatching = true)
    public Optional<Response> refuse(HttpServerRequest request) {
        return request.path().contains(";")
                ? Optional.of(Problems.response(
                        Problem.of(Refusal.of(Refusal.Kind.UNREADABLE, "", "Write a semicolon in the path as %3B."))))
                : Optional.empty();
    }
}
