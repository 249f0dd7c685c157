package org.leafbill;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;

/** The throw-away PostgreSQL cluster that the environment names, if it names one. */
public final class Postgres {
    public static final String VARIABLE = "LEAFBILL_TEST_DATABASE";

    private Postgres() {}

    /** Makes an empty database, and gives its JDBC URL. */
    public static String newDatabase() throws SQLException {
        String url = System.getenv(VARIABLE);
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DriverManager.getConnection(url);
                PreparedStatement create = connection.prepareStatement("CREATE DATABASE " + name)) {
            create.execute();
        }
        return url.replaceFirst("(//[^/]+/)[^?]*", "$1" + name);
    }
}
