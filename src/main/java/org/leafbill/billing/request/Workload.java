package org.leafbill.billing.request;

/** Hears how large a request's answer will be while the request is still being read. Throwing stops the work. */
public interface Workload {
    Workload UNWATCHED = (bills, lines) -> {};

    void grewTo(long bills, long lines);
}
