package dev.bracket.core;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How a search ended. Immutable. Every value is the caller's own f(x), also for a maximum. */
public final class Result {
    private final Goal goal;
    private final Options options;
    private final List<Sample> trail;
    private final int iterations;
    private final Verdict verdict;
    private final List<Warning> added;

    Result(Goal goal, Options options, List<Sample> trail, int iterations, Verdict verdict, List<Warning> added) {
        this.goal = goal;
        this.options = options;
        this.trail = trail;
        this.iterations = iterations;
        this.verdict = verdict;
        this.added = added;
    }

    public Status status() {
        return cause().isPresent()
                ? Status.UNBOUNDED
                : Status.valueOf(verdict.ending().name());
    }

    /** Under {@link Status#UNBOUNDED}, why, if that is known. */
    public Optional<Cause> cause() {
        return switch (verdict.ending()) {
            case POLE -> Optional.of(Cause.POLE);
            case ASYMPTOTE -> Optional.of(Cause.ASYMPTOTE);
            default -> Optional.empty();
        };
    }

    /** The bracket, by x; present exactly when the status is {@link Status#BRACKETED}. */
    public Optional<Triple> bracket() {
        return Optional.ofNullable(verdict.bracket()).map(goal::triple);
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
        return Optional.ofNullable(verdict.estimate())
                .map(at -> new Refined(at.point().x(), goal.orient(at.point().fx()), at.converged()));
    }

    /** With {@link #refined()}: the optimum lies within this distance of it, as far as the values of f can show. */
    public OptionalDouble refinedError() {
        Estimate estimate = verdict.estimate();
        return estimate == null ? OptionalDouble.empty() : OptionalDouble.of(estimate.error());
    }

    /** Reasons to take the result with care. {@link #message()} ends with their texts. */
    public List<Warning> warnings() {
        Caveat caveat = verdict.caveat();
        return caveat == null
                ? added
                : Stream.concat(Stream.of(new Message(this).warning(caveat)), added.stream())
                        .toList();
    }

    /** This result with one more warning, from whoever evaluated the function. */
    public Result withWarning(Warning warning) {
        return new Result(
                goal,
                options,
                trail,
                iterations,
                verdict,
                Stream.concat(added.stream(), Stream.of(warning)).toList());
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
        return goal.points(trail);
    }

    /** The outcome in words, with its numbers and, on failure, what to try. */
    public String message() {
        String text = new Message(this).text();
        for (Warning warning : warnings()) {
            text += " " + warning.message();
        }
        return text;
    }

    public Goal goal() {
        return goal;
    }

    public Options options() {
        return options;
    }

    Optional<Point> place() {
        return Optional.ofNullable(verdict.place()).map(goal::point);
    }

    @Override
    public String toString() {
        return status() + ": " + message();
    }

    boolean isLevel() {
        return verdict.caveat() instanceof Caveat.Level;
    }
}
