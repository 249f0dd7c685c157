package org.leafbill.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WriteQueueTest {
    @Test
    void aWriteThatWaitsTooLongIsRefusedUnbegunAndCanBeRepeated() {
        WriteQueue queue = new WriteQueue(Duration.ofMillis(20));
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
}
