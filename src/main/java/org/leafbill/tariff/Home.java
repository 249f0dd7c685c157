package org.leafbill.tariff;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the rules and tariffs come from: a folder that holds both, or else the package itself. */
public record Home(@Nullable Path folder) {
    public static final String PROPERTY = "leafbill.home";

    /** The folder named by {@code LEAFBILL_HOME} or, failing that, by the launcher. */
    public static Home usual() {
        String named = System.getenv("LEAFBILL_HOME");
        named = named == null || named.isBlank() ? System.getProperty(PROPERTY) : named;
        return new Home(named == null ? null : Path.of(named));
    }

    public Shelf shelf() throws IOException {
        return folder == null ? Shelf.shipped() : Shelf.inFolder(folder);
    }
}
