package dev.bracket.core.check;

/** Rigorous bounds on f in exact arithmetic. Once the budget is spent they say nothing, and cost nothing. */
public interface Bounds {

    /** The same for −f, from the same budget. */
    Bounds negated();

    /** How many more calls of {@link #over} the budget allows. */
    long left();

    /** Bounds on f and on its derivatives up to this order, by plain interval arithmetic. */
    Enclosure over(double from, double to, int order);

    /**
     * Tighter and costlier bounds, up to the second derivative, from a Taylor expansion about a centre. The centre may be
     * a hole.
     */
    Enclosure about(double from, double to, double centre, boolean hole);

    /** Whether f is nowhere zero on a short stretch, shown by bounding it on each side of every pole and jump in it. */
    boolean avoidsZero(double from, double to);

    /** How far rounding can move the value that is computed at x. A bound can be far wider than that. */
    double rounding(double x);
}
