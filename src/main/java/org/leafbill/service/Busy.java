package org.leafbill.service;

/** The service has no room for this just now. The same request may succeed later. */
public final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String detail;

    Busy(String detail) {
        super(detail, null, false, false);
        this.detail = detail;
    }

    String detail() {
        return detail;
    }
}
