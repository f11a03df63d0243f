package dev.bracket.core.model;

/** Positions on the x axis, computed so that no intermediate overflow gives NaN. */
public final class Abscissas {
    public static final double PHI = (1 + Math.sqrt(5)) / 2;

    /** The shorter part of an interval cut in the golden ratio. */
    public static final double GOLDEN_CUT = 2 - PHI;

    /** Just short of half way, so that a periodic f cannot show the same value at every cut. */
    public static final double OFF_CENTRE = 0.47;

    private Abscissas() {}

    /** Past {@code to}, away from {@code from}; infinite if that leaves the doubles. */
    public static double extend(double from, double to) {
        return to + PHI * (to - from);
    }

    public static double partWay(double from, double to, double fraction) {
        double width = to - from;
        return Double.isFinite(width) ? from + fraction * width : from * (1 - fraction) + to * fraction;
    }

    public static double distance(double one, double other) {
return Math.min(Math.abs(one - other), Double.MAX_VALUE);
}

public static double midpoint(double one, double other) {
        return one / 2 + other / 2;
    }

    public static double geometricMean(double one, double other) {
        return Math.sqrt(one) * Math.sqrt(other);
    }

    public static boolean isBetween(double x, double one, double other) {
        return (one < x && x < other) || (other < x && x < one);
    }

    public static double clampToFinite(double x) {
        return Double.isInfinite(x) ? Math.copySign(Double.MAX_VALUE, x) : x;
    }
}
