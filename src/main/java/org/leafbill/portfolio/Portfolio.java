package org.leafbill.portfolio;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/**
 * Bill requests, one on each line, and the threads that work on them. The first line may hold what they share.
 *
 * @param room waits until there is memory for a line of so many bytes, and gives what frees it again
 */
public record Portfolio(InputStream lines, Shared shared, int threads, IntFunction<Runnable> room) {
    public Portfolio(InputStream lines, Shared shared, int threads) {
        this(lines, shared, threads, bytes -> () -> {});
    }

    /** One request. It is read on demand, by whichever thread works on it, and may then be refused. */
    public record Request(long line, Supplier<Node> document) {}

    /** Takes each result in the order of the lines. Throwing stops the run. */
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    public static Refusal empty() {
        return Refusal.of(
                Refusal.Kind.UNREADABLE, "", "The portfolio is empty. Give one JSON bill request on each line.");
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /**
     * Streams the lines through the work, which should give a bad line's refusal as its result.
     *
     * @param progress told how many bytes are done, after each request
     */
    public <R> void run(Function<Request, R> work, Sink<R> sink, LongConsumer progress) throws IOException {
        JsonLines reader = new JsonLines(lines);
        JsonLines.Entry first = reader.next();
        Shared header = first == null ? null : Shared.inFirstLine(first.bytes());
        first = header == null ? first : reader.next();
        if (first == null) {
            throw empty();
        }
        Shared all = header == null ? shared : header.over(shared);
        InOrder.run(
                first,
                reader,
                threads,
                line -> {
                    Runnable free = room.apply(line.size());
                    try {
                        return work.apply(new Request(line.number(), () -> all.applyTo(line.document())));
                    } finally {
                        free.run();
                    }
                },
                (line, result) -> {
                    sink.accept(result);
                    progress.accept(line.offset());
                });
    }
}
