package org.leafbill.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** Knows whether H2 has given up the embedded database's file, as it does at the first failed write. */
final class EmbeddedFile {
    private volatile org.h2.engine.@Nullable Database engine;
    private volatile @Nullable Throwable failure;

    /** Learns which of H2's engines holds the file. */
    void watch(Connection connection) throws SQLException {
        if (engine == null) {
            engine = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
        }
    }

    /** The file's store, once a connection has been watched. */
    MVStore store() {
        return Objects.requireNonNull(engine).getStore().getMvStore();
    }

    /** Keeps the first cause. */
    void failed(Throwable cause) {
        failure = Objects.requireNonNullElse(failure(), cause);
    }

    /** Whether the file must be opened afresh before it can be used. */
    boolean hasFailed() {
        return failure() != null;
    }

    /** A failed write among the causes of {@code seen} marks the file as failed too. */
    void requireSound(Throwable seen) {
        if (Unavailable.isFullDisk(seen)) {
            failure = seen;
        }
        requireSound();
    }

    void requireSound() {
        Throwable cause = failure();
        if (cause != null) {
            throw new Unavailable(cause);
        }
    }

    /** Lets go of a file that has failed, without writing to it. No connection may be open. */
    void abandon() {
        failure = failure();
        org.h2.engine.Database failed = engine;
        engine = null;
        if (failed != null) {
            failed.shutdownImmediately();
        }
    }

    void reopened() {
        failure = null;
    }

    private @Nullable Throwable failure() {
        org.h2.engine.Database watched = engine;
        if (failure == null && watched != null) {
            Throwable panic = watched.getStore().getMvStore().getPanicException();
            if (panic != null) {
                failure = panic;
            } else if (watched.isClosing()) {
                return new SQLException("H2 has closed the file.");
            }
        }
        return failure;
    }
}
