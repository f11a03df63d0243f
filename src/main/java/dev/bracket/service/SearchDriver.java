package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.function.Objective;
import dev.bracket.system.Units;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Drives searches to their end on one thread, in order. Each round asks the function for one value for each of the first
 * few that are unfinished, so that a request which runs out of time keeps the work that it has done.
 */
final class SearchDriver {
    /** Rounds are widened while they are quicker than this, and narrowed when they take over four times as long. */
    private static final long QUICK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** The function's time limit covers neither the replay of histories nor the choice of points. */
    private static final Duration LONGEST_OWN_WORK = Duration.ofSeconds(30);

    /** A search that runs on by itself stays in the processor's cache. Limits are applied after at most so many values. */
    private static final int MOST_AT_ONCE = 32;

    private final Objective objective;
    private final FunctionWarnings warnings;
    private final RequestQuota quota;
    private final Work work;
    private final List<RunningSearch> begun = new ArrayList<>();
    private long ownNanos;

    /** Where searches come from, and where they go. */
    interface Work {
        /** Null if there is no other. */
        @Nullable
        RunningSearch take();

        /** Says whether its memory is free again, as it is unless the answer keeps its points or lists. */
        boolean finish(RunningSearch ended);

        /** Called after each round. */
        boolean mayGoOn();
    }

    SearchDriver(Objective objective, FunctionWarnings warnings, RequestQuota quota, Work work) {
        this.warnings = warnings;
        this.objective = objective;
        this.quota = quota;
        this.work = work;
    }

    /** Gives the failure of the function as a whole, if that stopped it. */
    Optional<Problem> drive() {
        boolean whole = objective.widestRound() == Objective.WHOLE_ROUNDS;
        int width = whole ? Integer.MAX_VALUE : 1;
        Problem failure = fill(width);
        while (failure == null && !begun.isEmpty()) {
            long began = System.nanoTime();
            List<RunningSearch> round = begun.subList(0, Math.min(width, begun.size()));
            failure = playWithinQuota(
                    round.stream().filter(RunningSearch::wantsValue).toList());
            failure = failure == null ? differentiate(round) : failure;
            long took = System.nanoTime() - began;
            if (failure != null || !work.mayGoOn()) {
                break;
            }
            if (!whole) {
                width = took < QUICK_NANOS
                        ? Math.min(2 * width, objective.widestRound())
                        : took > 4 * QUICK_NANOS ? (width + 1) / 2 : width;
            }
            failure = fill(width);
        }
        return Optional.ofNullable(failure);
    }

    /** The searches that were taken and not handed back. */
    List<RunningSearch> left() {
        return begun;
    }

    /** A history may bring a search to its end or its proof at once, so this is work too. */
    private @Nullable Problem fill(int width) {
        boolean proving = objective.isProving();
        long began = System.nanoTime();
        int kept = 0;
        long freed = 0;
        for (RunningSearch run : begun) {
            if (run.isRunning()) {
                begun.set(kept++, run);
            } else {
                freed += work.finish(run) ? RequestQuota.heldBy(run) : 0;
            }
        }
        begun.subList(kept, begun.size()).clear();
        quota.free(freed);
        for (RunningSearch next; begun.size() < width && (next = work.take()) != null; ) {
            next.prove(objective);
            if (next.isRunning()) {
                begun.add(next);
            } else {
                work.finish(next);
            }
        }
        return spent(began, proving);
    }

    /** The cap on evaluations stops the work like a time limit, so that what is finished can be kept. */
    private @Nullable Problem playWithinQuota(List<RunningSearch> round) {
        try {
            return play(round);
        } catch (ApiException overLimit) {
            if (!quota.isOutOfEvaluations()) {
                throw overLimit;
            }
            return overLimit.problem();
        }
    }

    /** The searches choose their next points only after the round, so that this time is not taken for the function's. */
    private @Nullable Problem play(List<RunningSearch> round) {
        quota.addNext(round);
        Problem failure = null;
        try {
            objective.evaluate(round);
        } catch (ApiException whole) {
            failure = whole.problem();
        }
        boolean proving = objective.isProving();
        long began = System.nanoTime();
        for (RunningSearch run : round) {
            run.advance();
            for (int i = 0; i < MOST_AT_ONCE && run.wantsValue() && objective.answerAtOnce(run); i++) {
                run.advance();
            }
        }
        Problem tooLong = spent(began, proving);
        quota.addDone(round);
        return failure == null ? tooLong : failure;
    }

    /** This is on the function's clock. */
    private @Nullable Problem differentiate(List<RunningSearch> round) {
        try {
            round.forEach(run -> run.differentiate(objective, warnings));
            return null;
        } catch (ApiException whole) {
            return whole.problem();
        }
    }

    /** Counts the service's own time, and gives the error for the unfinished problems once that is too much. */
    private @Nullable Problem spent(long began, boolean proving) {
        long own = System.nanoTime() - began;
        objective.extendDeadline(own);
        ownNanos += proving ? 0 : own;
        return ownNanos <= LONGEST_OWN_WORK.toNanos()
                ? null
                : Problem.of(
                        ErrorCode.TOO_LARGE,
                        "The service has spent over " + Units.text(LONGEST_OWN_WORK)
                                + " choosing points for this request."
                                + " Send the unfinished problems in another, or lower maxfun or scan.");
    }
}
