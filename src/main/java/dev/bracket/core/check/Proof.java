package dev.bracket.core.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an attempt to prove a verdict. Only the {@link Checker} can make one that succeeded, or that has a
 * bound.
 */
public final class Proof {
    /** Why a proof failed, from the mildest reason to the most serious. */
    public enum Obstacle {
        /** A pole, a jump, a corner or an edge of the domain, a few doubles wide. */
        BREAK,
        ROUNDING,
        OVERFLOW,
        BUDGET,
        /** There is nothing that bounds could confirm. */
        NO_CLAIM
    }

    public record Stretch(Span span, Obstacle reason) {}

    private final @Nullable Obstacle obstacle;
    private final List<Stretch> undecided;
    private final double bound;

    Proof(@Nullable Obstacle obstacle, List<Stretch> undecided, double bound) {
        this.obstacle = obstacle;
        this.undecided = undecided;
        this.bound = bound;
    }

    public static Proof failed(Obstacle obstacle) {
        return new Proof(obstacle, List.of(), Double.NaN);
    }

    /** The same stretches and bound, for an answer that is not proven. */
    public Proof failing(Obstacle reason) {
        return new Proof(reason, undecided, bound);
    }

    /** Null if it is proven. */
    public @Nullable Obstacle obstacle() {
        return obstacle;
    }

    /** The stretches of a range that were left open, by x. */
    public List<Stretch> undecided() {
        return undecided;
    }

    /** f is nowhere lower in the range. Not finite if that is not known. */
    public double bound() {
        return bound;
    }
}
