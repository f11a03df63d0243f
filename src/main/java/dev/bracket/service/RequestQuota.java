package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import java.time.Duration;
import java.util.List;

/** Holds one request to its limits on evaluations, traced points and memory. All its lanes share it. */
final class RequestQuota {
    /** Estimates of the heap used: by a stored point, by a search or its result, and by a table's row. */
    private static final int BYTES_PER_POINT = 100;

    static final int BYTES_PER_PROBLEM = 1000;
    static final int BYTES_PER_ROW = 600;
    static final int BYTES_PER_CELL = 40;

    private static final Duration LONGEST_REPLAY = Duration.ofSeconds(30);

    private final long began = System.nanoTime();
    private final Settings.Requests limits;
    private final MemoryBudget.Account memory;
    private long evaluations;
    private long tracedPoints;

    /** Memory that was charged for searches which have ended, and can serve others. */
    private long freed;

    RequestQuota(Settings.Requests limits, MemoryBudget.Account memory) {
        this.limits = limits;
        this.memory = memory;
    }

    /** {@code weight} is the search's {@link SearchKind#weight}. */
    void addPrior(int weight, int entries, boolean traced) {
        if (System.nanoTime() - began > LONGEST_REPLAY.toNanos()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "Replaying the histories takes over " + Units.text(LONGEST_REPLAY) + ". Split the batch.");
        }
        if (entries > 0) {
            add(entries, traced ? entries : 0, bytes(weight, entries));
        }
    }

    /** Counts the evaluation that each is about to ask for, so that none is paid for and then refused. */
    void addNext(List<RunningSearch> round) {
        addUpTo(round, 1);
    }

    /** Counts those that they have made since. */
    void addDone(List<RunningSearch> round) {
        addUpTo(round, 0);
    }

    private void addUpTo(List<RunningSearch> round, int ahead) {
        long count = 0;
        long traced = 0;
        long bytes = 0;
        for (RunningSearch run : round) {
            boolean fresh = run.replayed() + run.evaluated() == 0 && ahead > 0;
            int more = run.countUpTo(run.evaluated() + ahead);
            count += more;
            traced += run.isTraced() ? more : 0;
            bytes += bytes(run.weight(), more) - (fresh ? 0 : bytes(run.weight(), 0));
        }
        if (count > 0) {
            add(count, traced, bytes);
        }
    }

    synchronized boolean isOutOfEvaluations() {
        return evaluations > limits.evaluations();
    }

    int mostEvaluations() {
        return limits.evaluations();
    }

    /** What a search was charged for its points. */
    static long heldBy(RunningSearch ended) {
        return bytes(ended.weight(), ended.replayed() + ended.evaluated());
    }

    synchronized void free(long bytes) {
        freed += bytes;
    }

    /** The trace of an error is counted by {@link #withTraceIfRoom}, also if it was asked for. */
    synchronized void untrace(Problem error) {
        tracedPoints -= error.trace() == null ? 0 : error.trace().size();
    }

    /** An error carries its trace unasked, for as long as the limit has room: that must not fail the request. */
    synchronized Problem withTraceIfRoom(Problem error) {
        int points = error.trace() == null ? 0 : error.trace().size();
        boolean fits = tracedPoints + points <= limits.tracedPoints();
        tracedPoints += fits ? points : 0;
        return fits ? error : error.withoutTrace();
    }

    private static long bytes(int weight, int points) {
        return weight * (BYTES_PER_PROBLEM + (long) points * BYTES_PER_POINT);
    }

    private synchronized void add(long count, long traced, long bytes) {
        evaluations += count;
        tracedPoints += traced;
        if (evaluations > limits.evaluations()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "This request needs more than " + limits.evaluations()
                            + " evaluations. Split it, or lower maxfun or scan.");
        }
        if (tracedPoints > limits.tracedPoints()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "The answer would trace more than " + limits.tracedPoints()
                            + " points. Split the request, or turn trace off.");
        }
        long reused = Math.min(freed, bytes);
        freed -= reused;
        memory.charge(bytes - reused + traced * BYTES_PER_POINT);
    }
}
