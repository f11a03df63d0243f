package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.system.Deadlines;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One thread for each processor but the first, lent to whichever batch asks. Nothing ever waits for one. */
@Component
final class SpareThreads implements AutoCloseable {
    private final Semaphore free = new Semaphore(Runtime.getRuntime().availableProcessors() - 1);
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> Deadlines.daemon("lane", task));

    boolean isAnyFree() {
        return free.availablePermits() > 0;
    }

    /** Null if none is free. */
    @Nullable
    CompletableFuture<Void> tryRun(Runnable task) {
        return free.tryAcquire()
                ? CompletableFuture.runAsync(task, threads).whenComplete((none, failure) -> free.release())
                : null;
    }

    /** Throws what a task that has ended threw. */
    static void rethrow(CompletableFuture<Void> ended) {
        try {
            ended.join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof ApiException failure ? failure : wrapped;
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
