package org.leafbill.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 in which each write is on disk before the next begins. Otherwise a power cut may spare a later
 * write and lose an earlier one, which ruins a file whose contents are being moved. It is public only so that H2 can make it.
 */
public final class WriteThroughFiles extends FilePathWrapper {
    static final String SCHEME = "write-through";

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return getBase().open(mode.equals("rw") ? "rwd" : mode);
    }
}
