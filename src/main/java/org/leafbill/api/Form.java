package org.leafbill.api;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.request.RequestFiles;
import org.leafbill.formats.request.RequestFiller;
import org.leafbill.input.Documents;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.input.Texts;
import org.leafbill.tariff.Catalog;

/**
 * A {@code multipart/form-data} body: a request, usage and price files, and options. It is read as it arrives, so that
 * one past the limit is refused early. Files wait in temporary files, which closing it deletes.
 */
final class Form implements AutoCloseable {
    private static final List<String> FILES = List.of("usage", "load", "generation", "prices");
    private static final int MOST_PARTS = 5_000;
    private static final int LONGEST_OPTION = 128 * 1024;
    private static final int LONGEST_BOUNDARY = 200;
    private static final int BUFFER = 1 << 16;

    private final List<Path> temporary = new ArrayList<>();
    private final Map<String, List<Upload>> files = new HashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private @Nullable Node request;

    private Form() {}

    static boolean isSent(HttpHeaders headers) {
        return type(headers).strip().toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
    }

    /** Reads a form and works on it. The work must be done with the files when it returns. */
    static <T> T with(HttpHeaders headers, InputStream body, Function<Form, T> work) {
        String boundary = parameters(type(headers)).get("boundary");
        if (!isSent(headers) || boundary == null || boundary.length() > LONGEST_BOUNDARY) {
            throw unreadable("Send the files as multipart/form-data, as curl -F usage=@FILE does.");
        }
        String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > Upload.LARGEST) {
            throw Refusal.tooLarge("", "MiB for all the parts together", Upload.LARGEST >> 20);
        }
        try (Form form = new Form()) {
            form.read(new MultipartStream(
                    Texts.limited(body, Upload.LARGEST), boundary.getBytes(StandardCharsets.ISO_8859_1), BUFFER, null));
            return work.apply(form);
        } catch (IOException cutOff) {
            throw unreadable("The form did not arrive whole, or could not be stored.");
        }
    }

    /** The {@code request} part, filled from the files. */
    Node filled(Catalog catalog) {
        if (request == null) {
            throw Refusal.invalid("", "The form needs a part named \"request\", in JSON or YAML.");
        }
        return RequestFiller.fill(request, files(), options(), catalog);
    }

    /** The usage for a stored account: the {@code request} part, if any, filled as if it had the account's terms. */
    Node usageFor(Node.Fields terms, Catalog catalog) {
        Node given = Objects.requireNonNullElse(request, Node.Fields.empty());
        if (!(given instanceof Node.Fields usage)
                || usage.fields().containsKey("account")
                || usage.fields().containsKey("rates")) {
            throw Refusal.invalid(
                    "", "The request part may give periods, but not the account or rates, which are stored.");
        }
        Node.Fields whole = usage.with("account", terms.fields().get("account"))
                .with("rates", terms.fields().get("rates"));
        return ((Node.Fields) RequestFiller.fill(whole, files(), options(), catalog))
                .with("account", null)
                .with("rates", null);
    }

    RequestFiles files() {
        return new RequestFiles(named("usage"), named("load"), named("generation"), named("prices"));
    }

    FileOptions options() {
        return FileOptions.of(options);
    }

    private List<Upload> named(String part) {
        return files.getOrDefault(part, List.of());
    }

    private void read(MultipartStream parts) throws IOException {
        parts.setHeaderEncoding(StandardCharsets.UTF_8.name());
        for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
            if (temporary.size() == MOST_PARTS) {
                throw Refusal.tooLarge("", "parts in a form", MOST_PARTS);
            }
            Map<String, String> disposition = parameters(parts.readHeaders()
                    .lines()
                    .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
                    .findFirst()
                    .orElse(""));
            Path file = Files.createTempFile("leafbill-upload", null);
            temporary.add(file);
            try (OutputStream out = Files.newOutputStream(file)) {
                parts.readBodyData(out);
            }
            take(Objects.requireNonNullElse(disposition.get("name"), ""), disposition.get("filename"), file);
        }
    }

    private void take(String part, @Nullable String fileName, Path file) throws IOException {
        if (FILES.contains(part)) {
            // A browser sends a file field that was left empty as a part with no file name and no bytes.
            if (fileName != null || Files.size(file) > 0) {
                String name = fileName == null
                        ? part
                        : fileName.substring(0, Math.min(fileName.length(), Limits.NAME_LENGTH));
                files.computeIfAbsent(part, absent -> new ArrayList<>()).add(Upload.of(Spelling.printable(name), file));
            }
        } else if (options.containsKey(part) || (request != null && part.equals("request"))) {
            throw Refusal.invalid("", "The part " + Spelling.quote(part) + " is given more than once.");
        } else if (part.equals("request")) {
            try (InputStream bytes = Files.newInputStream(file)) {
                request = Documents.read(bytes, Documents.Syntax.of(Objects.requireNonNullElse(fileName, "")));
            }
        } else if (!FileOptions.NAMES.contains(part)) {
            throw Refusal.invalid(
                    "",
                    Spelling.quote(part) + " is not a known part. The parts are request, " + String.join(", ", FILES)
                            + ", " + Words.all(FileOptions.NAMES) + ".");
        } else if (Files.size(file) > LONGEST_OPTION) {
            throw Refusal.tooLarge("", "bytes for the part " + Spelling.quote(part), LONGEST_OPTION);
        } else {
            options.put(part, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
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

    @Override
    public void close() throws IOException {
        for (Path file : temporary) {
            Files.deleteIfExists(file);
        }
    }
}
