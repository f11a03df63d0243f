package dev.bracket.core;

import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Trio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a search ended. Immutable. Every value is the caller's own f(x), also for a maximum. */
public final class Result {
    private final Goal goal;
    private final Options options;
    private final List<Sample> trail;
    private final int iterations;
    private final Move ending;
    private final @Nullable Refined refined;

    Result(Goal goal, Options options, List<Sample> trail, int iterations, Move ending, @Nullable Refined refined) {
        this.goal = goal;
        this.options = options;
        this.trail = trail;
        this.iterations = iterations;
        this.ending = ending;
        this.refined = refined;
    }

    public Status status() {
        return ending instanceof Move.Stop stop ? Status.valueOf(stop.ending().name()) : Status.BRACKETED;
    }

    /** The bracket, by x; present exactly when the status is {@link Status#BRACKETED}. */
    public Optional<Triple> bracket() {
        return ending instanceof Move.Candidate found ? Optional.of(goal.triple(found.points())) : Optional.empty();
    }

    /** The last three points evaluated, by x; empty if there were fewer. */
    public Optional<Triple> lastPoints() {
        if (trail.size() < 3) {
            return Optional.empty();
        }
        List<Sample> last = new ArrayList<>(trail.subList(trail.size() - 3, trail.size()));
        last.sort(Comparator.comparingDouble(Sample::x));
        return Optional.of(goal.triple(new Trio(last.get(0), last.get(1), last.get(2))));
    }

    /** The best finite point evaluated; under {@link Status#BOUNDARY}, the limit. */
    public Optional<Point> best() {
        if (status() == Status.BOUNDARY) {
            return place();
        }
        Sample best = null;
        for (Sample point : trail) {
            if (point.isFinite() && (best == null || point.fx() < best.fx())) {
                best = point;
            }
        }
        return Optional.ofNullable(best).map(goal::point);
    }

    /** Present if refinement was asked for and the search converged. */
    public Optional<Refined> refined() {
        return Optional.ofNullable(refined);
    }

    /** The number of evaluations, with refinement and replayed history. */
    public int fncalls() {
        return trail.size();
    }

    /** The number of steps taken to bracket; start points, scanning and refinement are not counted. */
    public int iterations() {
        return iterations;
    }

    /** Every evaluation, in order. */
    public List<Point> trace() {
        return trail.stream().map(goal::point).toList();
    }

    /** The outcome in words, with its numbers and, on failure, what to try. */
    public String message() {
        return new Message(this, goal, options).text();
    }

    public Goal goal() {
        return goal;
    }

    public Options options() {
        return options;
    }

    Optional<Point> place() {
        return ending instanceof Move.Stop stop
                ? Optional.ofNullable(stop.place()).map(goal::point)
                : Optional.empty();
    }

    @Override
    public String toString() {
        return status() + ": " + message();
    }
}
