package org.leafbill.service;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The part of the heap that large requests share. One that needs all of it runs alone among them. */
@Singleton
public class Memory {
    /** What a body can grow to once it is parsed, for each of its bytes. */
    static final int PER_BYTE = 30;

    private static final int MIB = 1 << 20;
    private static final int PERCENT_OF_HEAP = 50;
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final int whole;
    private final Semaphore free;

    @Inject
    Memory() {
        this((int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / MIB * PERCENT_OF_HEAP / 100));
    }

    Memory(int mebibytes) {
        whole = mebibytes;
        free = new Semaphore(mebibytes, true);
    }

    /** The share for this many bytes. Under a mebibyte needs none: {@link Crowd} bounds how many such there are. */
    int shareFor(long bytes) {
        return (int) Math.min(whole, bytes / MIB);
    }

    /** Takes a share, or refuses if it does not come free soon. */
    void take(int share) {
        try {
            if (free.tryAcquire(share, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Busy("Other large requests are using the memory that this one needs. Try again shortly.");
    }

    void giveBack(int share) {
        free.release(share);
    }

    /** Waits for room for one line of a job, however long that takes, and gives what frees it again. */
    Runnable waitFor(int lineBytes) {
        int share = shareFor((long) lineBytes * PER_BYTE);
        if (share > 0) {
            free.acquireUninterruptibly(share);
        }
        return () -> giveBack(share);
    }
}
