package dev.bracket.function.script.worker;

import dev.bracket.function.text.javascript.Fault;
import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A worker's own guard: cancels a script that is out of time or memory, and ends the process when the service is gone. */
final class ScriptLimiter {
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long PARENT_PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** A signal that is found sooner was meant for the script before. */
    private static final long LEAST_TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    /** More than the young generation, whose garbage says nothing about what a script holds. */
    private static final long GARBAGE_ALLOWANCE = 16 << 20;

    private record Watch(Session session, long began, long deadline) {}

    private final File yieldSignal =
            Wire.yieldSignal(Path.of(""), ProcessHandle.current().pid());

    private final AtomicReference<@Nullable Watch> current = new AtomicReference<>();

    private final long memoryLimit;

    private ScriptLimiter(long memoryLimit) {
        this.memoryLimit = memoryLimit;
    }

    /** Two threads, because cancelling blocks for as long as a built-in ignores it. */
    static ScriptLimiter start(long servicePid, long memoryLimit) {
        ScriptLimiter limiter = new ScriptLimiter(memoryLimit);
        repeat("limits", PERIOD_NANOS, limiter::enforceLimits);
        repeat("parent", PARENT_PERIOD_NANOS, () -> haltIfOrphaned(servicePid));
        return limiter;
    }

    void watch(Session session, long timeoutMillis) {
        long now = System.nanoTime();
        current.set(new Watch(session, now, now + TimeUnit.MILLISECONDS.toNanos(timeoutMillis)));
    }

    void extend(long nanos) {
        current.updateAndGet(
                watch -> watch == null ? null : new Watch(watch.session(), watch.began(), watch.deadline() + nanos));
    }

    void standDown() {
        current.set(null);
    }

    private void enforceLimits() {
        Watch watch = current.get();
        if (watch == null) {
            return;
        }
        boolean overdue = System.nanoTime() - watch.deadline() >= 0;
        if (overdue || holdsTooMuch()) {
            cancel(watch, overdue ? Fault.Kind.TIMEOUT : Fault.Kind.MEMORY);
        } else if (yieldSignal.delete() && System.nanoTime() - watch.began() > LEAST_TURN_NANOS) {
            cancel(watch, Fault.Kind.YIELDED);
        }
    }

    private void cancel(Watch watch, Fault.Kind reason) {
        if (current.compareAndSet(watch, null)) {
            watch.session().cancel(reason);
        }
    }

    /** Left to itself, the JVM collects a nearly full heap for many seconds before it gives up. */
    private boolean holdsTooMuch() {
        return Heap.usedBytes() > memoryLimit + GARBAGE_ALLOWANCE && Heap.liveBytes() > memoryLimit;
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
