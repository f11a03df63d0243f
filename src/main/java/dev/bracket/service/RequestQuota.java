package dev.bracket.service;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.api.Problem;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Holds one request to its limits on evaluations, traced points and memory. */
final class RequestQuota {

    /** Estimates of the heap used: a stored point with its place in a sorted map, and a search with its result. */
    private static final int BYTES_PER_POINT = 100;

    private static final int BYTES_PER_PROBLEM = 1000;

    /** The function's time limit covers neither the replay of histories nor the choice of points. */
    private static final Duration LONGEST_OWN_WORK = Duration.ofSeconds(30);

    private final long began = System.nanoTime();
    private final Settings.Requests limits;
    private final MemoryBudget.Account memory;

    private long ownNanos;
    private long evaluations;
    private long tracedPoints;

    RequestQuota(Settings.Requests limits, MemoryBudget.Account memory) {
        this.limits = limits;
        this.memory = memory;
    }

    void addProblems(int count) {
        memory.charge((long) count * BYTES_PER_PROBLEM);
    }

    /** {@code weight} is the search's {@link Target#weight}. */
    void addSearch(int weight, int entries, boolean traced) {
        if (entries > 0 && System.nanoTime() - began > LONGEST_OWN_WORK.toNanos()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "Replaying the histories takes over " + Units.text(LONGEST_OWN_WORK) + ". Split the batch.");
        }
        memory.charge((weight - 1L) * BYTES_PER_PROBLEM);
        add(entries, (long) weight * entries, traced ? entries : 0);
    }

    void addRound(List<RunningSearch> round) {
        int traced = 0;
        int weight = 0;
        for (RunningSearch run : round) {
            traced += run.isTraced() ? 1 : 0;
            weight += run.weight();
        }
        add(round.size(), weight, traced);
    }

    /** Counts time spent choosing points, and gives the error for the unfinished problems once that is too much. */
    Optional<Problem> addOwnTime(long nanos) {
        ownNanos += nanos;
        return ownNanos <= LONGEST_OWN_WORK.toNanos()
                ? Optional.empty()
                : Optional.of(Problem.of(
                        ErrorCode.TOO_LARGE,
                        "The service has spent over " + Units.text(LONGEST_OWN_WORK)
                                + " choosing points for this request."
                                + " Send the unfinished problems in another, or lower maxfun or scan."));
    }

    /** An error carries its trace unasked, for as long as the limit has room: that must not fail the request. */
    boolean admitErrorTrace(RunningSearch failed) {
        int points = failed.isTraced() ? 0 : failed.replayed() + failed.evaluated();
        boolean fits = tracedPoints + points <= limits.tracedPoints();
        tracedPoints += fits ? points : 0;
        return fits;
    }

    private void add(long count, long weight, long traced) {
        evaluations += count;
        tracedPoints += traced;
        if (evaluations > limits.evaluations()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "This request needs more than " + limits.evaluations()
                            + " evaluations. Split it, or lower maxfun or scan.");
        }
        if (tracedPoints > limits.tracedPoints()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "The answer would trace more than " + limits.tracedPoints()
                            + " points. Split the request, or turn trace off.");
        }
        memory.charge((weight + traced) * BYTES_PER_POINT);
    }
}
