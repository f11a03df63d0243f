package dev.bracket.special;

import org.hipparchus.special.BesselJ;

/** The Bessel function of the first kind. */
final class Bessel {
    /** The library takes no larger x, and its time and memory grow with the order. */
    private static final double LARGEST = 1e4;

    /** Where the order's square is within so many times x, the terms for a large x shrink fast and hardly cancel. */
    private static final double SMALL_ORDER = 8;

    private static final int TERMS = 40;

    private Bessel() {}

    static double firstKind(double order, double x) {
        if (x < 0) {
            double sign = order == Math.rint(order) ? 1 - 2 * (order % 2) : Double.NaN;
            return sign * firstKind(order, -x);
        }
        if (!(order >= 0 && order <= LARGEST && x >= 0)) {
            return Double.NaN;
        }
        if (x > LARGEST) {
            return x == Double.POSITIVE_INFINITY ? 0 : order * order <= SMALL_ORDER * x ? farOut(order, x) : Double.NaN;
        }
        // BesselJ.value would throw where the result underflows.
        int whole = (int) order;
        return BesselJ.rjBesl(x, order - whole, whole + 1).getVals()[whole];
    }

    /** Hankel's expansion. Its phase is not subtracted from x, which would round it away. */
    private static double farOut(double order, double x) {
        double[] sums = {1, 0};
        double term = 1;
        for (int k = 1; k < TERMS; k++) {
            term *= (4 * order * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k) / x * (k % 2 == 0 ? -1 : 1);
            sums[k % 2] += term;
        }
        double phase = Math.PI * (order % 4 / 2 + 0.25);
        double cos = Math.cos(x) * Math.cos(phase) + Math.sin(x) * Math.sin(phase);
        double sin = Math.sin(x) * Math.cos(phase) - Math.cos(x) * Math.sin(phase);
        return Math.sqrt(2 / Math.PI / x) * (sums[0] * cos - sums[1] * sin);
    }
}
