package dev.bracket.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a search for an optimum ended. Immutable. Every value is the caller's own f(x), also for a maximum. */
public final class Result {
    private final Report report;

    Result(Report report) {
        this.report = report;
    }

    public Status status() {
        return report.optimumStatus();
    }

    /** Under {@link Status#UNBOUNDED}, why, if that is known. */
    public Optional<Cause> cause() {
        return report.cause();
    }

    /** The bracket, by x; present exactly when the status is {@link Status#BRACKETED}. */
    public Optional<Triple> bracket() {
        return triple(report.bracket());
    }

    /** The last three points evaluated, by x; empty if there were fewer. */
    public Optional<Triple> lastPoints() {
        return triple(report.lastPoints());
    }

    /** The best finite point evaluated; under {@link Status#BOUNDARY}, the limit. */
    public Optional<Point> best() {
        return report.best();
    }

    /** Present if refinement was asked for and the search converged. */
    public Optional<Refined> refined() {
        return report.refined();
    }

    /** With {@link #refined()}: the optimum lies within this distance of it, as far as the values of f can show. */
    public OptionalDouble refinedError() {
        return report.refinedError();
    }

    /** Under {@link Find#ALL}, every optimum that was found, by x. */
    public List<Located> optima() {
        return report.all();
    }

    /** Reasons to take the result with care. {@link #message()} ends with their texts. */
    public List<Warning> warnings() {
        return report.warnings();
    }

    /** The number of evaluations, with refinement and replayed history. */
    public int fncalls() {
        return report.fncalls();
    }

    /** The number of steps taken to bracket; start points, scanning and refinement are not counted. */
    public int iterations() {
        return report.iterations();
    }

    /** Every evaluation, in order. */
    public List<Point> trace() {
        return report.trace();
    }

    /** The outcome in words, with its numbers and, on failure, what to try. */
    public String message() {
        return report.message();
    }

    public Goal goal() {
        return report.orientation();
    }

    public Options options() {
        return report.options();
    }

    @Override
    public String toString() {
        return report.toString();
    }

    private static Optional<Triple> triple(List<Point> points) {
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(new Triple(points.get(0), points.get(1), points.get(2)));
    }
}
