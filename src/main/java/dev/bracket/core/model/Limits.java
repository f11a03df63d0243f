package dev.bracket.core.model;

/** Where the function may be evaluated. An infinite limit is no limit. */
public record Limits(double min, double max) {

    public boolean contains(double x) {
        return min <= x && x <= max && Double.isFinite(x);
    }

    /** The nearest x that may be evaluated. */
    public double clamp(double x) {
        return Abscissas.clampToFinite(Math.max(min, Math.min(x, max)));
    }

    /** The last x that may be evaluated going left (-1) or right (+1). */
    public double end(int direction) {
        return Abscissas.clampToFinite(direction < 0 ? min : max);
    }

    public boolean isLimit(double x) {
        return x == min || x == max;
    }

    public boolean isTwoSided() {
        return Double.isFinite(min) && Double.isFinite(max);
    }
}
