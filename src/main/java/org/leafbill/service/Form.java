package org.leafbill.service;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.request.RequestFiles;
import org.leafbill.formats.request.RequestFiller;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;

/** A request, with usage and price files and the options for reading them. */
public record Form(@Nullable Node request, RequestFiles files, FileOptions options) {
    private static final List<String> FILES = List.of("usage", "load", "generation", "prices");
    private static final int LONGEST_OPTION = 128 * 1024;

    /** Reads a {@code multipart/form-data} body that has no other parts, and works on it. */
    public static <T> T with(HttpHeaders headers, InputStream body, Function<Form, T> work) {
        return Parts.with(headers, body, Upload.LARGEST, parts -> {
            Node request = null;
            Set<String> seen = new HashSet<>();
            for (Parts.Part part : parts) {
                String name = part.name();
                if (!FILES.contains(name) && !seen.add(name)) {
                    throw Refusal.invalid("", "The part " + Spelling.quote(name) + " is given more than once.");
                } else if (name.equals("request")) {
                    request = part.document();
                } else if (!FILES.contains(name) && !FileOptions.NAMES.contains(name)) {
                    throw Refusal.invalid(
                            "",
                            Spelling.quote(name) + " is not a known part. The parts are request, "
                                    + String.join(", ", FILES) + ", " + Words.all(FileOptions.NAMES) + ".");
                }
            }
            return work.apply(of(request, parts));
        });
    }

    /** A request with the files and options that are among these parts. */
    public static Form of(@Nullable Node request, List<Parts.Part> parts) {
        Map<String, String> options = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> FileOptions.NAMES.contains(part.name()))
                .forEach(part -> options.put(part.name(), part.text(LONGEST_OPTION)));
        RequestFiles files = new RequestFiles(
                named(parts, "usage"), named(parts, "load"), named(parts, "generation"), named(parts, "prices"));
        return new Form(request, files, FileOptions.of(options));
    }

    /** The request, filled from the files. */
    public Node filled(Catalog catalog) {
        if (request == null) {
            throw Refusal.invalid("", "The form needs a part named \"request\", in JSON or YAML.");
        }
        return RequestFiller.fill(request, files, options, catalog);
    }

    /** The usage for a stored account: the request, if any, filled as if it had the account's terms. */
    public Node.Fields usageFor(Node.Fields terms, Catalog catalog) {
        Node given = Objects.requireNonNullElse(request, Node.Fields.empty());
        if (!(given instanceof Node.Fields usage)
                || usage.fields().containsKey("account")
                || usage.fields().containsKey("rates")) {
            throw Refusal.invalid(
                    "", "The request part may give periods, but not the account or rates, which are stored.");
        }
        Node.Fields whole = usage.with("account", terms.fields().get("account"))
                .with("rates", terms.fields().get("rates"));
        return ((Node.Fields) RequestFiller.fill(whole, files, options, catalog))
                .with("account", null)
                .with("rates", null);
    }

    private static List<Upload> named(List<Parts.Part> parts, String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name) && !part.isLeftEmpty())
                .map(Parts.Part::upload)
                .toList();
    }
}
