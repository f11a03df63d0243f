package dev.bracket.core.model;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The numbers from which x is chosen. Whatever the option {@code integer} changes about a method is asked of this class.
 * Its static methods place one x relative to others, so that no intermediate overflow gives NaN.
 */
public enum Abscissas {
    REAL,
    WHOLE;

    public static final double PHI = (1 + Math.sqrt(5)) / 2;

    /** The shorter part of an interval cut in the golden ratio. */
    public static final double GOLDEN_CUT = 2 - PHI;

    /** Just short of half way, so that a periodic f cannot show the same value at every cut. */
    public static final double OFF_CENTRE = 0.47;

    /** The nearest x of this kind. */
    public double snap(double x) {
        return this == WHOLE ? Math.rint(x) + 0.0 : x;
    }

    public boolean contains(double x) {
        return snap(x) == x;
    }

    /** The shortest step of at least this length that leads from one x of this kind to another. */
    public double stride(double length) {
        return this == WHOLE ? Math.ceil(length) : length;
    }

    /** The distance between neighbours, which among real numbers is 0. */
    public double spacing() {
        return this == WHOLE ? 1 : 0;
    }

    /** How finely x is to be resolved: to this tolerance among real numbers, and else down to neighbours. */
    public double resolution(double tolerance) {
        return this == WHOLE ? 1 : tolerance;
    }

    /** An allowance for what rounding, or the gaps between samples, may hide. Whole numbers are exact, and get none. */
    public double allowance(double amount) {
        return this == WHOLE ? 0 : amount;
    }

    /** Whether f can be looked at as closely as one likes, which interpolation and every diagnosis need. */
    public boolean areDense() {
        return this == REAL;
    }

    /** Every x strictly inside the limits if they are less than so many steps apart, and else the sample that is offered. */
    public DoubleStream allOr(Limits limits, int most, DoubleStream sample) {
        double width = limits.max() - limits.min();
        return this == WHOLE && width < most
                ? IntStream.range(1, (int) width).mapToDouble(i -> limits.min() + i)
                : sample;
    }

    /** One golden-ratio step past {@code to}, away from {@code from}. It is infinite if it overflows. */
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

    /** A whole number that is in the same order as the doubles are. */
    static long rankOf(double x) {
        long bits = Double.doubleToRawLongBits(x + 0.0);
        return bits ^ ((bits >> 63) >>> 1);
    }
}
