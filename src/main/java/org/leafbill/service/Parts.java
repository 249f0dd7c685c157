package org.leafbill.service;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.leafbill.formats.Upload;
import org.leafbill.input.Documents;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.input.Texts;

/**
 * A {@code multipart/form-data} body. It is read as it arrives, so that one past its limit is refused early. Long parts
 * wait in temporary files, which are deleted when the work on them is done.
 */
public final class Parts {
    /** The name of a part that goes to a job, and is never held in memory. */
    public static final String STREAMED = "portfolio";

    private static final int MOST = 5_000;
    static final int MOST_DEFLATED = 1_000;
    private static final int LONGEST_BOUNDARY = 200;
    private static final int HELD_IN_MEMORY = 512;
    private static final int BUFFER = 1 << 16;

    private final List<Path> temporary = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    /** One part. Its upload is called by the file's name or, if it has none, by the part's. */
    public record Part(String name, boolean isFile, long size, Upload upload) {
        /** A browser sends a file field that was left empty as a part with no file name and no bytes. */
        public boolean isLeftEmpty() {
            return !isFile && size == 0;
        }

        public String text(int longest) {
            if (size > longest) {
                throw Refusal.tooLarge("", "bytes for the part " + Spelling.quote(name), longest);
            }
            try (InputStream bytes = upload.open()) {
                return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException lost) {
                throw new UncheckedIOException(lost);
            }
        }

        /** The part as JSON or YAML. */
        public Node document() {
            try (InputStream bytes = upload.open()) {
                return Documents.read(bytes, Documents.Syntax.of(upload.name()));
            } catch (IOException lost) {
                throw new UncheckedIOException(lost);
            }
        }
    }

    private Parts() {}

    public static boolean areSent(HttpHeaders headers) {
        return type(headers).strip().toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    /** Reads a form of up to {@code largest} bytes and works on it. The work must be done with the files when it returns. */
    public static <T> T with(HttpHeaders headers, InputStream body, long largest, Function<List<Part>, T> work) {
        String boundary = parameters(type(headers)).get("boundary");
        if (!areSent(headers) || boundary == null || boundary.length() > LONGEST_BOUNDARY) {
            throw unreadable("Send the files as multipart/form-data, as curl -F NAME=@FILE does.");
        }
        String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > largest) {
            throw Refusal.tooLarge("", "MiB for all the parts together", largest >> 20);
        }
        Parts form = new Parts();
        try {
            form.read(new MultipartStream(
                    Texts.limited(body, largest), boundary.getBytes(StandardCharsets.ISO_8859_1), BUFFER, null));
            Share.forInput(form.unpackedBytes());
            return work.apply(form.parts);
        } catch (IOException cutOff) {
            throw unreadable("The form did not arrive whole, or could not be stored.");
        } finally {
            form.temporary.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
        }
    }

    /** A zip, and so a workbook, is taken to unpack to as much as deflating allows. */
    private long unpackedBytes() throws IOException {
        long bytes = 0;
        for (Part part : parts) {
            try (InputStream start = part.upload().open()) {
                boolean zip = start.read() == 'P' && start.read() == 'K';
                bytes += part.name().equals(STREAMED) ? 0 : part.size() * (zip ? MOST_DEFLATED : 1);
            }
        }
        return bytes;
    }

    private void read(MultipartStream stream) throws IOException {
        stream.setHeaderEncoding(StandardCharsets.UTF_8.name());
        for (boolean more = stream.skipPreamble(); more; more = stream.readBoundary()) {
            if (parts.size() == MOST) {
                throw Refusal.tooLarge("", "parts in a form", MOST);
            }
            Map<String, String> disposition = parameters(stream.readHeaders()
                    .lines()
                    .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
                    .findFirst()
                    .orElse(""));
            String name = Objects.requireNonNullElse(disposition.get("name"), "");
            String fileName = disposition.get("filename");
            String called = Objects.requireNonNullElse(fileName, name);
            DeferredFileOutputStream out = DeferredFileOutputStream.builder()
                    .setThreshold(HELD_IN_MEMORY)
                    .setBufferSize(HELD_IN_MEMORY)
                    .setPrefix("leafbill-upload")
                    .get();
            try (out) {
                stream.readBodyData(out);
            } finally {
                if (out.getPath() != null) {
                    temporary.add(out.getPath());
                }
            }
            called = Spelling.printable(called.substring(0, Math.min(called.length(), Limits.NAME_LENGTH)));
            parts.add(new Part(name, fileName != null, out.getByteCount(), new Upload(called, out::toInputStream)));
        }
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

    private static String type(HttpHeaders headers) {
        return Objects.requireNonNullElse(headers.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
    }

    private static Refusal unreadable(String detail) {
        return Refusal.of(Refusal.Kind.UNREADABLE, "", detail);
    }
}
