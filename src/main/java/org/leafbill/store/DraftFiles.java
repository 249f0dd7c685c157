package org.leafbill.store;

import java.util.Set;
import java.util.SortedMap;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Hashes;

/**
 * A draft as it stands.
 *
 * @param editable false if it lives in the folder rather than the database
 * @param authors everyone who drafted, saved or imported it, or the draft that it was copied from
 * @param files the text of each, by path
 */
public record DraftFiles(Edition edition, boolean editable, Set<String> authors, SortedMap<String, String> files) {
    /** Changes whenever any file does. A save quotes it, to show which text it was based on. */
    public String tag() {
        return Hashes.of(files);
    }

    /** The path that a file of this name has, or would have. */
    public String pathOf(String name) {
        return name.equals(edition.name() + ".yaml") || name.endsWith(".txt")
                ? "tariffs/" + edition.folder() + "/" + name
                : edition.rulesFolder() + name;
    }
}
