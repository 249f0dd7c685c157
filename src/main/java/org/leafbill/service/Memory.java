package org.leafbill.service;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * The part of the heap that large requests share. One that needs all of it runs alone among them.
 *
 * <p>A request learns its size as it goes, so several can each hold some room and wait for the others'. So that one of
 * them always gets through, those under way come before those yet to start, and the first of them outwaits the rest.
 */
@Singleton
public class Memory {
    /** What a body can grow to once it is parsed, for each of its bytes. */
    static final int PER_BYTE = 30;

    private static final int MIB = 1 << 20;
    private static final int PERCENT_OF_HEAP = 50;
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration PATIENCE_OF_THE_FIRST = Duration.ofSeconds(30);

    private final int whole;
    private final Duration patience;
    private final Deque<Thread> underWay = new ArrayDeque<>();
    private final Deque<Thread> yetToStart = new ArrayDeque<>();
    private int free;

    @Inject
    Memory() {
        this(
                (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / MIB * PERCENT_OF_HEAP / 100),
                PATIENCE);
    }

    Memory(int mebibytes, Duration patience) {
        whole = mebibytes;
        free = mebibytes;
        this.patience = patience;
    }

    /** The share for this many bytes. Under a mebibyte needs none: {@link Crowd} bounds how many such there are. */
    int shareFor(long bytes) {
        return (int) Math.min(whole, bytes / MIB);
    }

    /** Raises the share that a request holds to what it needs, or refuses if that does not come free soon. */
    void raise(int held, int needed) {
        if (!take(held > 0 ? underWay : yetToStart, needed - held, patience.toNanos())) {
            throw busy();
        }
    }

    void giveBack(int share) {
        if (share > 0) {
            synchronized (this) {
                free += share;
                notifyAll();
            }
        }
    }

    /** Waits for room for one line of a job, until the job is stopped if need be, and gives what frees it again. */
    Runnable waitFor(int lineBytes) {
        int share = shareFor((long) lineBytes * PER_BYTE);
        if (share > 0 && !take(yetToStart, share, Long.MAX_VALUE)) {
            throw busy();
        }
        return () -> giveBack(share);
    }

    private synchronized boolean take(Deque<Thread> queue, int more, long nanos) {
        Thread own = Thread.currentThread();
        long start = System.nanoTime();
        queue.add(own);
        try {
            while (free < more || !hasTurn(own)) {
                long limit = own.equals(underWay.peek()) ? Math.max(nanos, PATIENCE_OF_THE_FIRST.toNanos()) : nanos;
                long left = limit - (System.nanoTime() - start);
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            free -= more;
            return true;
        } catch (InterruptedException stopping) {
            own.interrupt();
            return false;
        } finally {
            queue.remove(own);
            notifyAll();
        }
    }

    private boolean hasTurn(Thread own) {
        return underWay.isEmpty() ? own.equals(yetToStart.peek()) : underWay.contains(own);
    }

    private static Busy busy() {
        return new Busy("Other large requests are using the memory that this one needs. Try again shortly.");
    }
}
