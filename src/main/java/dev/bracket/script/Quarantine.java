package dev.bracket.script;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Keeps functions that have cost a worker its life away from the last free one. With a short time limit, repeating such
 * a function would otherwise kill workers faster than they start.
 */
final class Quarantine {
    private static final int REMEMBERED = 1024;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final WorkerPool pool;
    private final Duration longestWait;
    private final Semaphore places;
    private final ReentrantLock turn = new ReentrantLock();

    /** Hashes, oldest first. A collision only makes an innocent function wait its turn. */
    private final Set<Integer> killers = new LinkedHashSet<>();

    Quarantine(WorkerPool pool, PoolSize size, Duration longestWait) {
        this.pool = pool;
        this.longestWait = longestWait;
        this.places = new Semaphore(size.most());
    }

    synchronized void remember(String function) {
        killers.add(function.hashCode());
        if (killers.size() > REMEMBERED) {
            killers.remove(killers.iterator().next());
        }
    }

    Worker borrowFor(String function) {
        if (!isKnown(function)) {
            return pool.borrow();
        }
        if (places.tryAcquire()) {
            try {
                long deadline = System.nanoTime() + longestWait.toNanos();
                for (; System.nanoTime() - deadline < 0; LockSupport.parkNanos(POLL_NANOS)) {
                    Worker spare = borrowSpare();
                    if (spare != null) {
                        return spare;
                    }
                }
            } finally {
                places.release();
            }
        }
        throw new Failure(
                ErrorCode.BUSY, "This function recently had to be killed, and no worker can be spared. Retry shortly.");
    }

    private synchronized boolean isKnown(String function) {
        return killers.contains(function.hashCode());
    }

    private @Nullable Worker borrowSpare() {
        if (!turn.tryLock()) {
            return null;
        }
        try {
            if (!pool.canSpareOne()) {
                return null;
            }
            Worker worker = pool.borrow();
            worker.enter(Worker.State.LENT_FOR_LONG);
            return worker;
        } finally {
            turn.unlock();
        }
    }
}
