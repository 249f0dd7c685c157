package org.leafbill.formats;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The templates of pages that stand alone, to be printed or sent. They escape every value. */
public final class Printables {
    private Printables() {}

    public static Template template(String name) {
        Engine engine = Engine.builder()
                .addDefaults()
                .addValueResolver(new ReflectionValueResolver())
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .build();
        try (InputStream text =
                Objects.requireNonNull(Printables.class.getResourceAsStream("/printable/" + name + ".html"))) {
            return engine.parse(
                    new String(text.readAllBytes(), StandardCharsets.UTF_8), Variant.forContentType(Variant.TEXT_HTML));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
