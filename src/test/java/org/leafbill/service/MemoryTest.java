package org.leafbill.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MemoryTest {
    private static final int WHOLE = 100;
    private static final Duration BRIEF = Duration.ofMillis(20);
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @Test
    void aRequestUnderWayGrowsAheadOfOneThatWaitsForItToEnd() throws Exception {
        Memory memory = new Memory(WHOLE, AMPLE);
        memory.raise(0, 10);
        Future<Boolean> newcomer = waiting(() -> served(memory, 0, WHOLE));

        memory.raise(10, WHOLE);

        assertThat(newcomer).isNotDone();
        memory.giveBack(WHOLE);
        assertThat(newcomer.get()).isTrue();
    }

    @Test
    void ofRequestsThatWaitForEachOthersRoomTheFirstOutwaitsTheRest() throws Exception {
        Memory memory = new Memory(WHOLE, BRIEF);
        for (int request = 0; request < 3; request++) {
            memory.raise(0, 10);
        }
        Future<Boolean> first = waiting(() -> served(memory, 10, WHOLE));

        assertThatThrownBy(() -> memory.raise(0, 1)).isInstanceOf(Busy.class);
        assertThat(served(memory, 10, WHOLE)).isFalse();
        assertThat(served(memory, 10, WHOLE)).isFalse();

        assertThat(first.get()).isTrue();
        assertThat(served(memory, 0, WHOLE)).isTrue();
    }

    @Test
    void aJobsLineWaitsItsTurnAndHoldsUpNoRequestUnderWay() throws Exception {
        Memory memory = new Memory(WHOLE, BRIEF);
        memory.raise(0, 10);
        Future<Runnable> line = waiting(() -> memory.waitFor(64 << 20));

        assertThat(served(memory, 10, WHOLE)).isTrue();

        Runnable free = line.get();
        assertThat(served(memory, 0, 1)).isFalse();
        free.run();
        assertThat(served(memory, 0, WHOLE)).isTrue();
    }

    @Test
    void inAnyCrowdOneIsServedAndTheRoomIsNeverOverdrawnOrLost() throws Exception {
        Random random = new Random(8);
        for (int round = 0; round < 20; round++) {
            Memory memory = new Memory(WHOLE, BRIEF);
            AtomicInteger inUse = new AtomicInteger();
            List<Future<Boolean>> crowd = new ArrayList<>();
            for (int request = 0; request < 8; request++) {
                int[] steps = random.ints(3, 1, WHOLE + 1).sorted().distinct().toArray();
                FutureTask<Boolean> task = new FutureTask<>(() -> grown(memory, steps, inUse));
                new Thread(task).start();
                crowd.add(task);
            }
            List<Boolean> served = new ArrayList<>();
            for (Future<Boolean> request : crowd) {
                served.add(request.get());
            }
            assertThat(served).contains(true);
            assertThat(served(memory, 0, WHOLE)).isTrue();
        }
    }

    private static boolean grown(Memory memory, int[] steps, AtomicInteger inUse) throws InterruptedException {
        int held = 0;
        try {
            for (int needed : steps) {
                memory.raise(held, needed);
                assertThat(inUse.addAndGet(needed - held)).isLessThanOrEqualTo(WHOLE);
                held = needed;
                Thread.sleep(1);
            }
            return true;
        } catch (Busy refused) {
            return false;
        } finally {
            inUse.addAndGet(-held);
            memory.giveBack(held);
        }
    }

    /** Whether a request that holds some room gets what it needs. Either way, it then ends. */
    private static boolean served(Memory memory, int held, int needed) {
        try {
            memory.raise(held, needed);
            memory.giveBack(needed);
            return true;
        } catch (Busy refused) {
            memory.giveBack(held);
            return false;
        }
    }

    /** Starts the work, and returns once it is waiting for room. */
    private static <T> Future<T> waiting(Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.sleep(1);
        }
        return task;
    }
}
