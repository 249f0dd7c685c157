package org.leafbill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Documents;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.rules.RuleCache;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Shelf;

/** The checkout's rules and tariffs, loaded once for all tests. */
public final class Fixtures {
    public static final Rulebooks RULEBOOKS = new Rulebooks(RuleCache.usual());
    public static final Catalog CATALOG = new Catalog(checkout()).requireSound();
    public static final Calculator CALCULATOR = new Calculator(CATALOG, RULEBOOKS);

    private Fixtures() {}

    /** Reads YAML, or JSON. */
    public static Node yaml(String text) {
        return Documents.read(text, Documents.Syntax.YAML);
    }

    public static Bills bill(String yaml) {
        return CALCULATOR.bill(yaml(yaml));
    }

    /** Why the request cannot be read or billed. The test fails if it can. */
    public static Refusal refusal(String yaml) {
        try {
            bill(yaml);
        } catch (Refusal refusal) {
            return refusal;
        }
        throw new AssertionError("This request was billed, but should have been refused:\n" + yaml);
    }

    /** Writes the five base leaves and their rates into the folder, and gives the folder back. The rest would only slow tests. */
    public static Path copyOfShelf(Path tempDir) {
        try {
            for (Map.Entry<String, String> file : CATALOG.shelf().files().entrySet()) {
                if (file.getKey().contains("/national-grid/")) {
                    continue;
                }
                Path copy = tempDir.resolve(file.getKey());
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, file.getValue());
            }
            return tempDir;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Shelf checkout() {
        try {
            return Shelf.inFolder(Path.of("").toAbsolutePath());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
