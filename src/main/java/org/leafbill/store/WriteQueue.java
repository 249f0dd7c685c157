package org.leafbill.store;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets the embedded database's writers in one at a time, in the order they came. When one commits, H2 copies its tables
 * and undo logs to the file one after another. A second writer would change them meanwhile, and a crash would then leave
 * part of its transaction.
 */
final class WriteQueue {
    /** Each waiting writer holds one of the service's places, so too many would crowd out every other request. */
    static final int MOST_PATIENT = 16;

    private final ReentrantLock turn = new ReentrantLock(true);
    private final Duration patience;
    private final Duration inACrowd;

    WriteQueue(Duration patience, Duration inACrowd) {
        this.patience = patience;
        this.inACrowd = inACrowd;
    }

    /** Runs the write when its turn comes, or throws {@link Unavailable} without having begun it. */
    <T> T inTurn(Supplier<T> write) {
        if (!acquire(turn, turn.getQueueLength() < MOST_PATIENT ? patience : inACrowd)) {
            throw Unavailable.busy();
        }
        try {
            return write.get();
        } finally {
            turn.unlock();
        }
    }

    /** Takes a lock if it comes free in time. */
    static boolean acquire(Lock lock, Duration patience) {
        try {
            return lock.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
