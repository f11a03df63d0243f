package dev.bracket.function.formula.eval;

import dev.bracket.api.ApiException;
import dev.bracket.api.Problem;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Holds one request's formula to the time limit, and makes it take turns once it proves long. Counted work, in tree nodes, only
 * says when to look at the clock. Turns go by the time used, so a function that costs more than its count gains nothing.
 */
final class WorkMeter implements AutoCloseable {
    /** Some tens of microseconds. */
    private static final int BETWEEN_CHECKS = 20_000;

    /** A formula that needs less never waits. */
    private static final long SHORT_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

    private final CpuScheduler scheduler;

    private final Supplier<Problem> timeout;
    private final boolean guest;
    private long deadline;
    private int untilCheck = BETWEEN_CHECKS;
    private long began = System.nanoTime();
    private long usedNanos;

    /** When the time used was last brought up to date; 0 while the formula is not at work. */
    private long counted;

    private boolean joined;
    private boolean hasTurn;
    private long turnBegan;

    WorkMeter(CpuScheduler scheduler, long deadline, Supplier<Problem> timeout) {
        this(scheduler, deadline, timeout, false);
    }

    private WorkMeter(CpuScheduler scheduler, long deadline, Supplier<Problem> timeout, boolean guest) {
        this.guest = guest;
        this.scheduler = scheduler;
        this.deadline = deadline;
        this.timeout = timeout;
    }

    /** For a further thread of the same request. It takes turns as one that has worked as long, and no place in the queue. */
    WorkMeter guest() {
        WorkMeter other = new WorkMeter(scheduler, deadline, timeout, true);
        other.usedNanos = usedNanos;
        other.began = began;
        return other;
    }

    /** Its own, and those that no long formula is using. */
    int processors() {
        return Math.max(1, scheduler.free() + (hasTurn ? 1 : 0));
    }

    boolean isGuest() {
        return guest;
    }

    /** @throws ApiException if time is up, or too many formulas are waiting */
    void worked(int nodes) {
        untilCheck -= nodes;
        counted = counted == 0 ? System.nanoTime() : counted;
        if (untilCheck < 0) {
            check();
        }
    }

    /** The request is about to wait for something else, such as its client. */
    void pause() {
        countTime(0);
        if (hasTurn) {
            hasTurn = false;
            scheduler.giveBack();
        }
    }

    void extend(long nanos) {
        deadline += nanos;
    }

    Duration timeLeft() {
        return Duration.ofNanos(deadline - System.nanoTime());
    }

    private void check() {
        untilCheck = BETWEEN_CHECKS;
        long now = System.nanoTime();
        countTime(now);
        if (now - deadline >= 0) {
            throw new ApiException(timeout.get());
        }
        if (usedNanos < SHORT_NANOS || (hasTurn && now - turnBegan < TURN_NANOS)) {
            return;
        }
        if (!joined && !guest) {
            scheduler.join();
            joined = true;
        }
        pause();
        hasTurn = scheduler.take(usedNanos, began, deadline);
        if (!hasTurn) {
            throw new ApiException(timeout.get());
        }
        turnBegan = System.nanoTime();
        counted = turnBegan;
    }

    private void countTime(long from) {
        usedNanos += counted == 0 ? 0 : System.nanoTime() - counted;
        counted = from;
    }

    @Override
    public void close() {
        pause();
        if (joined) {
            joined = false;
            scheduler.leave();
        }
    }
}
