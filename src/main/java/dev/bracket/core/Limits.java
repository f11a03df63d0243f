package dev.bracket.core;

/** Where the function may be evaluated. An infinite limit is no limit. */
record Limits(double min, double max) {

    boolean contains(double x) {
        return min <= x && x <= max && Double.isFinite(x);
    }

    /** The nearest x that may be evaluated. */
    double clamp(double x) {
        return Line.clampToFinite(Math.max(min, Math.min(x, max)));
    }

    /** The last x that may be evaluated going left (-1) or right (+1). */
    double end(int direction) {
        return Line.clampToFinite(direction < 0 ? min : max);
    }

    boolean isLimit(double x) {
        return x == min || x == max;
    }

    boolean isTwoSided() {
        return Double.isFinite(min) && Double.isFinite(max);
    }
}
