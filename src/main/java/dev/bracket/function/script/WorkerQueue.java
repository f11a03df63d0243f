package dev.bracket.function.script;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.function.script.Worker.State;
import dev.bracket.system.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The idle workers, and the one queue in which requests wait for them. There are as many turns as processors: quick
 * scripts gain nothing from more, and each further worker that they touch has to warm itself up.
 */
final class WorkerQueue {
    private final ReentrantLock lock = new ReentrantLock();
    private final Deque<Waiter> waiters = new ArrayDeque<>();

    /** Used from the front, so that work stays on the workers whose code is hottest. */
    private final Deque<Worker> idle = new ArrayDeque<>();

    private final Settings.Scripts settings;
    private final BooleanSupplier canSpareOne;
    private int turns = Math.max(2, Runtime.getRuntime().availableProcessors());

    private record Waiter(boolean quarantined, CompletableFuture<Worker> served) {}

    WorkerQueue(Settings.Scripts settings, BooleanSupplier canSpareOne) {
        this.settings = settings;
        this.canSpareOne = canSpareOne;
    }

    /**
     * A quarantined function lets others pass until a worker can be spared.
     *
     * @throws ApiException {@code busy}, if the queue is full or the wait too long
     */
    Worker take(boolean quarantined) {
        Waiter waiter = new Waiter(quarantined, new CompletableFuture<>());
        change(() -> waiters.add(waiter));
        if (!waiter.served().isDone() && hasRoom(quarantined)) {
            await(waiter);
        }
        if (waiter.served().isDone() || !locked(() -> waiters.remove(waiter))) {
            return waiter.served().join();
        }
        throw new ApiException(
                ErrorCode.BUSY,
                quarantined
                        ? "This function recently had to be killed, and no worker can be spared. Retry shortly."
                        : "All script workers are busy. Retry shortly, or send one batch.");
    }

    void offer(Worker worker, boolean warm) {
        change(() -> {
            turns += worker.endTurn() ? 1 : 0;
            worker.enter(State.IDLE);
            if (warm) {
                idle.addFirst(worker);
            } else {
                idle.addLast(worker);
            }
        });
    }

    void endTurn(Worker worker) {
        change(() -> turns += worker.endTurn() ? 1 : 0);
    }

    /** False if it is not idle. */
    boolean withdraw(Worker worker) {
        return locked(() -> idle.remove(worker));
    }

    int length() {
        return locked(waiters::size);
    }

    boolean lacksWorkers() {
        return locked(() -> idle.isEmpty() && !waiters.stream().allMatch(Waiter::quarantined));
    }

    /** Each idle worker adds a place, so that nobody is turned away while one is free. Quarantine gets half at most. */
    private boolean hasRoom(boolean quarantined) {
        return locked(() -> waiters.size() <= settings.queue() + idle.size()
                && (!quarantined
                        || waiters.stream().filter(Waiter::quarantined).count() <= (settings.queue() + 1) / 2));
    }

    private void await(Waiter waiter) {
        try {
            waiter.served().get(settings.queueTimeout().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException | ExecutionException unserved) {
            // The caller leaves the queue, unless it is served at this last moment.
        }
    }

    /** Makes a change, then serves whoever can now be served. */
    private void change(Runnable update) {
        locked(() -> {
            update.run();
            for (Iterator<Waiter> inOrder = waiters.iterator(); !idle.isEmpty() && inOrder.hasNext(); ) {
                Waiter waiter = inOrder.next();
                if (waiter.quarantined() ? canSpareOne.getAsBoolean() : turns > 0) {
                    inOrder.remove();
                    waiter.served().complete(lend(idle.removeFirst(), waiter.quarantined()));
                }
            }
            return true;
        });
    }

    private Worker lend(Worker worker, boolean forLong) {
        worker.enter(forLong ? State.LENT_FOR_LONG : State.LENT);
        if (!forLong) {
            turns--;
            worker.beginTurn();
        }
        return worker;
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
