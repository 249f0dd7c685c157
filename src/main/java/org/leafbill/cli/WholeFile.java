package org.leafbill.cli;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** An output file that appears whole or not at all. Opening it first shows at once whether it can be written. */
final class WholeFile implements Closeable {
    private final Path file;
    private final Path partial;
    private final OutputStream out;

    WholeFile(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is a folder or a device. Name a file.");
        }
        partial = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            out = new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW));
        } catch (IOException refused) {
            throw new IOException(
                    file + " cannot be written: its folder is missing or may not be written to.", refused);
        }
        partial.toFile().deleteOnExit();
    }

    OutputStream stream() {
        return out;
    }

    void commit() throws IOException {
        out.close();
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
