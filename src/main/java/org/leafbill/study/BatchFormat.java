package org.leafbill.study;

import java.util.Locale;
import java.util.stream.Stream;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;

/** The files that a batch is written as. */
public enum BatchFormat {
    JSONL("application/x-ndjson"),
    CSV(Csv.MEDIA_TYPE + "; charset=utf-8"),
    XLSX(Xlsx.MEDIA_TYPE);

    private final String mediaType;

    BatchFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format that a file's name ends with, or else JSON Lines. */
    public static BatchFormat of(String fileName) {
        return Stream.of(values())
                .filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith("." + format.ending()))
                .findFirst()
                .orElse(JSONL);
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }
}
