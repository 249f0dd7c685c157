package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.leafbill.exact.Words;
import org.leafbill.filings.FilingList;
import org.leafbill.filings.FilingList.FiledSource;
import org.leafbill.filings.ListedFiling;
import org.leafbill.filings.Redline;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code leafbill filings}. */
@Command(
        name = "filings",
        header = "Read filed leaves and statements, and say when each was in force.",
        description = "Gives each one's header and stamps, and the figures that changed if the revision that it "
                + "supersedes is among the files. Nothing is stored. Exits with 1 if any file is refused.")
final class FilingsCommand implements Callable<Integer> {
    private static final int DEEPEST = 8;

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "FILE-OR-FOLDER",
            arity = "1..*",
            description = "The Commission's PDFs, or plain text. A folder gives its .pdf, .txt and .md files.")
    private List<Path> paths = List.of();

    @Option(names = "--text", description = "Print each one's words too, with [-removed-] and {+added+} ones marked.")
    private boolean text;

    @Mixin
    private OutputOption output;

    @Override
    public Integer call() throws IOException {
        List<FiledSource> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? folder(path) : List.of(source(path, false)));
        }
        FilingList list = FilingList.of(files);
        output.print(list, this::print);
        list.refused().forEach(fault -> command.commandLine().getErr().println(Spelling.printable(fault.toString())));
        return list.refused().isEmpty() ? 0 : 1;
    }

    private static List<FiledSource> folder(Path folder) throws IOException {
        Path root = folder.toRealPath();
        try (Stream<Path> walk = Files.walk(root, DEEPEST)) {
            List<FiledSource> files = walk.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .filter(file -> name(file).matches("[^.].*\\.(pdf|txt|md)"))
                    .limit(FilingList.MOST_FILES + 1L)
                    .sorted()
                    .map(file -> source(folder.resolve(file), !name(file).endsWith(".pdf")))
                    .toList();
            if (files.isEmpty()) {
                throw Refusal.invalid("", "This folder holds no PDF or text file.")
                        .inFile(folder.toString());
            }
            return files;
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static FiledSource source(Path file, boolean incidental) {
        return new FiledSource(file.toString(), () -> Files.newInputStream(file), incidental);
    }

    private void print(FilingList list, Page page) {
        page.title(list.filings().size()
                + (list.filings().size() == 1 ? " leaf and " : " leaves and ")
                + Words.count(list.statements().size(), "statement"));
        list.all().forEach(each -> print(each, page));
        if (!list.skipped().isEmpty()) {
            page.section("Skipped");
            list.skipped().forEach(fault -> page.wrapped("  ", fault.toString()));
        }
    }

    private void print(ListedFiling filing, Page page) {
        page.section(filing.title() + (filing.supersedes() == null ? "" : ", superseding " + filing.supersedes()));
        page.line("  " + filing.file() + ", page " + filing.page());
        page.wrapped("  ", (filing.company() == null ? "" : filing.company() + ", ") + "PSC " + filing.psc());
        page.wrapped("  ", filing.inWords());
        page.line("  Initial effective date: " + Objects.toString(filing.initialEffective(), "none"));
        if (filing.order() != null) {
            page.wrapped("  ", filing.order());
        }
        filing.stamps().forEach(stamp -> page.wrapped("  Stamp: ", stamp.text()));
        filing.notes().forEach(note -> page.wrapped("  Note: ", note));
        Redline redline = filing.redline();
        if (redline != null) {
            page.line("  Against " + (filing.leaf() == null ? "No. " : "revision ") + filing.comparedWith() + ": "
                    + Words.count(redline.passages().size(), "passage") + " and "
                    + Words.count(redline.changedFigures().size(), "figure") + " changed.");
            redline.changedFigures()
                    .forEach(figure -> page.wrapped(
                            "    " + figure.before().value().toPlainString() + " -> "
                                    + figure.after().value().toPlainString() + "  ",
                            figure.after().inContext()));
        }
        if (text) {
            page.blank();
            page.verbatim("    ", redline == null ? filing.text() : marked(redline));
        }
    }

    private static String marked(Redline redline) {
        StringBuilder all = new StringBuilder();
        for (Redline.Piece piece : redline.pieces()) {
            all.append(
                    switch (piece.mark()) {
                        case SAME -> piece.text();
                        case REMOVED -> "[-" + piece.text() + "-]";
                        case ADDED -> "{+" + piece.text() + "+}";
                    });
        }
        return all.toString();
    }
}
