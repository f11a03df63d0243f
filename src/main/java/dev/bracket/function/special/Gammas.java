package dev.bracket.function.special;

import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.IncompleteGamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The gamma function's relatives, where the library needs help at an edge. */
final class Gammas {
    /** E₁(x) is Γ(0, x), and the library takes only shapes above 0. This one differs from it by less than rounding. */
    private static final double NO_SHAPE = 1e-30;

    private static final int MOST_FACTORS = 30;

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
        if (Math.min(n, Math.min(k, n - k)) > -1) {
            return 1 / ((n + 1) * Beta.value(n - k + 1, k + 1));
        }
        if (k != Math.rint(k)) {
            return Gamma.value(n + 1) * reciprocal(k + 1) * reciprocal(n - k + 1);
        }
        return polynomial(n, k);
    }

    /** For a whole k, the product of the k numbers from n downward, over k!. */
    private static double polynomial(double n, double k) {
        if (k <= MOST_FACTORS) {
            double product = Double.isNaN(n) ? n : k < 0 ? 0 : 1;
            for (int factor = 1; factor <= k; factor++) {
                product = product * (n - factor + 1) / factor;
            }
            return product;
        }
        double sign = k % 2 == 0 ? 1 : -1;
        return n < 0
                ? sign * choose(k - n - 1, k)
                : -sign * Math.sin(Math.PI * (n % 2)) / Math.PI * Beta.value(n + 1, k - n);
    }

    /** 1 / Γ(x), which is 0 at the poles. */
    private static double reciprocal(double x) {
        return x <= 0 && x == Math.rint(x) ? 0 : 1 / Gamma.value(x);
    }

    static double exponentialIntegral(double x) {
        return x == 0 ? Double.POSITIVE_INFINITY : x > 750 ? 0 : IncompleteGamma.Upper.value(NO_SHAPE, x);
    }
}
