package org.leafbill.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WriteQueueTest {
    @Test
    void aWriteThatWaitsTooLongIsRefusedUnbegunAndCanBeRepeated() {
        WriteQueue queue = new WriteQueue(Duration.ofMillis(20), Duration.ZERO);
        AtomicInteger begun = new AtomicInteger();
        Runnable rival = () -> CompletableFuture.supplyAsync(() -> queue.inTurn(begun::incrementAndGet))
                .join();

        assertThatThrownBy(() -> queue.inTurn(() -> {
                    rival.run();
                    return "the long write";
                }))
                .rootCause()
                .isInstanceOf(Unavailable.class)
                .hasMessageContaining("busy with other writes");
        assertThat(begun).hasValue(0);

        rival.run();
        assertThat(begun).hasValue(1);
    }

    @Test
    void aCrowdIsTurnedAwaySoonWhileTheFirstToComeGoOnWaiting() {
        WriteQueue queue = new WriteQueue(Duration.ofMinutes(1), Duration.ZERO);
        AtomicInteger done = new AtomicInteger();
        List<Future<Integer>> waiting = new ArrayList<>();
        queue.inTurn(() -> {
            for (int i = 0; i <= WriteQueue.MOST_PATIENT; i++) {
                FutureTask<Integer> write = new FutureTask<>(() -> queue.inTurn(done::incrementAndGet));
                Thread writer = new Thread(write);
                writer.start();
                while (writer.isAlive() && writer.getState() != Thread.State.TIMED_WAITING) {
                    Thread.yield();
                }
                waiting.add(write);
            }
            return assertThat(waiting.remove(WriteQueue.MOST_PATIENT))
                    .failsWithin(Duration.ofSeconds(30))
                    .withThrowableOfType(ExecutionException.class)
                    .withCauseInstanceOf(Unavailable.class);
        });
        waiting.forEach(write -> assertThat(write).succeedsWithin(Duration.ofSeconds(30)));
        assertThat(done).hasValue(WriteQueue.MOST_PATIENT);
    }
}
