package org.leafbill.store;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Looks for changes to a library every second, and reads it whole every minute. */
public final class Watcher implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Watcher.class.getName());
    private static final int LOOKS_PER_READING = 60;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "leafbill-watcher");
        thread.setDaemon(true);
        return thread;
    });
    private final ScheduledFuture<?> looking;
    private long looks;
    private boolean failing;

    public Watcher(Library library) {
        looking = timer.scheduleWithFixedDelay(() -> look(library), 1, 1, TimeUnit.SECONDS);
    }

    /** A task that throws is never run again, so nothing may escape. */
    private void look(Library library) {
        try {
            looks++;
            if (looks % LOOKS_PER_READING == 0) {
                library.reread();
            } else {
                library.refresh();
            }
            failing = false;
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            if (!failing) {
                LOG.log(Level.SEVERE, "The rules could not be reloaded. Billing goes on by those in memory.", failure);
            }
            failing = true;
        }
    }

    /** It does not interrupt, since that would close the embedded database's file. */
    @Override
    public void close() {
        looking.cancel(false);
        timer.shutdown();
    }
}
