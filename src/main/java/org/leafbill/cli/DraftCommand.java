package org.leafbill.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.ScheduleDrafts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill draft}. */
@Command(
        name = "draft",
        header = "Start a draft: of a leaf's next revision, of a new leaf, of a correction, or of rates.",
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
        String serviceClass = leaf.serviceClass();
        if (serviceClass != null && (mend || effective != null || leaf.revision != null)) {
            throw Refusal.invalid(
                    "", "A schedule's draft is simply its next revision. Give only --utility and --service-class.");
        }
        if (serviceClass == null && mend != (effective == null)) {
            throw Refusal.invalid(
                    "", "Give either --effective, for a new revision, or --mend, to correct a published one.");
        }
        Change change = serviceClass != null
                ? ScheduleDrafts.start(catalog, leaf.utility, serviceClass)
                : effective == null
                        ? Drafts.mend(catalog, leaf.edition(catalog))
                        : Drafts.start(
                                catalog,
                                new Drafts.Wanted(
                                        leaf.utility,
                                        leaf.leaf(),
                                        effective,
                                        leaf.revision,
                                        likeUtility,
                                        likeLeaf,
                                        psc,
                                        option,
                                        example));
        change.applyTo(home.folder(), catalog.shelf());
        Edition edition = change.edition();
        List<String> files = List.copyOf(new TreeSet<>(change.written().keySet()));
        output.print(
                Map.of("revision", edition.revision(), "encoding", edition.encoding(), "files", files),
                (unused, page) -> {
                    page.line("Drafted revision " + edition.revision()
                            + (mend ? ", encoding " + edition.encoding() : "") + ". Edit these:");
                    files.forEach(file -> page.line("  " + file));
                    page.line("Then run " + (serviceClass == null ? "check, diff and impact" : "check")
                            + ", and when all is well, publish.");
                });
        return 0;
    }
}
