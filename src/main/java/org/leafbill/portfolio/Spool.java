package org.leafbill.portfolio;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractCollection;
import java.util.Iterator;
import org.leafbill.input.Json;

/** Records kept in a private temporary file until it is closed. Add them all, then read. */
public final class Spool<T> extends AbstractCollection<T> implements Closeable {
    private final Class<T> type;
    private final Scratch file;
    private int size;

    public Spool(Class<T> type) throws IOException {
        this.type = type;
        file = new Scratch();
    }

    public void append(T item) throws IOException {
        file.out().write(Json.mapper().writeValueAsBytes(item));
        file.out().write('\n');
        size++;
    }

    @Override
    public Iterator<T> iterator() {
        try {
            return Json.mapper().readerFor(type).readValues(file.in());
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
