package dev.bracket.function.special;

import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The gamma function's relatives, where the library needs help at an edge. */
final class Gammas {
    /** E₁(x) is Γ(0, x), and the library takes only shapes above 0. This one differs from it by less than rounding. */
    private static final double NO_SHAPE = 1e-30;

    private Gammas() {}

    static double log(double x) {
        if (x == Math.rint(x) && (x <= 0 || Double.isInfinite(x))) {
            return Double.POSITIVE_INFINITY;
        }
        if (x > 0) {
            return LogGamma.value(x);
        }
        // The reflection formula, with the sine's argument reduced exactly.
        return Math.log(Math.PI) - Math.log(Math.abs(Math.sin(Math.PI * (x - Math.rint(x))))) - LogGamma.value(1 - x);
    }

    static double digamma(double x) {
        return x <= 0 && x == Math.rint(x) ? Double.NaN : Digamma.value(x);
    }

    static double logBeta(double a, double b) {
        return Math.min(a, b) == 0 ? Double.POSITIVE_INFINITY : LogBeta.value(a, b);
    }

    static double choose(double n, double k) {
        if (n >= 0 && n == Math.rint(n) && k == Math.rint(k) && (k < 0 || k > n || n == (int) n)) {
            return k < 0 || k > n ? 0 : BinomialCoefficientDouble.value((int) n, (int) k);
        }
        return n > -1 ? 1 / ((n + 1) * Beta.value(n - k + 1, k + 1)) : Double.NaN;
    }

    static double exponentialIntegral(double x) {
        return x == 0 ? Double.POSITIVE_INFINITY : x > 750 ? 0 : IncompleteGamma.Upper.value(NO_SHAPE, x);
    }
}
