package dev.bracket.core;

/** Three points, in the order of travel or, for a bracket, by x. */
public record Triple(Point a, Point b, Point c) {

    /**
     * The one validity check: x ascends strictly, all six numbers are finite, and the middle is no worse than either
     * end and strictly better than one.
     */
    public boolean brackets(Goal goal) {
        double left = goal.orient(a.fx());
        double middle = goal.orient(b.fx());
        double right = goal.orient(c.fx());
        boolean finite = a.isFinite() && b.isFinite() && c.isFinite();
        boolean ordered = a.x() < b.x() && b.x() < c.x();
        return finite && ordered && middle <= left && middle <= right && (middle < left || middle < right);
    }

    Triple leftToRight() {
        return a.x() <= c.x() ? this : new Triple(c, b, a);
    }

    boolean hasTie() {
        return a.fx() == b.fx() || b.fx() == c.fx();
    }
}
