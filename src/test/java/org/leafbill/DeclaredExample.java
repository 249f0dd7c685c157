package org.leafbill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.leafbill.billing.Calculator;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.Shelf;

/** The made-up utility in {@code src/test/resources/declared}, whose three leaves use each kind of declaration. */
public final class DeclaredExample {
    public static final String LEAF_1 = "rules/example-power/psc1/leaf-1/rev-0/billing.drl";
    public static final String LEAF_2 = "rules/example-power/psc1/leaf-2/rev-0/billing.drl";

    private DeclaredExample() {}

    /** Its files, all drafts. */
    public static Map<String, String> drafts() {
        try {
            Map<String, String> files = new TreeMap<>(
                    Shelf.inFolder(Path.of("src/test/resources/declared")).files());
            files.put(Interpretation.FILE, Fixtures.CATALOG.shelf().get(Interpretation.FILE));
            return files;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The files with every draft among them published, unchecked. */
    public static Map<String, String> published(Map<String, String> files) {
        Catalog catalog = new Catalog(new Shelf(files));
        Map<String, String> all = new TreeMap<>(files);
        for (Edition edition : catalog.editions()) {
            if (catalog.isDraft(edition)) {
                Publishable held = catalog.held(edition);
                Event event = new Event(
                        edition.folder(),
                        edition.revision(),
                        1,
                        Event.PUBLISHED,
                        1,
                        held.hash(),
                        held.effective(),
                        "a test",
                        Instant.EPOCH,
                        "",
                        held.defaults(),
                        true,
                        "");
                all.put(event.file(), event.text());
                all.put(edition.tariffFile(), DraftMark.takeOff(files.get(edition.tariffFile())));
            }
        }
        return all;
    }

    public static Calculator calculator(Map<String, String> files) {
        return new Calculator(new Catalog(new Shelf(files)).requireSound(), Fixtures.RULEBOOKS);
    }
}
