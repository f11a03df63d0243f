package dev.bracket.function.formula.eval;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Shares the processors among long formulas, so that however many there are, no more run at once than there are
 * processors. The one that has used least time goes first, so a fit is not held up by runaways. But a stream of newcomers would starve the
 * others, so one that has had under three quarters of an equal share goes before them.
 */
final class CpuScheduler {
    private static final double SURE_SHARE = 0.75;

    private record Waiter(long usedNanos, long began, Condition granted) {
        /** The share of one processor that it has had. */
        double share(long now) {
            return (double) usedNanos / Math.max(1, now - began);
        }
    }

    private final ReentrantLock lock = new ReentrantLock();
    private final List<Waiter> waiters = new ArrayList<>();
    private final int processors;
    private final Semaphore places;
    private final AtomicInteger free;

    CpuScheduler(int processors, int queue) {
        this.processors = processors;
        free = new AtomicInteger(processors);
        places = new Semaphore(processors + queue);
    }

    /** Each long formula holds a request thread, so their number is capped. */
    void join() {
        if (!places.tryAcquire()) {
            throw new ApiException(ErrorCode.BUSY, "Too many long formulas are being computed. Retry shortly.");
        }
    }

    /** It may have changed by the time that it is read. */
    int free() {
        return free.get();
    }

    void leave() {
        places.release();
    }

    /** False if the deadline came first. */
    boolean take(long usedNanos, long began, long deadline) {
        lock.lock();
        try {
            if (free.get() > 0) {
                free.decrementAndGet();
                return true;
            }
            Waiter waiter = new Waiter(usedNanos, began, lock.newCondition());
            waiters.add(waiter);
            return await(waiter, deadline);
        } finally {
            lock.unlock();
        }
    }

    void giveBack() {
        lock.lock();
        try {
            if (waiters.isEmpty()) {
                free.incrementAndGet();
            } else {
                Waiter next = next();
                waiters.remove(next);
                next.granted().signal();
            }
        } finally {
            lock.unlock();
        }
    }

    private Waiter next() {
        long now = System.nanoTime();
        Waiter poorest = Collections.min(waiters, Comparator.comparingDouble(waiter -> waiter.share(now)));
        double equalShare = (double) processors / (processors + waiters.size());
        return poorest.share(now) < SURE_SHARE * equalShare
                ? poorest
                : Collections.min(waiters, Comparator.comparingLong(Waiter::usedNanos));
    }

    /** A waiter has been given a turn exactly if it is no longer in the queue. */
    private boolean await(Waiter waiter, long deadline) {
        try {
            long left = deadline - System.nanoTime();
            while (left > 0 && waiters.contains(waiter)) {
                left = waiter.granted().awaitNanos(left);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return !waiters.remove(waiter);
    }
}
