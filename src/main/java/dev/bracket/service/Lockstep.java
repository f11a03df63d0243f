package dev.bracket.service;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.api.Problem;
import dev.bracket.objective.Objective;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Drives any number of searches to their end, in order. Each round asks the function for one value for each of the first
 * few that are unfinished, so that a request which runs out of time keeps the work that it has done.
 */
record Lockstep(Objective objective, RequestQuota quota, Meters meters) {
    /** Rounds are widened while they are quicker than this, and narrowed when they take over four times as long. */
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** A failure of the function as a whole ends every unfinished search with it, and is also returned. */
    Optional<Problem> drive(List<RunningSearch> runs, Runnable afterRound) {
        boolean whole = objective.widestRound() == Objective.WHOLE_ROUNDS;
        Iterator<RunningSearch> waiting = runs.iterator();
        List<RunningSearch> begun = new ArrayList<>();
        try {
            for (int width = whole ? runs.size() : 1; fill(begun, waiting, width); ) {
                long began = System.nanoTime();
                Optional<Problem> failure = play(begun.subList(0, Math.min(width, begun.size())));
                if (failure.isPresent()) {
                    failRest(runs, failure.get());
                    return failure;
                }
                long took = System.nanoTime() - began;
                afterRound.run();
                if (!whole) {
                    width = took < QUICK_NANOS
                            ? Math.min(2 * width, objective.widestRound())
                            : took > 4 * QUICK_NANOS ? (width + 1) / 2 : width;
                }
            }
            return Optional.empty();
        } finally {
            meters.countEvaluations(
                    runs.stream().mapToLong(RunningSearch::evaluated).sum());
        }
    }

    private boolean fill(List<RunningSearch> begun, Iterator<RunningSearch> waiting, int width) {
        begun.removeIf(run -> !run.isRunning());
        while (begun.size() < width && waiting.hasNext()) {
            RunningSearch next = waiting.next();
            if (next.replayed() == 0) {
                next.prove(objective);
            } else {
                // A history may bring a search to its proof at once.
                ownWork(() -> next.prove(objective));
            }
            if (next.isRunning()) {
                begun.add(next);
            }
        }
        return !begun.isEmpty();
    }

    /** The searches choose their next points only after the round, so that this time is not taken for the function's. */
    private Optional<Problem> play(List<RunningSearch> round) {
        quota.addRound(round);
        Problem failure = null;
        try {
            objective.evaluate(round);
        } catch (Failure whole) {
            failure = whole.problem();
        }
        Optional<Problem> tooLong = ownWork(() -> round.forEach(RunningSearch::advance));
        return failure == null ? tooLong : Optional.of(failure);
    }

    private Optional<Problem> ownWork(Runnable work) {
        boolean proving = objective.isProving();
        long began = System.nanoTime();
        work.run();
        long own = System.nanoTime() - began;
        objective.excuse(own);
        return quota.addOwnTime(proving ? 0 : own);
    }

    private static void failRest(List<RunningSearch> runs, Problem cause) {
        boolean anyFinished = runs.stream().anyMatch(run -> !run.isRunning());
        Problem problem = anyFinished && cause.code() == ErrorCode.SCRIPT_TIMEOUT
                ? cause.withAdvice("The earlier problems were finished: send the rest in another request.")
                : cause;
        runs.stream().filter(RunningSearch::isRunning).forEach(run -> run.fail(problem));
    }
}
