package org.leafbill.service;

import io.micrometer.core.instrument.MeterRegistry;
import org.leafbill.input.Problem;

/** The service has no room for this just now. The same request may succeed later. */
public final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String detail;

    Busy(String detail) {
        super(detail, null, false, false);
        this.detail = detail;
    }

    /** The problem to answer with, once it has been counted among the refusals. */
    Problem counted(MeterRegistry metrics) {
        metrics.counter("leafbill.refusals", "kind", "busy").increment();
        return Problem.of(429, "The service is busy", detail);
    }
}
