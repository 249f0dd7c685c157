package org.leafbill.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.ScheduleDrafts;
import org.leafbill.revise.Skeletons;
import org.leafbill.revise.StatementDrafts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill draft}. */
@Command(
        name = "draft",
        header =
                "Start a draft: of a leaf's next revision, of a new leaf, of a correction, of rates or of a statement.",
        description = "It copies the rules, figures and cases, ready to pass check. A draft bills nobody unless a "
                + "request names it.")
final class DraftCommand implements Callable<Integer> {
    @Mixin
    private SubjectOption leaf;

    @Option(
            names = "--effective",
            paramLabel = "DATE",
            description = "The day it takes effect. A new revision of a leaf needs it.")
    private @Nullable LocalDate effective;

    @Option(names = "--example", description = "Label it as made up, on every answer that uses it.")
    private boolean example;

    @Option(names = "--mend", description = "Draft a new encoding of a published revision, to correct a mistake in it.")
    private boolean mend;

    @Option(
            names = "--blank",
            description =
                    "For a new leaf: start from a small working example. With --option it is that new option's main leaf.")
    private boolean blank;

    @Option(
            names = "--part-of",
            split = ",",
            paramLabel = "OPTION",
            description = "For a blank leaf: the options that it helps to bill.")
    private List<String> partOf = new ArrayList<>();

    @Option(names = "--like-leaf", paramLabel = "NUMBER", description = "For a new leaf: a similar one to start from.")
    private @Nullable String likeLeaf;

    @Option(names = "--like-utility", paramLabel = "ID", description = "That leaf's utility, if it is another.")
    private @Nullable String likeUtility;

    @Option(names = "--psc", paramLabel = "NUMBER", description = "For a new utility: its tariff's PSC number.")
    private @Nullable String psc;

    @Option(names = "--option", paramLabel = "NAME", description = "For a new leaf: the service option that it serves.")
    private @Nullable String option;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = home.catalog();
        Change change = start(catalog);
        change.applyTo(home.folder(), catalog.shelf());
        Edition edition = change.edition();
        List<String> files = List.copyOf(new TreeSet<>(change.written().keySet()));
        output.print(
                Map.of("revision", edition.revision(), "encoding", edition.encoding(), "files", files),
                (unused, page) -> {
                    page.line("Drafted revision " + edition.revision()
                            + (mend ? ", encoding " + edition.encoding() : "") + ". Edit these:");
                    files.forEach(file -> page.line("  " + file));
                    page.line("Then run "
                            + (edition.isLeaf() && catalog.folder(leaf.utility, leaf.leaf()) != null
                                    ? "check, diff and impact"
                                    : "check")
                            + ", and when all is well, publish.");
                });
        return 0;
    }

    private Change start(Catalog catalog) {
        String serviceClass = leaf.serviceClass();
        String statement = leaf.statement;
        boolean dated = mend || effective != null || leaf.revision != null;
        if (serviceClass != null) {
            if (dated) {
                throw Refusal.invalid(
                        "", "A schedule's draft is simply its next revision. Give only --utility and --service-class.");
            }
            return ScheduleDrafts.start(catalog, leaf.utility, serviceClass);
        }
        if (statement != null) {
            if (dated) {
                throw Refusal.invalid(
                        "", "A statement's draft is simply its next revision. Give only --utility and --statement.");
            }
            return StatementDrafts.start(catalog, leaf.utility, statement, example);
        }
        if (mend != (effective == null)) {
            throw Refusal.invalid(
                    "", "Give either --effective, for a new revision, or --mend, to correct a published one.");
        }
        if (effective == null) {
            return Drafts.mend(catalog, leaf.edition(catalog));
        }
        Drafts.Wanted wanted = new Drafts.Wanted(
                leaf.utility, leaf.leaf(), effective, leaf.revision, likeUtility, likeLeaf, psc, option, example);
        return blank || !partOf.isEmpty() ? Skeletons.start(catalog, wanted, partOf) : Drafts.start(catalog, wanted);
    }
}
