package org.leafbill.portfolio;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.request.AccountRows.Unread;

/** Sorts a sheet's rows by account, and then by their place. Sorted runs go to disk, and are merged as they are read. */
final class RowSorter implements Closeable {
    private static final long BYTES_A_RUN = 24L << 20;
    private static final int BYTES_A_CELL = 64;
    private static final Comparator<Unread> ORDER = Comparator.comparing(Unread::account)
            .thenComparingInt(unread -> unread.row().sheet())
            .thenComparingInt(unread -> unread.row().line());

    private final long bytesARun;
    private final List<Unread> held = new ArrayList<>();
    private final List<Spool<Unread>> runs = new ArrayList<>();
    private final PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::row, ORDER));
    private long heldBytes;

    private record Head(Unread row, Iterator<Unread> rest) {}

    RowSorter() {
        this(BYTES_A_RUN);
    }

    RowSorter(long bytesARun) {
        this.bytesARun = bytesARun;
    }

    void add(Unread row) {
        held.add(row);
        for (String cell : row.row().cells()) {
            heldBytes += BYTES_A_CELL + 2L * cell.length();
        }
        if (heldBytes > bytesARun) {
            spill();
        }
    }

    /** Ends the adding, and starts the reading. */
    void finish() {
        held.sort(ORDER);
        follow(held.iterator());
        runs.forEach(run -> follow(run.iterator()));
    }

    /** The next row, or null at the end. */
    @Nullable
    Unread peek() {
        Head head = heads.peek();
        return head == null ? null : head.row();
    }

    void advance() {
        follow(heads.remove().rest());
    }

    private void follow(Iterator<Unread> rows) {
        if (rows.hasNext()) {
            heads.add(new Head(rows.next(), rows));
        }
    }

    private void spill() {
        held.sort(ORDER);
        try {
            Spool<Unread> run = new Spool<>(Unread.class);
            runs.add(run);
            for (Unread row : held) {
                run.append(row);
            }
        } catch (IOException failed) {
            // Not an UncheckedIOException, which the reader of the sheet would take for a fault in the file.
            throw new IllegalStateException("The rows could not be sorted in a temporary file.", failed);
        }
        held.clear();
        heldBytes = 0;
    }

    @Override
    public void close() throws IOException {
        for (Spool<Unread> run : runs) {
            run.close();
        }
    }
}
