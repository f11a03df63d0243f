package dev.bracket.function.script;

import dev.bracket.function.script.worker.Wire;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** A worker process, and since when it has been lent out or idle. */
final class Worker {
    private final Process process;
    private final WorkerChannel channel;
    private final File yieldSignal;
    private final AtomicBoolean hasTurn = new AtomicBoolean();
    private volatile long since = System.nanoTime();
    private volatile State state = State.STARTING;

    enum State {
        STARTING,
        IDLE,
        LENT,
        /** Lent to a function that is expected to hold it until it is killed. */
        LENT_FOR_LONG
    }

    Worker(Process process, Path workingFolder) {
        this.yieldSignal = Wire.yieldSignal(workingFolder, process.pid());
        this.process = process;
        this.channel = new WorkerChannel(process.getInputStream(), process.getOutputStream());
    }

    WorkerChannel channel() {
        return channel;
    }

    void enter(State next) {
        since = System.nanoTime();
        state = next;
    }

    void beginTurn() {
        hasTurn.set(true);
    }

    /** True for the one caller that ends it. */
    boolean endTurn() {
        return hasTurn.getAndSet(false);
    }

    boolean is(State expected) {
        return state == expected;
    }

    boolean hasBeen(State expected, Duration atLeast) {
        return state == expected && System.nanoTime() - since >= atLeast.toNanos();
    }

    void askToYield() {
        try {
            yieldSignal.createNewFile();
        } catch (IOException unwritable) {
            // Others then wait for a spare, which is already starting.
        }
    }

    ProcessHandle process() {
        return process.toHandle();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Only signals: {@link Process#destroyForcibly} also closes the pipes, which can wait on a blocked writer. */
    void kill() {
        process.toHandle().destroyForcibly();
        yieldSignal.delete();
    }
}
