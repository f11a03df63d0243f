package dev.bracket.function.special;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Gamma;
import org.hipparchus.special.BesselJ;

/** The Bessel functions. The library has only the first kind. */
final class Bessel {
    /** The library takes no larger x, and its time and memory grow with the order. */
    private static final double LARGEST = 1e4;

    /** Where the order's square is within so many times x, the terms for a large x shrink fast and hardly cancel. */
    private static final double SMALL_ORDER = 8;

    private static final int TERMS = 40;

    /** The highest order of the other kinds. From twice that x, the modified ones leave the doubles. */
    private static final double HIGHEST = 1000;

    /** From here on, those terms give a low order every digit. */
    private static final double FAR = 25;

    private Bessel() {}

    static double firstKind(double order, double x) {
        if (x < 0) {
            return reflection(order) * firstKind(order, -x);
        }
        if (order < 0) {
            return turned(-order, firstKind(-order, x), () -> -secondKind(-order, x));
        }
        if (!(order >= 0 && order <= LARGEST && x >= 0)) {
            return Double.NaN;
        }
        if (x > LARGEST) {
            return x == Double.POSITIVE_INFINITY
                    ? 0
                    : order * order <= SMALL_ORDER * x ? farOut(order, x, false) : Double.NaN;
        }
        // BesselJ.value would throw where the result underflows.
        int whole = (int) order;
        return BesselJ.rjBesl(x, order - whole, whole + 1).getVals()[whole];
    }

    /** Hankel's expansion. Its phase is not subtracted from x, which would round it away. */
    private static double farOut(double order, double x, boolean second) {
        double[] sums = {1, 0};
        double term = 1;
        for (int k = 1; k < TERMS; k++) {
            term *= (4 * order * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k) / x * (k % 2 == 0 ? -1 : 1);
            sums[k % 2] += term;
        }
        double phase = Math.PI * (order % 4 / 2 + 0.25);
        double cos = Math.cos(x) * Math.cos(phase) + Math.sin(x) * Math.sin(phase);
        double sin = Math.sin(x) * Math.cos(phase) - Math.cos(x) * Math.sin(phase);
        return Math.sqrt(2 / Math.PI / x) * (second ? sums[0] * sin + sums[1] * cos : sums[0] * cos - sums[1] * sin);
    }

    /** From the two lowest orders with the same fraction, by the recurrence, which is stable upward. */
    static double secondKind(double order, double x) {
        if (order < 0) {
            return turned(-order, secondKind(-order, x), () -> firstKind(-order, x));
        }
        if (!(order >= 0 && order <= HIGHEST && x > 0 && Double.isFinite(x))) {
            return order >= 0 && x == 0
                    ? Double.NEGATIVE_INFINITY
                    : order >= 0 && x == Double.POSITIVE_INFINITY ? 0 : Double.NaN;
        }
        double below = lowSecondKind(order % 1, x);
        double here = order < 1 ? below : lowSecondKind(order % 1 + 1, x);
        for (int k = 1; k < (int) order && Double.isFinite(here); k++) {
            double next = 2 * (order % 1 + k) / x * here - below;
            below = here;
            here = next;
        }
        return here;
    }

    /** Schläfli's integral, DLMF 10.9.7. */
    private static double lowSecondKind(double order, double x) {
        if (x >= FAR) {
            return farOut(order, x, true);
        }
        double shift = Math.log(x) - Math.log(2);
        double peak = Math.max(1, -shift);
        double cos = Math.cos(Math.PI * order);
        // Scaled by the peak, which may overflow.
        DoubleUnaryOperator fall = t -> Math.exp(order * (t - peak) + Math.expm1(-2 * t) * Math.exp(t + shift))
                * (1 + cos * Math.exp(-2 * order * t));
        double wave = Quadrature.integral(angle -> Math.sin(x * Math.sin(angle) - order * angle), 0, Math.PI);
        return (wave - Math.exp(order * peak) * Quadrature.integral(fall, 0, peak + 5)) / Math.PI;
    }

    /** The power series, whose terms are all positive. Its first term is built up by the order, and its scale kept apart. */
    static double modifiedFirstKind(double order, double x) {
        if (x < 0) {
            return reflection(order) * modifiedFirstKind(order, -x);
        }
        if (order < 0) {
            return ofOppositeOrder(-order, x);
        }
        if (!(isTaken(order, x) && x > 0 && x < 2 * HIGHEST)) {
            return !isTaken(order, x) ? Double.NaN : x > 0 ? Double.POSITIVE_INFINITY : order == 0 ? 1 : 0;
        }
        double term = Math.pow(x / 2, order % 1) / Gamma.value(order % 1 + 1);
        int scale = 0;
        double sum = 0;
        for (int k = 1 - (int) order; k <= 0 || term > Math.ulp(sum) / 4; k++) {
            sum += k > 0 ? term : 0;
            term *= x / 2 / (k + order) * (k > 0 ? x / 2 / k : 1);
            int excess = term == 0 ? 0 : Math.getExponent(Math.max(term, sum));
            scale += excess;
            term = Math.scalb(term, -excess);
            sum = Math.scalb(sum, -excess);
        }
        return Math.scalb(sum, scale);
    }

    /** I of minus this order, by DLMF 10.27.2. */
    private static double ofOppositeOrder(double order, double x) {
        double added =
                order % 1 == 0 ? 0 : 2 / Math.PI * Math.sin(Math.PI * (order % 2)) * modifiedSecondKind(order, x);
        return modifiedFirstKind(order, x) + added;
    }

    /** Half the integral of exp(nt − x cosh t), DLMF 10.32.9, about its peak. The trapezoid rule converges exponentially on it. */
    static double modifiedSecondKind(double signedOrder, double x) {
        double order = Math.abs(signedOrder);
        if (!(isTaken(order, x) && x > 0 && x < 2 * HIGHEST)) {
            return !isTaken(order, x) ? Double.NaN : x > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double radius = Math.hypot(order, x);
        double peak = Math.log(order + radius) - Math.log(x);
        double logBehind = 2 * Math.log(x) - Math.log(radius + order);
        double step = Math.min(0.2, 0.4 / Math.sqrt(radius));
        double sum = 1;
        for (int side = -1; side <= 1; side += 2) {
            double term = 1;
            for (int k = side; term > Math.ulp(sum) / 64; k += side) {
                double t = k * step;
                double rise = Math.abs(t) < 1
                        ? order * Math.sinh(t) + 2 * radius * Math.pow(Math.sinh(t / 2), 2)
                        : (Math.exp(Math.log(radius + order) + t) + Math.exp(logBehind - t)) / 2 - radius;
                term = Math.exp(order * t - rise);
                sum += term;
            }
        }
        return step * sum / 2 * Math.exp(order * peak - radius);
    }

    private static boolean isTaken(double order, double x) {
        return order >= 0 && order <= HIGHEST && x >= 0;
    }

    /** What a function of the first kind is multiplied by for a negative x. */
    private static double reflection(double order) {
        return order == Math.rint(order) ? 1 - 2 * Math.abs(order % 2) : Double.NaN;
    }

    /** A function of the opposite order, from its own value and the other kind's at this order. DLMF 10.4.7 and 10.4.8. */
    private static double turned(double order, double own, DoubleSupplier other) {
        double angle = Math.PI * (order % 2);
        if (order % 1 == 0) {
            return reflection(order) * own;
        }
        return (order % 1 == 0.5 ? 0 : Math.cos(angle) * own) + Math.sin(angle) * other.getAsDouble();
    }
}
