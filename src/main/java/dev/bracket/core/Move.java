package dev.bracket.core;

import org.jspecify.annotations.Nullable;

/** What a strategy wants next: one more evaluation, or to end the search. */
sealed interface Move {

    /** Evaluate at x. Start points, scans and the second point of a step do not count as an iteration. */
    record Probe(double x, boolean startsIteration) implements Move {}

    /** Three points that should be a bracket. The driver checks them before it says so. */
    record Candidate(Triple points) implements Move {}

    /** No bracket. {@code place} is the limit reached, or the non-finite point that was in the way. */
    record Stop(Status status, @Nullable Point place) implements Move {}
}
