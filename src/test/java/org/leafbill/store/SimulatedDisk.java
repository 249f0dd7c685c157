package org.leafbill.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 that tells a watcher of each change, and takes only so many more bytes. The write that passes the
 * limit is torn.
 */
public final class SimulatedDisk extends FilePathWrapper {
    static final AtomicLong ROOM = new AtomicLong(Long.MAX_VALUE);

    /** Stands for a flush, after which a power cut spares all the changes before it. */
    static final Change SYNC = copy -> {};

    static volatile Consumer<Change> watcher = change -> {};

    /** What was done to the file, to be done again to a copy. */
    interface Change {
        void applyTo(FileChannel copy) throws IOException;
    }

    static Database open(Path folder) throws IOException {
        FilePath.register(new SimulatedDisk());
        return new Database(Connector.embedded(folder, "simulated"));
    }

    static void reset() {
        ROOM.set(Long.MAX_VALUE);
        watcher = change -> {};
    }

    @Override
    public String getScheme() {
        return "simulated";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open("rw");
        return new FileBaseDefault() {
            @Override
            public int write(ByteBuffer bytes, long position) throws IOException {
                int wanted = bytes.remaining();
                byte[] taken = new byte[(int) Math.min(wanted, ROOM.getAndUpdate(room -> Math.max(0, room - wanted)))];
                bytes.get(taken);
                make(copy -> copy.write(ByteBuffer.wrap(taken), position));
                if (mode.equals("rwd")) {
                    make(SYNC);
                }
                if (taken.length < wanted) {
                    throw new IOException("No space left on device");
                }
                return wanted;
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                make(copy -> copy.truncate(size));
            }

            @Override
            public void force(boolean metaData) throws IOException {
                make(SYNC);
            }

            private void make(Change change) throws IOException {
                change.applyTo(file);
                watcher.accept(change);
            }

            @Override
            public int read(ByteBuffer bytes, long position) throws IOException {
                return file.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return file.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return file.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                file.close();
            }
        };
    }
}
