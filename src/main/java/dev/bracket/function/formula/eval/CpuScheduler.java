package dev.bracket.function.formula.eval;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Shares the processors among long formulas, so that however many there are, no more run at once than there are
 * processors. The one that has worked least goes first, so a fit is not held up by runaways.
 */
final class CpuScheduler {
    private record Waiter(long work, Condition granted) {}

    private final ReentrantLock lock = new ReentrantLock();
    private final Queue<Waiter> waiters = new PriorityQueue<>(Comparator.comparingLong(Waiter::work));
    private final Semaphore places;
    private final AtomicInteger free;

    CpuScheduler(int processors, int queue) {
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
    boolean take(long work, long deadline) {
        lock.lock();
        try {
            if (free.get() > 0) {
                free.decrementAndGet();
                return true;
            }
            Waiter waiter = new Waiter(work, lock.newCondition());
            waiters.add(waiter);
            return await(waiter, deadline);
        } finally {
            lock.unlock();
        }
    }

    void giveBack() {
        lock.lock();
        try {
            Waiter next = waiters.poll();
            if (next == null) {
                free.incrementAndGet();
            } else {
                next.granted().signal();
            }
        } finally {
            lock.unlock();
        }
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
