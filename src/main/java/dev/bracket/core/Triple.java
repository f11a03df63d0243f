package dev.bracket.core;

/** Three points, in the order of travel or, for a bracket, by x. */
public record Triple(Point a, Point b, Point c) {
    /**
     * Whether x ascends strictly, all six numbers are finite, and the middle is no worse than either end and strictly
     * better than one.
     */
    public boolean brackets(Goal goal) {
        return goal.samples(this).isBracket();
    }

    boolean hasTie() {
        return Goal.MIN.samples(this).hasTie();
    }
}
