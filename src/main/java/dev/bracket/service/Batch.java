package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.function.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the problems of one request. A formula's are shared out among lanes, each a {@link SearchDriver} on a thread of its own.
 * A search is dropped as soon as it has ended, and only what the answer needs of it is kept.
 */
final class Batch {
    /** A batch that is done sooner would gain nothing from another thread. */
    private static final long ALONE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** A lane takes ever more problems at once, so that lanes with many quick ones write to different parts of memory. */
    private static final int LONGEST_BLOCK = 32;

    private final BatchProblems problems;
    private final RequestQuota quota;
    private final Meters meters;
    private final Supplier<FunctionWarnings> newWarnings;
    private final OutcomeSink outcomes;
    private final @Nullable Problem[] errors;
    private final AtomicInteger next = new AtomicInteger();
    private volatile boolean stopped;

    Batch(
            BatchProblems problems,
            RequestQuota quota,
            Meters meters,
            Supplier<FunctionWarnings> newWarnings,
            OutcomeSink outcomes) {
        this.problems = problems;
        this.quota = quota;
        this.meters = meters;
        this.newWarnings = newWarnings;
        this.outcomes = outcomes;
        this.errors = new Problem[problems.size()];
    }

    void run(Objective objective, SpareThreads spares) {
        FirstLane first = new FirstLane(objective, spares);
        try {
            first.run();
        } finally {
            first.running.forEach(lane -> lane.exceptionally(failure -> null).join());
            meters.countEvaluations(
                    first.lanes.stream().mapToLong(Lane::evaluated).sum());
        }
        first.running.forEach(SpareThreads::rethrow);
        first.lanes.stream()
                .flatMap(lane -> lane.failure.stream())
                .findFirst()
                .ifPresent(failure -> failRest(first.lanes, failure));
        // In order, since the earlier errors have the first claim to room for a trace.
        for (int index = 0; index < errors.length; index++) {
            Problem error = errors[index];
            if (error != null) {
                meters.countError(error.code());
                outcomes.error(index, quota.withTraceIfRoom(error));
            }
        }
    }

    /** If the function fails as a whole before giving any value, there is nothing to keep and the request fails. */
    private void failRest(List<Lane> lanes, Problem cause) {
        boolean anyFinished = lanes.stream()
                .anyMatch(
                        lane -> lane.anyFinished || !lane.driver.left().stream().allMatch(RunningSearch::isRunning));
        boolean capped = quota.isOutOfEvaluations();
        if (lanes.stream().allMatch(lane -> lane.evaluated() == 0)
                || (capped && !(anyFinished && outcomes.isTable()))) {
            throw new ApiException(cause);
        }
        Problem problem =
                anyFinished && (capped || cause.code() == ErrorCode.SCRIPT_TIMEOUT) ? unfinished(cause) : cause;
        for (Lane lane : lanes) {
            Stream<RunningSearch> waiting = Stream.generate(lane::take).takeWhile(Objects::nonNull);
            Stream.concat(lane.driver.left().stream(), waiting).forEach(run -> {
                if (run.isRunning()) {
                    run.fail(problem);
                }
                lane.finish(run);
            });
        }
    }

    /** A table has no trace to resume from, so its rows get other advice than a search does. */
    private Problem unfinished(Problem cause) {
        if (!outcomes.isTable()) {
            return cause.withAdvice("The earlier problems were finished: send the rest in another request.");
        }
        String limit =
                quota.isOutOfEvaluations() ? "limit of " + quota.mostEvaluations() + " evaluations" : "time limit";
        return Problem.of(
                cause.code(),
                "The table reached the " + limit
                        + " for one request before this row was finished. Send the unfinished rows in another request.");
    }

    private class Lane implements SearchDriver.Work {
        final SearchDriver driver;
        final FunctionWarnings warnings = newWarnings.get();
        Optional<Problem> failure = Optional.empty();
        boolean anyFinished;
        private long evaluatedByFinished;
        private int taken;
        private int own;
        private int ownEnd;

        Lane(Objective objective) {
            driver = new SearchDriver(objective, warnings, quota, this);
        }

        void run() {
            boolean ended = false;
            try {
                failure = driver.drive();
                ended = failure.isEmpty();
            } finally {
                if (!ended) {
                    stopped = true;
                }
            }
        }

        long evaluated() {
            return evaluatedByFinished
                    + driver.left().stream().mapToLong(RunningSearch::evaluated).sum();
        }

        @Override
        public @Nullable RunningSearch take() {
            for (int index = nextIndex(); index < errors.length; index = nextIndex()) {
                try {
                    return problems.start(index);
                } catch (ApiException invalid) {
                    errors[index] = invalid.problem();
                }
            }
            return null;
        }

        private int nextIndex() {
            if (own == ownEnd) {
                int block = 1 + Math.min(LONGEST_BLOCK, taken++ / LONGEST_BLOCK);
                own = next.getAndAdd(block);
                ownEnd = own + block;
            }
            return own++;
        }

        @Override
        public boolean finish(RunningSearch run) {
            anyFinished = true;
            evaluatedByFinished += run.evaluated();
            Problem error = run.error(warnings);
            if (error == null) {
                outcomes.result(run.problem(), run.finding(meters.counted(run.result(warnings)), null));
                return !run.isListing() || outcomes.isTable();
            }
            errors[run.problem()] = error;
            if (run.isTraced()) {
                quota.untrace(error);
            }
            return false;
        }

        @Override
        public boolean mayGoOn() {
            return !stopped;
        }
    }

    /** The request's own thread, which takes on others whenever some are spare. */
    private final class FirstLane extends Lane {
        private final List<Lane> lanes = new ArrayList<>();
        private final List<CompletableFuture<Void>> running = new ArrayList<>();
        private final long began = System.nanoTime();
        private final Objective objective;
        private final SpareThreads spares;

        FirstLane(Objective objective, SpareThreads spares) {
            super(objective);
            this.objective = objective;
            this.spares = spares;
            lanes.add(this);
        }

        @Override
        public boolean mayGoOn() {
            while (spares.isAnyFree()
                    && next.get() < errors.length
                    && System.nanoTime() - began > ALONE_NANOS
                    && !stopped) {
                if (!objective.twin().map(this::startLane).orElse(false)) {
                    break;
                }
            }
            return !stopped;
        }

        /** False if another batch has just taken the spare thread. */
        private boolean startLane(Objective twin) {
            Lane lane = new Lane(twin);
            CompletableFuture<Void> started = spares.tryRun(() -> {
                try (twin) {
                    lane.run();
                }
            });
            if (started != null) {
                lanes.add(lane);
                running.add(started);
            }
            return started != null;
        }
    }
}
