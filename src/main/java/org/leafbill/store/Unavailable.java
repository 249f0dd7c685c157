package org.leafbill.store;

/** The database cannot be reached just now. The same request may succeed later. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unavailable(Throwable cause) {
        super("The database is not answering. Try again shortly.", cause);
    }
}
