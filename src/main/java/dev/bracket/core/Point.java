package dev.bracket.core;

/** An x and the function's value there. */
public record Point(double x, double fx) {

    /** Whether both numbers are finite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(fx);
    }

    /** NaN ranks above every number, so that it is never chosen as the lower point. */
    boolean isLowerThan(Point other) {
        return fx < other.fx || (Double.isNaN(other.fx) && !Double.isNaN(fx));
    }

    double distanceTo(Point other) {
        return Math.min(Math.abs(x - other.x), Double.MAX_VALUE);
    }
}
