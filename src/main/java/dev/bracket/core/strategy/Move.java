package dev.bracket.core.strategy;

import org.jspecify.annotations.Nullable;

/** What a strategy wants next: one more evaluation, or to end the search. */
public sealed interface Move {

    /** Evaluate at x. Start points, scans and the second point of a step do not count as an iteration. */
    record Probe(double x, boolean startsIteration) implements Move {}

    /** Three points that should be a bracket. The driver checks them before it says so. */
    record Candidate(Trio points) implements Move {}

    /** No bracket. {@code place} is the limit reached, or the non-finite point that was in the way. */
    record Stop(Ending ending, @Nullable Sample place) implements Move {}
}
