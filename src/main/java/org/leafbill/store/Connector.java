package org.leafbill.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.h2.api.ErrorCode;
import org.h2.store.fs.FilePath;
import org.leafbill.input.Refusal;
import org.postgresql.util.PSQLException;

/**
 * Says where the database is, and makes pools of connections to it.
 *
 * @param name for messages, without credentials
 */
record Connector(String name, Dialect dialect, HikariConfig config) {
    /** How long a request waits for a connection. */
    static final Duration WAIT = Duration.ofSeconds(3);

    private static final int CONNECTIONS = 10;
    private static final int OLDEST_POSTGRES = 14;

    /** Credentials may come only after the question mark, so that what comes before is safe to show. */
    private static final Pattern POSTGRES = Pattern.compile("(jdbc:postgresql://[^?@;=&\\s]+)(\\?.*)?");

    /** These libraries may quote the URL, so their failures are reported from here instead. */
    private static final List<Logger> SILENCED = Stream.of("com.zaxxer.hikari", "org.flywaydb", "org.postgresql")
            .map(Logger::getLogger)
            .toList();

    static {
        SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
        FilePath.register(new WriteThroughFiles());
    }

    Connector {
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(WAIT.toMillis());
        config.setValidationTimeout(WAIT.dividedBy(2).toMillis());
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
    }

    /** {@code fileSystem} is the scheme of one of H2's file systems, which for the disk is {@code file}. */
    static Connector embedded(Path data, String fileSystem) throws IOException {
        Path file = data.toAbsolutePath().resolve("leafbill");
        if (file.toString().contains(";")) {
            throw Refusal.invalid("", "The path of the data folder cannot have a semicolon in it.");
        }
        Files.createDirectories(data);
        HikariConfig config = new HikariConfig();
        config.setDriverClassName("org.h2.Driver");
        config.setJdbcUrl("jdbc:h2:" + WriteThroughFiles.SCHEME + ":" + fileSystem + ":" + file
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;TRACE_LEVEL_FILE=0"
                + ";QUERY_CACHE_SIZE=64;COMPRESS=TRUE;REUSE_SPACE=FALSE");
        // The file stays locked only while some connection is open.
        config.setMaxLifetime(0);
        return new Connector("The database in " + data, Dialect.H2, config);
    }

    static Connector postgres(String url) {
        Matcher parts = POSTGRES.matcher(url);
        if (!parts.matches() || org.postgresql.Driver.parseURL(url, null) == null) {
            throw Refusal.invalid(
                    "", "Write the database like jdbc:postgresql://HOST:5432/NAME?user=USER&password=PASSWORD.");
        }

        HikariConfig config = new HikariConfig();
        config.setDriverClassName("org.postgresql.Driver");
        config.setJdbcUrl(url);
        config.addDataSourceProperty("connectTimeout", Long.toString(WAIT.toSeconds()));
        config.addDataSourceProperty("socketTimeout", "20");
        config.addDataSourceProperty("ApplicationName", "leafbill");
        config.setConnectionInitSql("SET lock_timeout = '10s'; SET idle_in_transaction_session_timeout = '60s'");
        return new Connector("The database at " + parts.group(1), Dialect.POSTGRESQL, config);
    }

    /** The first pool, with the tables brought up to date; or a refusal. */
    HikariDataSource open() {
        HikariDataSource pool;
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException failure) {
            throw unusable(explain(failure));
        }
        try {
            try (Connection connection = pool.getConnection()) {
                requireRecent(connection.getMetaData().getDatabaseMajorVersion());
            }
            Flyway.configure(Connector.class.getClassLoader())
                    .dataSource(pool)
                    .failOnMissingLocations(true)
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
            return pool;
        } catch (FlywayException | SQLException | Refusal failure) {
            pool.close();
            throw failure instanceof Refusal refusal ? refusal : unusable(explain(failure));
        }
    }

    /** A pool in place of one that has been closed. */
    HikariDataSource reopen() {
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException failure) {
            throw new Unavailable(failure);
        }
    }

    void requireRecent(int version) {
        if (dialect == Dialect.POSTGRESQL && version < OLDEST_POSTGRES) {
            throw unusable("It is PostgreSQL " + version + ", and Leafbill needs " + OLDEST_POSTGRES + " or later.");
        }
    }

    private Refusal unusable(String why) {
        return Refusal.of(Refusal.Kind.UNREADABLE, "", name + " cannot be used. " + why);
    }

    private static String explain(Exception failure) {
        if (Unavailable.isFullDisk(failure)) {
            return "Its disk is full, or cannot be written. Make room on it.";
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                return explainStatement(sql);
            }
        }
        return failure instanceof FlywayValidateException
                ? "Its tables were made by another version of Leafbill. Use that version or a later one."
                : "Its tables cannot be set up. Give Leafbill a database or schema of its own.";
    }

    private static String explainStatement(SQLException failure) {
        if (failure instanceof PSQLException postgres) {
            return postgres.getServerErrorMessage() == null
                    ? "Check that PostgreSQL is running there, and the user and password."
                    : "PostgreSQL says: " + postgres.getServerErrorMessage().getMessage() + ".";
        }
        return failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                ? "Another Leafbill process has it open. Stop that one, use its REST routes, or name another --data."
                : "Check that its file can be read and written. If it is damaged, restore it from a backup.";
    }
}
