package dev.bracket.core.check;

/** Rigorous bounds on f in exact arithmetic. Once the budget is spent they say nothing, and cost nothing. */
public interface Bounds {

    /** The same for −f, from the same budget. */
    Bounds negated();

    /** How many more plain bounds the budget allows. */
    long left();

    /** Plain bounds on f and its derivatives up to this order. */
    Enclosure over(double from, double to, int order);

    /** Tighter and dearer ones, up to the second derivative, from an expansion about a centre that may be a hole. */
    Enclosure about(double from, double to, double centre, boolean hole);

    /** How far rounding can move the value that is computed at x. A bound can be far wider than that. */
    double rounding(double x);
}
