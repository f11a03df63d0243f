package dev.bracket.script;

import dev.bracket.api.Failure;
import dev.bracket.script.Worker.State;
import dev.bracket.system.Deadlines;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lends workers, one request each. A worker held by a slow script stops counting as ready, so a spare is already
 * warming up long before that script is killed.
 */
final class WorkerPool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerPool.class);
    private static final Duration TURN = Duration.ofMillis(100);
    private static final Duration SLOW = Duration.ofMillis(500);
    private static final Duration SPARE_LIFETIME = Duration.ofSeconds(60);
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    private static final Duration PAUSE_AFTER_FAILED_START = Duration.ofMillis(500);

    private final WorkerLauncher launcher;
    private final PoolSize size;
    private final WaitingLine line;
    private final Set<Worker> all = ConcurrentHashMap.newKeySet();

    /** Used from the front, so that work stays on the workers whose code is hottest. */
    private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();

    private final AtomicInteger starting = new AtomicInteger();
    private final AtomicLong lost = new AtomicLong();
    private final CompletableFuture<Boolean> jit = new CompletableFuture<>();
    private volatile boolean closed;

    WorkerPool(WorkerLauncher launcher, PoolSize size, Settings.Scripts settings) {
        this.launcher = launcher;
        this.size = size;
        this.line = new WaitingLine(settings);
    }

    /** @throws Failure {@code busy}, if the queue is full or no worker comes free in time */
    Worker borrow() {
        line.enter();
        Worker worker = idle.removeFirst();
        worker.enter(State.LENT);
        worker.beginTurn();
        if (worker.isAlive()) {
            return worker;
        }
        discard(worker);
        return borrow();
    }

    void giveBack(Worker worker) {
        boolean hadTurn = worker.endTurn();
        worker.enter(State.IDLE);
        idle.addFirst(worker);
        line.offerWorker();
        // Only now, so that the next in line gets this worker and not a cold one.
        if (hadTurn) {
            line.endTurn();
        }
    }

    void discard(Worker worker) {
        worker.kill();
        endTurn(worker);
        if (all.remove(worker)) {
            lost.incrementAndGet();
        }
    }

    /** Ends long turns, replaces dead workers, starts spares and stops those no longer needed. Called by one thread at a time. */
    void tend() {
        for (Worker worker : List.copyOf(all)) {
            if (worker.hasBeen(State.LENT, TURN) || worker.is(State.LENT_FOR_LONG)) {
                endTurn(worker);
            } else if (worker.hasBeen(State.STARTING, LONGEST_START)) {
                worker.kill();
            } else if (!worker.isAlive() && takeIdle(worker)) {
                discard(worker);
            } else if (available() > size.ready() && worker.hasBeen(State.IDLE, SPARE_LIFETIME) && takeIdle(worker)) {
                all.remove(worker);
                worker.kill();
            }
        }
        while (!closed && starting.get() + available() < size.ready() && starting.get() + running() < size.most()) {
            starting.incrementAndGet();
            Deadlines.daemon("worker-start", this::startWorker).start();
        }
    }

    private void endTurn(Worker worker) {
        if (worker.endTurn()) {
            line.endTurn();
        }
    }

    private boolean takeIdle(Worker worker) {
        if (!worker.is(State.IDLE) || !line.withdrawWorker()) {
            return false;
        }
        if (idle.remove(worker)) {
            return true;
        }
        line.offerWorker();
        return false;
    }

    private void startWorker() {
        Worker worker = null;
        try {
            worker = new Worker(launcher.launch());
            all.add(worker);
            if (closed) {
                worker.kill();
            }
            boolean compiles = worker.channel().awaitReady();
            worker.enter(State.IDLE);
            idle.addLast(worker);
            line.offerWorker();
            jit.complete(compiles);
        } catch (IOException | RuntimeException failure) {
            if (worker != null) {
                discard(worker);
            }
            if (!closed) {
                LOG.error("A script worker did not start: {}", failure.toString());
                LockSupport.parkNanos(PAUSE_AFTER_FAILED_START.toNanos());
            }
            jit.completeExceptionally(failure);
        } finally {
            starting.decrementAndGet();
        }
    }

    /** Waits for the first workers, and says whether they compile scripts. */
    boolean awaitStart() {
        boolean compiles = jit.join();
        while (starting.get() > 0 && running() < size.ready()) {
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

    long lost() {
        return lost.get();
    }

    boolean canSpareOne() {
        return size.ready() == 1 || available() > 1;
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
