package dev.bracket.core.strategy;

import java.util.OptionalDouble;
import java.util.function.Supplier;

/** What a strategy wants next: one more evaluation, or to end the search. */
public sealed interface Move permits Move.Probe, Verdict {
    /** Evaluate at x. Start points, scans, refinement and the second point of a step do not count as an iteration. */
    record Probe(double x, boolean startsIteration) implements Move {}

    /** An evaluation that is no iteration. */
    static Probe look(double x) {
        return new Probe(x, false);
    }

    static Move lookOrElse(OptionalDouble x, Supplier<Move> otherwise) {
        return x.isPresent() ? look(x.getAsDouble()) : otherwise.get();
    }
}
