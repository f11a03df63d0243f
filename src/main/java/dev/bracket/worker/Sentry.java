package dev.bracket.worker;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A worker's own guard: cancels a script at its deadline, and ends the process when the service is gone. */
final class Sentry {
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long PARENT_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private record Watch(Session session, long deadline) {}

    private final AtomicReference<@Nullable Watch> current = new AtomicReference<>();

    private Sentry() {}

    /** Two threads, because cancelling blocks for as long as a built-in ignores it. */
    static Sentry start(long servicePid) {
        Sentry sentry = new Sentry();
        repeat("deadline", PERIOD_NANOS, sentry::cancelIfOverdue);
        repeat("parent", PARENT_PERIOD_NANOS, () -> haltIfOrphaned(servicePid));
        return sentry;
    }

    void watch(Session session, long timeoutMillis) {
        current.set(new Watch(session, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis)));
    }

    void standDown() {
        current.set(null);
    }

    private void cancelIfOverdue() {
        Watch watch = current.get();
        if (watch != null && System.nanoTime() - watch.deadline() >= 0 && current.compareAndSet(watch, null)) {
            watch.session().cancel();
        }
    }

    private static void haltIfOrphaned(long servicePid) {
        if (ProcessHandle.current()
                .parent()
                .filter(parent -> parent.pid() == servicePid)
                .isEmpty()) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void repeat(String name, long periodNanos, Runnable check) {
        Thread thread = new Thread(
                () -> {
                    while (true) {
                        LockSupport.parkNanos(periodNanos);
                        try {
                            check.run();
                        } catch (OutOfMemoryError | IllegalStateException transientFailure) {
                            // A script has filled the heap, or its context has just closed. The next check sees what is
                            // left.
                            Thread.onSpinWait();
                        }
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }
}
