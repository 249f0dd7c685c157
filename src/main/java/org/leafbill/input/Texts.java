package org.leafbill.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text the way people save it: UTF-8 or UTF-16, with or without a byte-order mark. */
public final class Texts {
    private Texts() {}

    /** A reader past any byte-order mark. It throws {@link CharacterCodingException} on bytes that are not text. */
    public static BufferedReader reader(InputStream bytes) throws IOException {
        return reader(bytes, false);
    }

    /** With {@code orWindows}, text that is not Unicode is read as Windows saves it. */
    static BufferedReader reader(InputStream bytes, boolean orWindows) throws IOException {
        BufferedInputStream in = new BufferedInputStream(bytes);
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        Charset charset = StandardCharsets.UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        BufferedReader reader = new BufferedReader(
                orWindows && charset.equals(StandardCharsets.UTF_8)
                        ? new Utf8OrWindows(in)
                        : new InputStreamReader(in, charset.newDecoder()));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** A whole small file with Unix line ends. Bytes that are not Unicode are read as Windows saves them. */
    public static String decode(byte[] bytes) {
        String text;
        try (BufferedReader reader = reader(new ByteArrayInputStream(bytes))) {
            StringWriter all = new StringWriter();
            reader.transferTo(all);
            text = all.toString();
        } catch (IOException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A stream that refuses to give more than {@code limit} bytes. */
    public static InputStream limited(InputStream bytes, long limit) {
        return new FilterInputStream(bytes) {
            private long count;

            @Override
            public int read() throws IOException {
                int value = super.read();
                counted(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                counted(Math.max(read, 0));
                return read;
            }

            private void counted(int more) {
                count += more;
                if (count > limit) {
                    throw Refusal.tooLarge("", "MiB", limit >> 20);
                }
            }
        };
    }
}
