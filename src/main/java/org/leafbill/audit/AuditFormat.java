package org.leafbill.audit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.table.Csv;
import org.leafbill.formats.table.Xlsx;

/** The files that an audit can be written as. */
public enum AuditFormat {
    CSV(Csv.MEDIA_TYPE),
    XLSX(Xlsx.MEDIA_TYPE),
    /** The report, to print. */
    HTML("text/html; charset=UTF-8");

    private final String mediaType;

    AuditFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format whose files have this ending, if any. */
    public static @Nullable AuditFormat named(String ending) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(ending))
                .findFirst()
                .orElse(null);
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    public void write(Audit audit, OutputStream out) throws IOException {
        switch (this) {
            case CSV -> Csv.write(AuditTables.of(audit), out);
            case XLSX -> Xlsx.write(AuditTables.of(audit), out);
            case HTML -> out.write(AuditReport.of(audit).getBytes(StandardCharsets.UTF_8));
        }
    }
}
