package org.leafbill.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jspecify.annotations.Nullable;

/** The service's database, embedded or PostgreSQL, with its tables up to date. Threads may share it. */
public final class Database implements AutoCloseable {
    /** The system property that gives a service its URL. It is read directly, since configuration would expand a $ in it. */
    public static final String URL_PROPERTY = "leafbill.jdbc-url";

    /** SQL states that pass: a lost connection, a deadlock, no resources, a lock not granted, a shutdown, a standby. */
    private static final Pattern PASSING = Pattern.compile("(08|40|53|57|58)...|55P03|25006|25P03");

    /** Raises a setting of "off" for this transaction, and holds any other, which already waits for the disk. */
    private static final String DURABLE = "SELECT set_config('synchronous_commit', "
            + "COALESCE(NULLIF(current_setting('synchronous_commit'), 'off'), 'on'), true)";

    /** A long query is not waited for, since a later request tries again. */
    private static final Duration WAIT_TO_REOPEN = Duration.ofMillis(100);

    private final Connector connector;
    private final boolean embedded;
    private final Jdbi jdbi;
    private final EmbeddedFile file = new EmbeddedFile();
    private final EmbeddedCommits commits = new EmbeddedCommits(file);
    private final WriteQueue writers = new WriteQueue(Duration.ofMinutes(1), Connector.WAIT);

    /** Shared by all who hold a connection, so that the pool is replaced only when nobody does. */
    private final ReadWriteLock users = new ReentrantReadWriteLock();

    private volatile HikariDataSource pool;
    private boolean closed;

    /** What to do with one JDBC connection. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    Database(Connector connector) {
        this.connector = connector;
        embedded = connector.dialect() == Dialect.H2;
        pool = connector.open();
        jdbi = Jdbi.create(this::connect)
                .setTemplateEngine(TemplateEngine.NOP)
                .define(Dialect.ATTRIBUTE, connector.dialect());
        // The pool rolls back whatever is uncommitted when a connection returns to it.
        jdbi.getConfig(Handles.class).setForceEndTransactions(false);
    }

    /** Opens PostgreSQL if there is a URL, and otherwise the embedded database in {@code data}; or refuses. */
    public static Database open(Path data, @Nullable String url) throws IOException {
        return new Database(url == null || url.isBlank() ? Connector.embedded(data, "file") : Connector.postgres(url));
    }

    /** Whether the folder holds an embedded database. */
    public static boolean isIn(Path data) {
        return Files.exists(data.resolve("leafbill.mv.db"));
    }

    /**
     * Runs the work at READ COMMITTED and commits it durably, or rolls it back if it throws.
     *
     * @throws Unavailable if the database does not answer, stays busy or has a full disk; if that happens at the commit,
     *     the work may have been kept
     */
    public <T> T inTransaction(Function<Handle, T> work) {
        if (embedded) {
            return writers.inTurn(() -> withHandle(sql -> commits.durably(sql, work)));
        }
        return withHandle(sql -> sql.inTransaction(begun -> {
            begun.createQuery(DURABLE).mapTo(String.class).one();
            return work.apply(begun);
        }));
    }

    /** Runs queries outside a transaction: each sees what was committed when it began. */
    public <T> T withHandle(Function<Handle, T> work) {
        if (file.hasFailed()) {
            reopen();
        }
        users.readLock().lock();
        try (Handle sql = jdbi.open()) {
            return work.apply(sql);
        } catch (RuntimeException failure) {
            // H2 reports a file that has failed in many ways.
            if (embedded) {
                file.requireSound(failure);
            }
            throw failure instanceof JdbiException && failure.getCause() instanceof SQLException cause
                    ? failure(cause)
                    : failure;
        } finally {
            users.readLock().unlock();
        }
    }

    /** Runs queries that all see the database as it stood at one moment. */
    public <T> T snapshot(Function<Handle, T> work) {
        // H2 keeps one moment across tables only at its highest level.
        TransactionIsolationLevel level =
                embedded ? TransactionIsolationLevel.SERIALIZABLE : TransactionIsolationLevel.REPEATABLE_READ;
        return withHandle(sql -> sql.inTransaction(level, work::apply));
    }

    /** {@link #inTransaction} for plain JDBC. */
    public <T> T transaction(Work<T> work) {
        return inTransaction(sql -> run(work, sql));
    }

    /** {@link #withHandle} for plain JDBC. */
    public <T> T read(Work<T> work) {
        return withHandle(sql -> run(work, sql));
    }

    private Connection connect() throws SQLException {
        Connection connection = pool.getConnection();
        if (embedded) {
            file.watch(connection);
        }
        return connection;
    }

    /** H2 gives up its file at the first failed write. Opened afresh, it stands at its last whole commit. */
    private void reopen() {
        if (!WriteQueue.acquire(users.writeLock(), WAIT_TO_REOPEN)) {
            file.requireSound();
            return;
        }
        try {
            replacePool();
        } finally {
            users.writeLock().unlock();
        }
    }

    private synchronized void replacePool() {
        if (!closed && file.hasFailed()) {
            pool.close();
            file.abandon();
            pool = connector.reopen();
            file.reopened();
        }
    }

    private <T> T run(Work<T> work, Handle sql) {
        try {
            return work.run(sql.getConnection());
        } catch (SQLException failure) {
            throw failure(failure);
        }
    }

    /** What a failed statement means to whoever asked: {@link Unavailable} if it will pass, and otherwise a fault. */
    private RuntimeException failure(SQLException failure) {
        return pool.isClosed()
                        || Unavailable.isFullDisk(failure)
                        || failure instanceof SQLTransientException
                        || failure instanceof SQLNonTransientConnectionException
                        || PASSING.matcher(String.valueOf(failure.getSQLState()))
                                .matches()
                ? new Unavailable(failure)
                : new IllegalStateException("The database refused a statement.", failure);
    }

    @Override
    public synchronized void close() {
        closed = true;
        pool.close();
    }
}
