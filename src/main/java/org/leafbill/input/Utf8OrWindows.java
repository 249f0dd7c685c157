package org.leafbill.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Streams text that is UTF-8 or Windows-1252. The two agree on ASCII, so the first bytes beyond it decide. */
final class Utf8OrWindows extends Reader {
    private static final int CHUNK = 8192;

    private final BufferedInputStream in;
    private final byte[] chunk = new byte[CHUNK];
    private @Nullable Reader rest;

    Utf8OrWindows(BufferedInputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (rest != null) {
            return rest.read(into, offset, length);
        }
        in.mark(CHUNK);
        int count = in.read(chunk, 0, Math.min(length, CHUNK));
        int plain = 0;
        while (plain < count && chunk[plain] >= 0) {
            into[offset + plain] = (char) chunk[plain];
            plain++;
        }
        if (plain >= count) {
            return count;
        }
        in.reset();
        in.skipNBytes(plain);
        rest = new InputStreamReader(in, charsetAhead().newDecoder());
        return plain > 0 ? plain : rest.read(into, offset, length);
    }

    /** Only the next character is tried, so a file that mixes the two is refused further on rather than garbled. */
    private Charset charsetAhead() throws IOException {
        in.mark(4);
        byte[] ahead = in.readNBytes(4);
        in.reset();
        CharBuffer first = CharBuffer.allocate(4);
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(ahead), first, true);
        return first.position() > 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
