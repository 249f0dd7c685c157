package org.leafbill.cli;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** An output file that appears whole or not at all. Opening it first shows at once whether it can be written. */
final class WholeFile implements Closeable {
    private final Path file;
    private final Path partial;
    private final FileChannel channel;
    private final OutputStream out;

    WholeFile(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException(file + " is a folder or a device. Name a file.");
        }
        partial = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException refused) {
            throw new IOException(
                    file + " cannot be written: its folder is missing or may not be written to.", refused);
        }
        out = new BufferedOutputStream(Channels.newOutputStream(channel));
        partial.toFile().deleteOnExit();
    }

    OutputStream stream() {
        return out;
    }

    /** It is on disk before it has its name, so not even a power cut leaves part of it looking whole. */
    void commit() throws IOException {
        out.flush();
        channel.force(false);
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
