package dev.bracket.core;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.Auto;
import dev.bracket.core.classic.ParabolicWalk;
import dev.bracket.core.classic.ScmutilsWalk;
import dev.bracket.core.refine.Brent;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One search, as a stepper that never calls the function. It owns the caps, the trace and the final validity check for
 * every method. Deterministic, and not safe for use by several threads.
 *
 * <pre>{@code
 * Search search = new Search(Goal.MIN, Options.defaults());
 * while (!search.isDone()) {
 *     search.accept(f(search.nextX()));
 * }
 * Result result = search.result();
 * }</pre>
 */
public final class Search {
    private final Goal goal;
    private final Options options;

    /** Every evaluation, with values oriented so that lower is better. */
    private final List<Sample> trail = new ArrayList<>(12);

    private final Strategy strategy;
    private @Nullable Move ending;
    private @Nullable Brent refinement;
    private boolean done;
    private double nextX;
    private int iterations;

    public Search(Goal goal, Options options) {
        this.goal = goal;
        this.options = options;
        this.strategy = switch (options.method()) {
            case AUTO -> new Auto(options.plan(), trail);
            case PARABOLIC -> new ParabolicWalk(options.plan());
            case SCMUTILS -> new ScmutilsWalk(options.plan());
        };
        follow(strategy.start());
    }

    public boolean isDone() {
        return done;
    }

    /** Where to evaluate the function next. Always finite and inside the limits. */
    public double nextX() {
        requireRunning();
        return nextX;
    }

    /** Advances the search with the function's own value at {@link #nextX()}, which may be NaN or infinite. */
    public void accept(double fx) {
        requireRunning();
        Sample seen = new Sample(nextX, goal.orient(fx));
        trail.add(seen);
        if (refinement == null) {
            follow(strategy.after(seen));
        } else {
            refinement.accept(seen);
            refine(refinement);
        }
    }

    /**
     * Accepts evaluations that were made earlier.
     *
     * @throws HistoryMismatchException if one is not at the x that the search asks for
     */
    public void replay(List<Point> history) {
        int index = 0;
        for (Point entry : history) {
            if (done) {
                throw HistoryMismatchException.surplus(index);
            }
            if (entry.x() != nextX) {
                throw HistoryMismatchException.wrongX(index, entry.x(), nextX);
            }
            accept(entry.fx());
            index++;
        }
    }

    /** The evaluations so far, in order. */
    public List<Point> trace() {
        return trail.stream().map(goal::point).toList();
    }

    /** The outcome, once {@link #isDone()}. */
    public Result result() {
        if (!done || ending == null) {
            throw new IllegalStateException("The search has not ended: evaluate nextX() and call accept().");
        }
        return new Result(goal, options, trail, iterations, ending, refined(ending));
    }

    private void follow(Move move) {
        if (move instanceof Move.Probe probe) {
            request(probe);
        } else if (move instanceof Move.Candidate candidate) {
            verify(candidate.points().leftToRight());
        } else {
            end(move);
        }
    }

    private void request(Move.Probe probe) {
        if (!Double.isFinite(probe.x())) {
            end(new Move.Stop(Ending.UNBOUNDED, null));
        } else if (probe.startsIteration() && iterations >= options.maxiter()) {
            end(new Move.Stop(Ending.MAXITER, null));
        } else if (trail.size() >= options.maxfun()) {
            end(new Move.Stop(Ending.MAXFUN, null));
        } else {
            iterations += probe.startsIteration() ? 1 : 0;
            nextX = probe.x();
        }
    }

    private void verify(Trio points) {
        if (!points.isBracket()) {
            end(whyNoBracket(points));
        } else if (options.refine()) {
            ending = new Move.Candidate(points);
            refinement = new Brent(points, trail, options.plan());
            refine(refinement);
        } else {
            end(new Move.Candidate(points));
        }
    }

    private static Move whyNoBracket(Trio points) {
        return Stream.of(points.a(), points.b(), points.c())
                .filter(point -> !point.isFinite())
                .findFirst()
                .map(point -> new Move.Stop(Ending.NON_FINITE, point))
                .orElse(new Move.Stop(Ending.FLAT, null));
    }

    private void refine(Brent brent) {
        done = brent.isDone() || trail.size() >= options.maxfun();
        if (!done) {
            nextX = brent.nextX();
        }
    }

    private @Nullable Refined refined(Move last) {
        if (options.refine() && last instanceof Move.Stop stop && stop.ending() == Ending.BOUNDARY) {
            Point limit = goal.point(requireNonNull(stop.place()));
            return new Refined(limit.x(), limit.fx(), true);
        }
        return refinement == null
                ? null
                : new Refined(
                        refinement.best().x(), goal.orient(refinement.best().fx()), refinement.hasConverged());
    }

    private void end(Move last) {
        ending = last;
        done = true;
    }

    private void requireRunning() {
        if (done) {
            throw new IllegalStateException("The search has ended: call result().");
        }
    }
}
