package org.leafbill.revise;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.leafbill.check.Register;
import org.leafbill.filings.Filing;
import org.leafbill.filings.FilingReader;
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

    /** A text file as it stands, or this revision's words in a PDF. */
    public static String read(String file, byte[] bytes, Edition edition) {
        String text = Texts.decode(bytes);
        if (!text.startsWith("%PDF")) {
            if (text.isBlank() || text.indexOf(0) >= 0) {
                throw Refusal.invalid(
                        "", file + " is not plain text. Give the leaf's words in a .txt file, or its filed PDF.");
            }
            return text;
        }
        List<Filing> filings;
        try {
            filings = FilingReader.read(file, bytes).filings();
        } catch (Refusal unreadable) {
            throw Refusal.of(
                    unreadable.kind(),
                    "",
                    file + " is not plain text, nor a PDF of a leaf that can be read. "
                            + unreadable.faults().get(0).detail());
        }
        return filings.stream()
                .filter(filing -> filing.header().number() == edition.revision()
                        && edition.folder()
                                .endsWith("/psc" + filing.header().psc() + "/leaf-"
                                        + filing.header().name().toLowerCase(Locale.ROOT)))
                .map(filing -> filing.text() + "\n")
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "",
                        file + " does not hold that revision. It starts with "
                                + filings.get(0).header().title() + ", of PSC "
                                + filings.get(0).header().psc() + "."));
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
