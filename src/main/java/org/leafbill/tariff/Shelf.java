package org.leafbill.tariff;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.input.Texts;

/** The text files under {@code rules/} and {@code tariffs/} at one moment, by path, wherever they were kept. */
public final class Shelf {
    public static final int LARGEST_FILE = 1 << 20;

    private static final int DEEPEST = 8;
    private static final List<String> FOLDERS = List.of("rules", "tariffs");
    private static final Pattern HELD =
            Pattern.compile("(rules|tariffs)(/[A-Za-z0-9][A-Za-z0-9 ._-]{0,100}){1,7}\\.(drl|yaml|txt)");

    private final NavigableMap<String, String> files;

    public Shelf(Map<String, String> files) {
        this.files = Collections.unmodifiableNavigableMap(new TreeMap<>(files));
    }

    /** Whether a file of this path belongs on a shelf. Hidden files and editors' backups do not. */
    public static boolean holds(String path) {
        return HELD.matcher(path).matches();
    }

    /** Reads the two folders under {@code home}. */
    public static Shelf inFolder(Path home) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String folder : FOLDERS) {
            if (!Files.isDirectory(home.resolve(folder))) {
                throw Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "",
                        home + " has no " + folder + " folder. Name the folder that holds both rules and tariffs.");
            }
            try (Stream<Path> all = Files.walk(home.resolve(folder), DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    String path = home.relativize(file).toString().replace('\\', '/');
                    if (holds(path)) {
                        try (InputStream bytes = Files.newInputStream(file)) {
                            files.put(path, text(path, bytes));
                        }
                    }
                }
            }
        }
        return new Shelf(files);
    }

    /** Reads the same two folders from a zip, passing over anything else in it. */
    public static Shelf inZip(InputStream bytes) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(bytes)) {
            InputStream limited = Texts.limited(zip, 64L * LARGEST_FILE);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (holds(entry.getName())) {
                    files.put(entry.getName(), text(entry.getName(), limited));
                } else {
                    limited.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return new Shelf(files);
    }

    /** The rules and tariffs that were built into the package. */
    public static Shelf shipped() throws IOException {
        return inZip(shippedZip());
    }

    /** The zip that holds them, and {@code examples/} too. */
    public static InputStream shippedZip() throws IOException {
        InputStream zip = Shelf.class.getResourceAsStream("/leafbill/shipped.zip");
        if (zip == null) {
            throw new IOException("This package was built without its rules and tariffs.");
        }
        return zip;
    }

    public NavigableMap<String, String> files() {
        return files;
    }

    public @Nullable String get(String path) {
        return files.get(path);
    }

    /** The files whose path starts with {@code prefix}. */
    public SortedMap<String, String> under(String prefix) {
        return files.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    /** A copy with these files added or replaced. */
    public Shelf with(Map<String, String> changed) {
        Map<String, String> all = new TreeMap<>(files);
        all.putAll(changed);
        return new Shelf(all);
    }

    /** One file's text, within the size limit. */
    public static String text(String path, InputStream bytes) throws IOException {
        byte[] content = bytes.readNBytes(LARGEST_FILE + 1);
        if (content.length > LARGEST_FILE) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, List.of(Fault.in(path, 0, "The limit is 1 MiB a file.")));
        }
        return Texts.decode(content);
    }
}
