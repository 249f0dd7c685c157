package org.leafbill.portfolio;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A private temporary file. On Unix it has no name, so not even a killed process leaves customers' data behind. */
public final class Scratch implements Closeable {
    private final FileChannel file;
    private final OutputStream out;

    public Scratch() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("leafbill-", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
    }

    /** Adds to its end. */
    public OutputStream out() {
        return out;
    }

    /** Reads all that has been written. Each stream has its own place, so any number may read at once. */
    public InputStream in() throws IOException {
        out.flush();
        return new InputStream() {
            private long at;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = file.read(ByteBuffer.wrap(into, offset, length), at);
                at += Math.max(0, read);
                return read;
            }
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
