package org.leafbill.api;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.leafbill.formats.Upload;
import org.leafbill.input.Documents;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.input.Texts;

/** The two parts of an audit's {@code multipart/form-data} body. */
record AuditForm(Node request, Upload billed) {
    private static final long LARGEST = 64L << 20;
    private static final int LONGEST_BOUNDARY = 200;
    private static final int BUFFER = 1 << 16;
    private static final String PARTS =
            "The form needs one part named \"request\" and one named \"billed\", and no other.";

    static AuditForm read(HttpHeaders headers, InputStream body) {
        try {
            String boundary = Form.isSent(headers)
                    ? parameters(headers.getHeaderString(HttpHeaders.CONTENT_TYPE))
                            .get("boundary")
                    : null;
            if (boundary == null || boundary.length() > LONGEST_BOUNDARY) {
                throw unreadable("Send multipart/form-data, as curl -F request=@FILE -F billed=@FILE does.");
            }
            return read(new MultipartStream(
                    Texts.limited(body, LARGEST), boundary.getBytes(StandardCharsets.ISO_8859_1), BUFFER, null));
        } catch (IOException cutOff) {
            throw unreadable("The form did not arrive whole.");
        }
    }

    private static AuditForm read(MultipartStream parts) throws IOException {
        parts.setHeaderEncoding(StandardCharsets.UTF_8.name());
        Node request = null;
        Upload billed = null;
        for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
            Map<String, String> disposition = parameters(parts.readHeaders()
                    .lines()
                    .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
                    .findFirst()
                    .orElse(""));
            String part = Objects.requireNonNullElse(disposition.get("name"), "");
            String name = Objects.requireNonNullElse(disposition.get("filename"), part);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            parts.readBodyData(bytes);
            if (part.equals("request") && request == null) {
                request = Documents.read(new ByteArrayInputStream(bytes.toByteArray()), Documents.Syntax.of(name));
            } else if (part.equals("billed") && billed == null) {
                billed = Upload.of(
                        Spelling.printable(name.substring(0, Math.min(name.length(), Limits.NAME_LENGTH))),
                        bytes.toByteArray());
            } else {
                throw Refusal.invalid("", PARTS);
            }
        }
        if (request == null || billed == null) {
            throw Refusal.invalid("", PARTS);
        }
        return new AuditForm(request, billed);
    }

    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        try {
            return parser.parse(header, ';');
        } catch (IllegalArgumentException badlyEncoded) {
            throw unreadable("A header of the form cannot be read.");
        }
    }

    private static Refusal unreadable(String detail) {
        return Refusal.of(Refusal.Kind.UNREADABLE, "", detail);
    }
}
