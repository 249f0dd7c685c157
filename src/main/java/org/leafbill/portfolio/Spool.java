package org.leafbill.portfolio;

import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractCollection;
import java.util.Iterator;
import org.leafbill.input.Json;

/** Records kept in a private temporary file until it is closed. Add them all, then read with one iterator at a time. */
public final class Spool<T> extends AbstractCollection<T> implements Closeable {
    private final Class<T> type;
    private final FileChannel file;
    private final OutputStream out;
    private int size;

    public Spool(Class<T> type) throws IOException {
        this.type = type;
        file = FileChannel.open(
                Files.createTempFile("leafbill-", ".jsonl"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(file));
    }

    public void append(T item) throws IOException {
        out.write(Json.mapper().writeValueAsBytes(item));
        out.write('\n');
        size++;
    }

    @Override
    public Iterator<T> iterator() {
        try {
            out.flush();
            return Json.mapper()
                    .readerFor(type)
                    .without(JsonParser.Feature.AUTO_CLOSE_SOURCE)
                    .readValues(Channels.newInputStream(file.position(0)));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
