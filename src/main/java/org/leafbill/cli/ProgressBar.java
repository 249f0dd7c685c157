package org.leafbill.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.leafbill.exact.Words;

/** Shows how much of an input is done, redrawing one line. */
final class ProgressBar implements LongConsumer, AutoCloseable {
    private static final int WIDTH = 40;
    private static final int REDRAW_EVERY = 100;

    private final PrintWriter err;
    private final long total;
    private long lines;
    private int percent = -1;

    /** With a total of 0 bytes, which is to say an unknown one, it only counts lines. */
    ProgressBar(PrintWriter err, long total) {
        this.err = err;
        this.total = total;
    }

    /** Where the system does not say what standard error is, this goes by whether there is a console. */
    static boolean onTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.ofNullable(System.console()).isPresent();
        }
    }

    /** One more line is done, and with it this many bytes. */
    @Override
    public void accept(long bytes) {
        lines++;
        int now = total == 0 ? 0 : (int) Math.min(100, bytes * 100 / total);
        if (now != percent || lines % REDRAW_EVERY == 0) {
            percent = now;
            draw();
        }
    }

    @Override
    public void close() {
        if (lines > 0) {
            draw();
            err.println();
        }
    }

    private void draw() {
        int filled = percent * WIDTH / 100;
        String bar = total == 0 ? "" : "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%  ";
        err.print("\r" + bar + Words.count(lines, "request"));
        err.flush();
    }
}
