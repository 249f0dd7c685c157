package org.leafbill.service.access;

import static io.restassured.RestAssured.given;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The table in docs/access.md, which is what the tests hold the service to. */
final class Routes {
    private static final Pattern ROW = Pattern.compile("\\| `([A-Z]+) (/\\S+)` \\| `(\\w+)` \\| (yes|no) \\|");

    record Route(String method, String path, String role, boolean open) {
        String name() {
            return method + " " + path;
        }

        /** Calls it with no body and with names that nothing has, so that nothing changes. */
        int call(String token) {
            RequestSpecification request =
                    token == null ? given() : given().auth().oauth2(token);
            return request.contentType("application/json")
                    .request(method, path.replaceAll("\\{[^}]*}", "9"))
                    .statusCode();
        }
    }

    private Routes() {}

    static List<Route> all() {
        try {
            return ROW.matcher(Files.readString(Path.of("docs/access.md")))
                    .results()
                    .map(row -> new Route(
                            row.group(1),
                            row.group(2),
                            row.group(3),
                            row.group(4).equals("yes")))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
