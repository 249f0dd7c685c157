package org.leafbill.api;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bills;
import org.leafbill.formats.bills.BillFormat;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** Answers with bills in the format that {@code ?format=} names. */
final class BillFiles {
    static final String FORMATS = "json (the default), csv, xlsx, or html for a printable page.";

    private BillFiles() {}

    static Response answer(Bills bills, @Nullable String name) {
        BillFormat format = name == null || name.isEmpty() ? BillFormat.JSON : BillFormat.named(name);
        if (format == null) {
            throw Refusal.invalid("/format", Spelling.quote(String.valueOf(name)) + " is not a format. Use " + FORMATS);
        }
        if (format == BillFormat.JSON) {
            return Response.ok(bills).build();
        }
        StreamingOutput file = out -> format.write(bills, out);
        return Response.ok(file, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"bills." + format.ending() + "\"")
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }
}
