package dev.bracket.core;

/** An x and the function's value there. */
public record Point(double x, double fx) {

    /** Whether both numbers are finite. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(fx);
    }
}
