package org.leafbill.store;

import java.sql.SQLException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** The database cannot be reached, or cannot be written, just now. The same request may succeed later. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String POSTGRES_DISK_FULL = "53100";

    private final String headline;

    Unavailable(Throwable cause) {
        this(
                isFullDisk(cause)
                        ? "The database's disk is full or cannot be written"
                        : "The database is not answering",
                cause);
    }

    private Unavailable(String headline, @Nullable Throwable cause) {
        super(headline + ". Try again shortly.", cause);
        this.headline = headline;
    }

    static Unavailable busy() {
        return new Unavailable("The database is busy with other writes", null);
    }

    /** What is wrong, as a title. */
    public String headline() {
        return headline;
    }

    static boolean isFullDisk(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if ((cause instanceof MVStoreException h2 && h2.getErrorCode() == DataUtils.ERROR_WRITING_FAILED)
                    || (cause instanceof SQLException sql && POSTGRES_DISK_FULL.equals(sql.getSQLState()))) {
                return true;
            }
        }
        return false;
    }
}
