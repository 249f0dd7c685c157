package org.leafbill.service;

import java.util.List;
import org.leafbill.filings.FilingList;
import org.leafbill.input.Refusal;

/** Reads the filed leaves that a form holds. */
public final class FilingParts {
    private static final String NAME = "file";

    private FilingParts() {}

    public static FilingList read(List<Parts.Part> parts) {
        if (parts.stream().anyMatch(part -> !part.name().equals(NAME))) {
            throw Refusal.invalid("", "Each part of the form must be named \"file\", as curl -F file=@leaf.pdf does.");
        }
        List<FilingList.FiledSource> files = parts.stream()
                .filter(part -> !part.isLeftEmpty())
                .map(part -> new FilingList.FiledSource(part.upload().name(), part.upload()::open, false))
                .toList();
        if (files.isEmpty()) {
            throw Refusal.invalid(NAME, "Choose at least one PDF or text file.");
        }
        return FilingList.of(files);
    }
}
