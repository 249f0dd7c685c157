package org.leafbill.revise;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leafbill.check.Register;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.input.Texts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Hashes;
import org.leafbill.tariff.Shelf;

/** Attaches a revision's filed text. Publishing seals it, and after that each change to it is a recorded event. */
public final class FiledTexts {
    private FiledTexts() {}

    /** Attaches or replaces the text. A line with only an id in square brackets must name one of the provisions. */
    public static Change attach(Catalog catalog, Edition edition, String given, Signature signature) {
        if (given.isBlank() || given.startsWith("%PDF") || given.indexOf(0) >= 0) {
            throw Refusal.invalid("", "This is not plain text. Send the leaf's words as text.");
        }
        String text = kept(given);
        String path = edition.officialTextFile();
        if (catalog.faults(edition).isEmpty()) {
            List<Fault> misspelt = Register.misspelt(text, catalog.revision(edition));
            if (!misspelt.isEmpty()) {
                throw new Refusal(Refusal.Kind.INVALID, misspelt);
            }
        }
        Map<String, String> written = new LinkedHashMap<>();
        List<Event> events = catalog.history().of(edition.folder(), edition.revision());
        String hash = Hashes.of(text);
        if (!events.isEmpty() && !hash.equals(catalog.history().filedText(edition))) {
            String before = catalog.shelf().get(path);
            Event event = events.get(events.size() - 1)
                    .next(
                            before == null || before.equals(text) ? Event.ATTACHED : Event.REPLACED,
                            signature.by(),
                            signature.at(),
                            signature.reason())
                    .withFiledText(hash);
            written.put(event.file(), event.text());
        }
        written.put(path, text);
        return new Change(edition, written, Set.of());
    }

    /** The text as a shelf gives it back, so that its hash is the same in a folder, a zip and a database. */
    static String kept(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Shelf.LARGEST_FILE) {
            throw Refusal.tooLarge("", "bytes in a leaf's text", Shelf.LARGEST_FILE);
        }
        return Texts.decode(bytes);
    }
}
