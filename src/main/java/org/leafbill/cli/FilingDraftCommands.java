package org.leafbill.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Reconciliation;
import org.leafbill.exact.Words;
import org.leafbill.filings.Filing;
import org.leafbill.filings.FilingReader;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Acceptance;
import org.leafbill.revise.Change;
import org.leafbill.revise.FiledDrafts;
import org.leafbill.revise.FiledEdits;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.LeafRevision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that take a filed leaf to a draft that accounts for it. */
final class FilingDraftCommands {
    private FilingDraftCommands() {}

    static List<Filing> read(Path file) throws IOException {
        try (InputStream bytes = Inputs.open(file)) {
            return FilingReader.read(file.toString(), bytes).filings();
        }
    }

    private static Reconciliation reconciled(HomeOption home, Catalog catalog, Edition edition) {
        LeafRevision revision = catalog.revision(edition);
        return FiledEdits.require(Reconciliation.of(catalog, home.rulebooks(), revision), revision);
    }

    /** {@code leafbill draft-from}. */
    @Command(
            name = "draft-from",
            header = "Start a leaf's draft from its filed PDF, and show what the filing changes.",
            description =
                    "Unless the revision superseded has its filed text attached, give its PDF too. No figure changes until you accept it.")
    static final class DraftFrom implements Callable<Integer> {
        @Parameters(paramLabel = "FILE", arity = "1..*", description = "PDFs, or leaves as plain text.")
        private List<Path> files = List.of();

        @Option(names = "--utility", paramLabel = "ID", description = "The utility, if the PSC number does not tell.")
        private @Nullable String utility;

        @Option(names = "--leaf", paramLabel = "NUMBER", description = "Only this leaf, of those in the files.")
        private @Nullable String leaf;

        @Option(
                names = "--revision",
                paramLabel = "N",
                description = "The revision to draft. Default: the highest given.")
        private @Nullable Integer revision;

        @Option(names = "--example", description = "Label it as made up, on every answer that uses it.")
        private boolean example;

        @Mixin
        private OutputOption output;

        @Mixin
        private HomeOption home;

        @Override
        public Integer call() throws IOException {
            List<Filing> filings = new ArrayList<>();
            for (Path file : files) {
                filings.addAll(read(file));
            }
            Catalog before = home.catalog();
            List<FiledDrafts.Taken> taken =
                    FiledDrafts.start(before, filings, new FiledDrafts.Selection(utility, leaf, revision, example));
            List<Change> changes = taken.stream()
                    .map(FiledDrafts.Taken::change)
                    .filter(Objects::nonNull)
                    .toList();
            for (Change change : changes) {
                change.applyTo(home.folder(), before.shelf());
            }
            Catalog after = changes.isEmpty() ? before : home.catalog();
            output.print(Map.of("leaves", taken), (unused, page) -> {
                taken.forEach(each -> page.wrapped("", each.message()));
                if (changes.size() == 1) {
                    RedlineText.print(reconciled(home, after, changes.get(0).edition()), false, page);
                } else if (!changes.isEmpty()) {
                    page.section("To see what each changes, run redline with its --utility and --leaf.");
                }
            });
            return 0;
        }
    }

    /** {@code leafbill redline}. */
    @Command(
            name = "redline",
            header = "Show a revision's filed text against the one superseded, and what each change touches.",
            description = "[-Words-] were removed, and {+words+} added.")
    static final class ShowRedline implements Callable<Integer> {
        @Mixin
        private LeafOption leaf;

        @Mixin
        private OutputOption output;

        @Mixin
        private HomeOption home;

        @Override
        public Integer call() throws IOException {
            Catalog catalog = home.catalog();
            output.print(
                    reconciled(home, catalog, leaf.draftOrNewest(catalog)),
                    (read, page) -> RedlineText.print(read, true, page));
            return 0;
        }
    }

    /** {@code leafbill accept}. */
    @Command(
            name = "accept",
            header = "Accept the edits that a draft's filed text proposes, or record why none is needed.",
            description =
                    "Figures and passages are named by the ids that redline gives. Rates go into their schedule's draft.")
    static final class Accept implements Callable<Integer> {
        @Mixin
        private LeafOption leaf;

        @Option(
                names = {"--proposed", "--all"},
                description = "Take every figure that has one sure proposal.")
        private boolean proposed;

        @Option(names = "--set", paramLabel = "ID=VALUE", description = "Give a figure this value.")
        private Map<String, String> values = new LinkedHashMap<>();

        @Option(
                names = "--no-effect",
                paramLabel = "ID=WHY",
                description = "Why a passage has no effect on bills, or why a figure is right as it stands.")
        private Map<String, String> noEffect = new LinkedHashMap<>();

        @Option(
                names = "--edited",
                paramLabel = "ID=PROVISION",
                description = "The provision whose edit answers a passage.")
        private Map<String, String> edited = new LinkedHashMap<>();

        @Option(names = "--rest", paramLabel = "WHY", description = "Why every other passage has no effect on bills.")
        private @Nullable String rest;

        @Option(
                names = "--settle",
                paramLabel = "WHY",
                description = "Settle unclear stamps, and say how. The next three options go with it.")
        private @Nullable String settle;

        @Option(names = "--effective", paramLabel = "DATE", description = "The day it took effect.")
        private @Nullable LocalDate effective;

        @Option(names = "--cancelled", paramLabel = "DATE", description = "The day it was cancelled.")
        private @Nullable LocalDate cancelled;

        @Option(names = "--never", description = "It never took effect.")
        private boolean never;

        @Option(names = "--by", paramLabel = "NAME", description = "Who is deciding. Default: your login name.")
        private String by = System.getProperty("user.name");

        @Mixin
        private OutputOption output;

        @Mixin
        private HomeOption home;

        @Override
        public Integer call() throws IOException {
            if (settle == null && (effective != null || cancelled != null || never)) {
                throw Refusal.invalid("", "Say how you know these dates, with --settle.");
            }
            Catalog catalog = home.catalog();
            Edition edition = leaf.draftOrNewest(catalog);
            Acceptance accepted = new Acceptance(
                    proposed,
                    values,
                    noEffect,
                    edited,
                    rest,
                    settle == null ? null : new Acceptance.Settled(effective, cancelled, never, settle));
            List<Change> changes = FiledEdits.accept(
                    catalog, home.rulebooks(), edition, accepted, new Signature(by, Dates.SYSTEM_CLOCK.instant(), ""));
            for (Change change : changes) {
                change.applyTo(home.folder(), catalog.shelf());
            }
            output.print(reconciled(home, home.catalog(), edition), (read, page) -> {
                page.wrapped(
                        "",
                        changes.isEmpty()
                                ? "Nothing was changed."
                                : "Wrote "
                                        + Words.all(changes.stream()
                                                .map(change -> change.edition().tariffFile())
                                                .toList())
                                        + ".");
                RedlineText.print(read, false, page);
            });
            return 0;
        }
    }
}
