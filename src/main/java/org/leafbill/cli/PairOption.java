package org.leafbill.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.revise.Proposal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that name the revisions to compare. */
final class PairOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--utility", required = true, paramLabel = "ID", description = "The utility, such as nyseg.")
    private String utility = "";

    @Option(names = "--leaf", split = ",", paramLabel = "NUMBER", description = "A leaf's number.")
    private List<String> leaves = new ArrayList<>();

    @Option(names = "--service-class", split = ",", paramLabel = "CLASS", description = "A class's rate schedule.")
    private List<String> serviceClasses = new ArrayList<>();

    @Option(names = "--statement", split = ",", paramLabel = "NAME", description = "A statement.")
    private List<String> statements = new ArrayList<>();

    @Option(names = "--drafts", description = "Every draft of the utility. Several things make one proposal.")
    private boolean drafts;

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

    /** What they name, or a complaint about usage if that is nothing. */
    Proposal.Naming naming() {
        if (!drafts && leaves.isEmpty() && serviceClasses.isEmpty() && statements.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "Give --leaf, --service-class, --statement or --drafts.");
        }
        return new Proposal.Naming(
                utility, leaves, serviceClasses, statements, drafts, from, to, fromUtility, fromLeaf);
    }
}
