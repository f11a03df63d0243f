package dev.bracket.service;

import dev.bracket.api.Failure;
import dev.bracket.api.Problem;
import dev.bracket.objective.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Drives any number of searches to their end, asking the function once per round for all that are still running. */
record Lockstep(Objective objective, RequestQuota quota, Meters meters) {

    /** A failure of the function as a whole ends every running search with it, and is also returned. */
    Optional<Problem> drive(List<RunningSearch> runs, Runnable afterRound) {
        List<RunningSearch> running = new ArrayList<>(runs);
        try {
            for (dropEnded(running); !running.isEmpty(); dropEnded(running)) {
                quota.addRound(running);
                try {
                    objective.evaluate(running);
                } catch (Failure failure) {
                    dropEnded(running);
                    running.forEach(run -> run.fail(failure.problem()));
                    return Optional.of(failure.problem());
                }
                afterRound.run();
            }
            return Optional.empty();
        } finally {
            meters.countEvaluations(
                    runs.stream().mapToLong(RunningSearch::evaluated).sum());
        }
    }

    private static void dropEnded(List<RunningSearch> running) {
        running.removeIf(run -> !run.isRunning());
    }
}
