package org.leafbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What one command printed, and its exit code. */
record Ran(int code, String out, String err) {
    static Ran of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Ran(code, out.toString(), err.toString());
    }

    /** The output of a command that must have ended with this code, with its layout reduced to single spaces. */
    String words(int expectedCode) {
        assertThat(code).as("%s%s", out, err).isEqualTo(expectedCode);
        return out.replaceAll("\\s+", " ");
    }

    JsonPath json(int expectedCode) {
        return new JsonPath(words(expectedCode));
    }
}
