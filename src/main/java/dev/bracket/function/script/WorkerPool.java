package dev.bracket.function.script;

import dev.bracket.function.script.Worker.State;
import dev.bracket.system.Deadlines;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lends workers, one request each. It rests with few, and grows when a script waits or is slow. A worker held by a slow script
 * stops counting as ready, so a spare is already warming up long before that script is killed.
 */
final class WorkerPool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerPool.class);
    private static final Duration TURN = Duration.ofMillis(100);
    private static final Duration SLOW = Duration.ofMillis(500);
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    private static final Duration PAUSE_AFTER_FAILED_START = Duration.ofMillis(500);
    private static final int FIRST_STARTS = 3;

    /**
     * A starting JVM keeps two processors busy, so more at once would make the first spare late. Once there is one, the
     * rest start together: one at a time cannot keep up with the workers that runaway scripts cost.
     */
    private static final int FIRST_STARTS_AT_ONCE =
            Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

    private final Launcher launcher;
    private final PoolSize size;
    private final Duration idleLifetime;
    private final WorkerQueue line;
    private final Set<Worker> all = ConcurrentHashMap.newKeySet();
    private final AtomicInteger starting = new AtomicInteger();
    private final AtomicLong lost = new AtomicLong();
    private final AtomicInteger failedStarts = new AtomicInteger();
    private final CompletableFuture<Boolean> jit = new CompletableFuture<>();
    private volatile long inDemandUntil = System.nanoTime();
    private volatile boolean closed;
    private long wanted;

    interface Launcher {
        Worker launch() throws IOException;
    }

    WorkerPool(Launcher launcher, PoolSize size, Settings.Scripts settings) {
        this.launcher = launcher;
        this.size = size;
        this.idleLifetime = settings.idleTimeout();
        this.line = new WorkerQueue(settings, () -> size.ready() == 1 || available() > 1);
    }

    /** @throws Failure {@code busy}, if the queue is full or no worker comes free in time */
    Worker borrow(boolean quarantined) {
        inDemandUntil = System.nanoTime() + idleLifetime.toNanos();
        Worker worker = line.take(quarantined);
        if (worker.isAlive()) {
            return worker;
        }
        discard(worker);
        return borrow(quarantined);
    }

    void giveBack(Worker worker) {
        line.offer(worker, true);
    }

    void discard(Worker worker) {
        worker.kill();
        if (all.remove(worker)) {
            lost.incrementAndGet();
        }
        line.endTurn(worker);
    }

    /** Ends long turns, replaces dead workers, starts spares and stops those no longer needed. Called by one thread at a time. */
    void tend() {
        long lacking = Math.max(
                line.lacksWorkers() ? line.length() : 0,
                count(worker -> worker.hasBeen(State.LENT, SLOW) || worker.is(State.LENT_FOR_LONG)));
        if (lacking > 0) {
            wanted = Math.max(wanted, Math.min(size.ready(), available() + lacking));
        }
        wanted = System.nanoTime() - inDemandUntil < 0 ? Math.max(wanted, size.resting()) : size.resting();
        for (Worker worker : List.copyOf(all)) {
            if (worker.hasBeen(State.LENT, TURN)) {
                endLongTurn(worker);
            } else if (worker.hasBeen(State.STARTING, LONGEST_START)) {
                worker.kill();
            } else if (!worker.isAlive() && line.withdraw(worker)) {
                discard(worker);
            } else if (available() > wanted && worker.hasBeen(State.IDLE, idleLifetime) && line.withdraw(worker)) {
                all.remove(worker);
                worker.kill();
            }
        }
        grow();
    }

    private void grow() {
        while (!closed
                && (running() > 1 || starting.get() < FIRST_STARTS_AT_ONCE)
                && starting.get() + available() < wanted
                && starting.get() + running() < size.most()) {
            starting.incrementAndGet();
            Deadlines.daemon("worker-start", this::startWorker).start();
        }
    }

    /** A worker takes seconds to start. While the pool is still short of them, a slow script makes way for others. */
    private void endLongTurn(Worker worker) {
        line.endTurn(worker);
        if (worker.hasBeen(State.LENT, SLOW) && running() < size.ready() && line.lacksWorkers()) {
            worker.askToYield();
        }
    }

    private void startWorker() {
        Worker worker = null;
        try {
            worker = launcher.launch();
            all.add(worker);
            if (closed) {
                worker.kill();
            }
            boolean compiles = worker.channel().awaitReady();
            line.offer(worker, false);
            jit.complete(compiles);
        } catch (IOException | RuntimeException failure) {
            if (worker != null) {
                discard(worker);
            }
            if (!closed) {
                LOG.error("A script worker did not start: {}", failure.toString());
                LockSupport.parkNanos(PAUSE_AFTER_FAILED_START.toNanos());
            }
            if (closed || failedStarts.incrementAndGet() >= FIRST_STARTS) {
                jit.completeExceptionally(failure);
            }
        } finally {
            starting.decrementAndGet();
        }
    }

    /** Waits for the first workers, and says whether they compile scripts. Fails if none of the first few starts. */
    boolean awaitStart() {
        boolean compiles = jit.join();
        while (!closed && running() < size.resting() && failedStarts.get() < FIRST_STARTS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        return compiles;
    }

    boolean compiles() {
        return jit.join();
    }

    long running() {
        return count(worker -> !worker.is(State.STARTING) && worker.isAlive());
    }

    long busy() {
        return count(worker -> worker.is(State.LENT) || worker.is(State.LENT_FOR_LONG));
    }

    int waiting() {
        return line.length();
    }

    List<ProcessHandle> processes() {
        return all.stream().map(Worker::process).toList();
    }

    long lost() {
        return lost.get();
    }

    private long available() {
        return count(worker -> worker.is(State.IDLE) || (worker.is(State.LENT) && !worker.hasBeen(State.LENT, SLOW)));
    }

    private long count(Predicate<Worker> test) {
        return all.stream().filter(test).count();
    }

    @Override
    public void close() {
        closed = true;
        all.forEach(Worker::kill);
    }
}
