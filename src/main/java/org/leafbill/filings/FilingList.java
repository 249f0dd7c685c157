package org.leafbill.filings;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;

/**
 * What some files hold, each revision read beside the others: the answer of the command, the route and the page.
 *
 * @param filings the leaves, in the order found
 * @param refused the files that could not be read, each with the reason
 * @param skipped pages, and files in a folder, that hold no leaf or statement
 */
public record FilingList(
        List<ListedFiling> filings, List<ListedFiling> statements, List<Fault> refused, List<Fault> skipped) {
    public static final int MOST_FILES = 5_000;
    public static final int MOST_FILINGS = 5_000;
    public static final int MOST_CHARACTERS = 16_000_000;

    /**
     * A file to read.
     *
     * @param incidental whether it merely lay in a folder, so that it is no fault if it holds no leaf
     */
    public record FiledSource(String name, IOSupplier<InputStream> bytes, boolean incidental) {}

    /** Reads the files. They are refused, with each one's fault, if none can be read or together they are past a limit. */
    public static FilingList of(List<FiledSource> files) {
        if (files.size() > MOST_FILES) {
            throw Refusal.tooLarge("", "files at once", MOST_FILES);
        }
        List<Filing> found = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        List<Fault> skipped = new ArrayList<>();
        long characters = 0;
        for (FiledSource file : files) {
            try {
                FilingReader.Contents contents = read(file);
                found.addAll(contents.filings());
                skipped.addAll(contents.skipped());
                characters += contents.filings().stream()
                        .mapToInt(each -> each.text().length())
                        .sum();
            } catch (Refusal refusal) {
                if (file.incidental() && refusal.faults().get(0).detail().equals(FilingReader.NO_HEADER)) {
                    skipped.add(Fault.in(file.name(), 0, "It holds no leaf or statement."));
                } else {
                    refusals.add(refusal);
                }
            }
            if (found.size() > MOST_FILINGS) {
                throw Refusal.tooLarge("", "leaves and statements at once", MOST_FILINGS);
            } else if (characters > MOST_CHARACTERS) {
                throw Refusal.tooLarge("", "characters in all the files together", MOST_CHARACTERS);
            }
        }
        List<Fault> refused =
                refusals.stream().flatMap(each -> each.faults().stream()).toList();
        if (found.isEmpty()) {
            throw refusals.isEmpty()
                    ? Refusal.invalid("", FilingReader.NO_HEADER)
                    : new Refusal(refusals.get(0).kind(), refused);
        }
        List<Filing> all = FilingReader.together(found);
        return new FilingList(
                listed(all, FilingHeader.Kind.LEAF), listed(all, FilingHeader.Kind.STATEMENT), refused, skipped);
    }

    /** The leaves, and then the statements. */
    public List<ListedFiling> all() {
        return Stream.concat(filings.stream(), statements.stream()).toList();
    }

    private static FilingReader.Contents read(FiledSource file) {
        try {
            return FilingReader.read(file.name(), file.bytes().get());
        } catch (IOException trouble) {
            throw Refusal.of(Refusal.Kind.UNREADABLE, "", "This file does not exist, or may not be opened.")
                    .inFile(file.name());
        }
    }

    private static List<ListedFiling> listed(List<Filing> all, FilingHeader.Kind kind) {
        Map<String, List<Filing>> series =
                all.stream().collect(Collectors.groupingBy(each -> each.header().series()));
        return all.stream()
                .filter(each -> each.header().kind() == kind)
                .map(each -> ListedFiling.of(
                        each,
                        each.predecessorAmong(series.getOrDefault(each.header().series(), List.of()))))
                .toList();
    }
}
