package org.leafbill.store;

import java.util.function.Function;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jdbi.v3.core.Handle;

/**
 * Keeps the embedded database's file durable and small. The caller must have the {@link WriteQueue}'s turn.
 *
 * <p>Transactions only ever add to the file's end (REUSE_SPACE=FALSE). After a crash, H2 2.5.252 does not find a commit that
 * it wrote into a gap, since it points the file's header at the commit before. So the gaps are gathered up here, whenever
 * the file has grown by a part, in steps that change no data.
 */
final class EmbeddedCommits {
    private static final int GROWTH_PERCENT = 40;
    private static final long LEAST_GROWTH = 256 << 10;
    private static final int FILL_PERCENT = 80;
    private static final int STEP_BYTES = 8 << 20;
    private static final int MOST_STEPS = 16;

    private final EmbeddedFile file;
    private long tidyAt;

    EmbeddedCommits(EmbeddedFile file) {
        this.file = file;
    }

    /** Runs a transaction, puts it on disk, and tidies the file if that is due. */
    <T> T durably(Handle sql, Function<Handle, T> work) {
        MVStore store = file.store();
        try {
            return sql.inTransaction(begun -> {
                try {
                    return work.apply(begun);
                } finally {
                    if (file.hasFailed()) {
                        // A rollback on a failed file lets go of H2's current version twice, and every statement after
                        // it would spin for ever on the negative count. This makes up the difference.
                        store.registerVersionUsage();
                    }
                }
            });
        } finally {
            // A rollback takes room in the file as a commit does.
            saveAndTidy(store);
        }
    }

    private void saveAndTidy(MVStore store) {
        try {
            save(store);
        } catch (MVStoreException unsaved) {
            file.failed(unsaved);
        }
        file.requireSound();

        try {
            if (store.getFileStore().size() > tidyAt) {
                tidy(store, (RandomAccessStore) store.getFileStore());
            }
        } catch (MVStoreException untidy) {
            // The commit is on disk, and so is answered. The next request opens the file afresh.
            file.failed(untidy);
        }
    }

    /** CHECKPOINT SYNC does the same under a lock that a failing write also takes, and the two deadlock. */
    private static void save(MVStore store) {
        store.commit();
        store.sync();
    }

    private void tidy(MVStore store, RandomAccessStore space) {
        int retention = store.getRetentionTime();
        store.setRetentionTime(0);
        store.setReuseSpace(true);
        try {
            long steps = MOST_STEPS + space.size() / STEP_BYTES;
            for (int step = 0; step < steps && store.compact(FILL_PERCENT, STEP_BYTES); step++) {
                save(store);
                // Until they are dropped, the chunks just emptied count as waste, and all would be rewritten again.
                store.executeFilestoreOperation(space::dropUnusedChunks);
            }
            for (int step = 0; step < steps && (step == 0 || space.getFillRate() < FILL_PERCENT); step++) {
                space.compactMoveChunks(FILL_PERCENT, 4L * STEP_BYTES, store);
            }
        } finally {
            store.setReuseSpace(false);
            store.setRetentionTime(retention);
            tidyAt = space.size() + Math.max(LEAST_GROWTH, space.size() * GROWTH_PERCENT / 100);
        }
    }
}
