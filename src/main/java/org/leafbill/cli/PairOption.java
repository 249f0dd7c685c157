package org.leafbill.cli;

import org.jspecify.annotations.Nullable;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.Catalog;
import picocli.CommandLine.Option;

/** The options that name two revisions to compare. */
final class PairOption {
    @Option(names = "--utility", required = true, paramLabel = "ID", description = "The utility, such as nyseg.")
    private String utility = "";

    @Option(names = "--leaf", required = true, paramLabel = "NUMBER", description = "The leaf's number.")
    private String leaf = "";

    @Option(
            names = "--from",
            paramLabel = "N",
            description = "The earlier revision: 10, or 10.2 for its second encoding. Default: the one before --to.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "N", description = "The later revision. Default: the newest, even a draft.")
    private @Nullable String to;

    @Option(names = "--from-utility", paramLabel = "ID", description = "The utility of --from, if it is another.")
    private @Nullable String fromUtility;

    @Option(names = "--from-leaf", paramLabel = "NUMBER", description = "The leaf of --from, if it is another.")
    private @Nullable String fromLeaf;

    RevisionPair in(Catalog catalog) {
        return RevisionPair.choose(catalog, new RevisionPair.Choice(utility, leaf, from, to, fromUtility, fromLeaf));
    }
}
