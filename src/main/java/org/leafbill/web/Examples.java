package org.leafbill.web;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.leafbill.formats.Upload;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Shelf;

/** The made-up requests and files that are built into the package. */
@Singleton
public class Examples {
    private static final String FOLDER = "examples/";

    private final Map<String, byte[]> files = new TreeMap<>();

    /** A bill request. {@code withDownload} says that its usage is in the example download. */
    public record Example(String name, String title, String about, String text, boolean withDownload) {}

    Examples() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Shelf.shippedZip())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(FOLDER)) {
                    files.put(entry.getName().substring(FOLDER.length()), zip.readAllBytes());
                }
            }
        }
    }

    List<Example> requests() {
        List<Example> all = new ArrayList<>();
        files.keySet().stream()
                .filter(path -> path.matches("[^/]+\\.yaml"))
                .sorted(Comparator.reverseOrder())
                .forEach(path -> all.add(example(path.replace(".yaml", ""), text(path), false)));
        all.add(example("usage-file", text("files/request.yaml"), true));
        return all;
    }

    Example request(String name) {
        return requests().stream()
                .filter(example -> example.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(Refusal.Kind.NOT_FOUND, "", "There is no such example."));
    }

    String text(String path) {
        return new String(Objects.requireNonNull(files.get(path)), StandardCharsets.UTF_8);
    }

    Upload file(String path) {
        return Upload.of(FOLDER + path, Objects.requireNonNull(files.get(path)));
    }

    /** What it is about is the first sentence of its opening comment. */
    private static Example example(String name, String text, boolean withDownload) {
        return new Example(
                name, Show.asName(name), text.substring("# ".length(), text.indexOf('.') + 1), text, withDownload);
    }
}
