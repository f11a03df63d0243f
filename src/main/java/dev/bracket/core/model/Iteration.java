package dev.bracket.core.model;

import java.util.function.Function;

/**
 * The inner loop of a solver, as a {@link Step}. The solver keeps its state in primitives and turns each value into the
 * next x. Whoever drives the search may call {@link #advance} directly, and then no step of the loop allocates anything.
 * A method that wants to see every evaluation resumes the step as usual, and gets the same points.
 */
public abstract class Iteration<T> implements Function<Sample, Step<T>> {
    /** What a solver gives in place of an x when its loop has ended. */
    public static final double END = Double.NaN;

    private boolean ended;

    /** Takes f at the x that was last asked for. Gives an x that has no sample yet, or {@link #END}. */
    protected abstract double nextAfter(double x, double fx);

    /** What follows once the loop has ended. */
    protected abstract Step<T> afterLoop();

    /** Begins the loop at this x, or skips it for {@link #END}. */
    protected final Step<T> loopFrom(double x) {
        ended = false;
        return Double.isNaN(x) ? afterLoop() : new Step.Ask<>(x, false, Step.Origin.GAP, Verdict::capped, this, this);
    }

    /** Gives the next x. After {@link #END}, the caller must resume the step with the same sample. */
    public final double advance(double x, double fx) {
        double next = nextAfter(x, fx);
        ended = Double.isNaN(next);
        return next;
    }

    @Override
    public final Step<T> apply(Sample sample) {
        return loopFrom(ended ? END : nextAfter(sample.x(), sample.fx()));
    }
}
