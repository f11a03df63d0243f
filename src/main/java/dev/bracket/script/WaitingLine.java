package dev.bracket.script;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.system.Settings;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Where requests wait, in order, for a turn and then for an idle worker. There are as many turns as processors: quick
 * scripts gain nothing from more, and each further worker that they touch has to warm itself up.
 */
final class WaitingLine {
    private final Semaphore turns =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);
    private final Semaphore idleWorkers = new Semaphore(0, true);
    private final AtomicInteger waiting = new AtomicInteger();
    private final Settings.Scripts settings;

    WaitingLine(Settings.Scripts settings) {
        this.settings = settings;
    }

    /**
     * Returns holding a turn and the right to one idle worker.
     *
     * @throws Failure {@code busy}, if the queue is full or the wait too long
     */
    void enter() {
        long deadline = System.nanoTime() + settings.queueTimeout().toNanos();
        acquire(turns, deadline);
        try {
            acquire(idleWorkers, deadline);
        } catch (Failure busy) {
            endTurn();
            throw busy;
        }
    }

    void endTurn() {
        turns.release();
    }

    void offerWorker() {
        idleWorkers.release();
    }

    /** Takes the right to one idle worker out of the line, if there is one. */
    boolean withdrawWorker() {
        return idleWorkers.tryAcquire();
    }

    int length() {
        return waiting.get();
    }

    private void acquire(Semaphore permits, long deadline) {
        try {
            if (!permits.tryAcquire(0, TimeUnit.NANOSECONDS) && !queueFor(permits, deadline)) {
                throw new Failure(ErrorCode.BUSY, "All script workers are busy. Retry shortly, or send one batch.");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Failure(ErrorCode.BUSY, "The service is stopping. Retry shortly.");
        }
    }

    /** Each idle worker adds a place, so that nobody is turned away while one is free. */
    private boolean queueFor(Semaphore permits, long deadline) throws InterruptedException {
        try {
            return waiting.incrementAndGet() <= settings.queue() + idleWorkers.availablePermits()
                    && permits.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } finally {
            waiting.decrementAndGet();
        }
    }
}
