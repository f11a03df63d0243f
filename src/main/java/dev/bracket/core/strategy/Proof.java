package dev.bracket.core.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What bounds have shown of a verdict.
 *
 * @param obstacle why it is not proven; null if it is
 * @param undecided the stretches of a range that were left open, by x
 */
public record Proof(@Nullable Obstacle obstacle, List<Stretch> undecided) {
    public static final Proof DONE = new Proof(null, List.of());

    public enum Obstacle {
        /** A pole, a jump or an edge of the domain, a few doubles wide. */
        BREAK,
        ROUNDING,
        OVERFLOW,
        BUDGET,
        /** There is nothing that bounds could confirm. */
        NO_CLAIM
    }

    public record Stretch(double from, double to, Obstacle reason) {}

    public static Proof failed(Obstacle obstacle) {
        return new Proof(obstacle, List.of());
    }
}
