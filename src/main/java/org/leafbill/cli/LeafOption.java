package org.leafbill.cli;

import org.jspecify.annotations.Nullable;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.LeafRevision;
import picocli.CommandLine.Option;

/** The options that name a leaf, and perhaps one revision of it. */
final class LeafOption {
    @Option(names = "--utility", required = true, paramLabel = "ID", description = "The utility, such as nyseg.")
    String utility = "";

    @Option(names = "--leaf", required = true, paramLabel = "NUMBER", description = "The leaf's number.")
    String leaf = "";

    @Option(names = "--revision", paramLabel = "N", description = "The revision.")
    @Nullable
    Integer revision;

    /** The newest edition that matches, which is the draft if there is one. */
    Edition edition(Catalog catalog) {
        return catalog.edition(utility, leaf, revision, null);
    }

    /** The same, but with no revision named, a draft comes before a higher number that is published. */
    Edition draftOrNewest(Catalog catalog) {
        Edition newest = edition(catalog);
        return catalog.editions().stream()
                .filter(held -> revision == null && held.folder().equals(newest.folder()) && catalog.isDraft(held))
                .reduce(newest, (earlier, later) -> later);
    }

    LeafRevision in(Catalog catalog) {
        return catalog.find(utility, leaf, revision);
    }
}
