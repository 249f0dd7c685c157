package org.leafbill.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;
import org.leafbill.tariff.Shelf;

/** Writes a shelf out as {@code rules/} and {@code tariffs/}. */
public final class Exports {
    private Exports() {}

    public static byte[] zip(Shelf shelf) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : shelf.files().entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Adds the files that the folder lacks. If it has one with other text, nothing is written. */
    public static void toFolder(Shelf shelf, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("rules"));
        Files.createDirectories(folder.resolve("tariffs"));
        Shelf there = Shelf.inFolder(folder);
        List<Fault> clashes = there.files().entrySet().stream()
                .filter(file ->
                        shelf.get(file.getKey()) != null && !file.getValue().equals(shelf.get(file.getKey())))
                .map(file -> Fault.in(
                        folder.resolve(file.getKey()).toString(),
                        0,
                        "This file has other text, and export overwrites nothing. Name an empty folder."))
                .toList();
        if (!clashes.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, clashes);
        }
        for (Map.Entry<String, String> file : shelf.files().entrySet()) {
            if (there.get(file.getKey()) == null) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
                Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        }
    }
}
