package dev.bracket.function.special;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Distribution functions and their inverses. */
final class Distributions {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private static final double EPSILON = 0x1p-53;

    /** No time limit can interrupt a series, so each is held to about a millisecond, and is NaN beyond. */
    private static final int MOST_TERMS = 100_000;

    /** So far out, the tail of Student's t is a power of x to the last digit. */
    private static final double POWER_TAIL = 1e100;

    /** With so many degrees of freedom, s rounds to 1. */
    private static final double NORMAL_DF = 1e36;

    private static final double FAR_TAIL = 1e-100;
    private static final double LOG_UNDERFLOW = Math.log(Double.MIN_NORMAL / EPSILON);

    private Distributions() {}

    static double gammaP(double a, double x) {
        return x == Double.POSITIVE_INFINITY && a > 0 ? 1 : RegularizedGamma.P.value(a, x, EPSILON, MOST_TERMS);
    }

    static double gammaQ(double a, double x) {
        return x == Double.POSITIVE_INFINITY && a > 0 ? 0 : RegularizedGamma.Q.value(a, x, EPSILON, MOST_TERMS);
    }

    /** For the arcsine distribution the library takes asin √x, which loses half its digits near 1. */
    static double betaI(double a, double b, double x) {
        double value = a == 0.5 && b == 0.5 && x > 0.5
                ? 1 - betaI(b, a, 1 - x)
                : RegularizedBeta.value(x, a, b, EPSILON, MOST_TERMS);
        return value < FAR_TAIL ? betaTail(a, b, Math.log(x), Math.log1p(-x), value) : value;
    }

    /**
     * The library forms xᵃ by itself, which underflows long before the result does. There this sums the hypergeometric series
     * (DLMF 8.17.8) with its factor in logarithms. Elsewhere it gives the library's value.
     */
    private static double betaTail(double a, double b, double logX, double logRest, double library) {
        double logPowers = a * logX + b * logRest;
        double x = Math.exp(logX);
        if (!(logPowers < LOG_UNDERFLOW && Double.isFinite(logPowers) && (a + b) * x < a + 1)) {
            return library;
        }
        double sum = 1;
        double term = 1;
        for (int n = 0; term > EPSILON * (1 - x) * sum; n++) {
            if (n == MOST_TERMS) {
                return library;
            }
            term *= (a + b + n) / (a + 1 + n) * x;
            sum += term;
        }
        return Math.exp(logPowers - LogBeta.value(a, b) + Math.log(sum / a));
    }

    /** The probability itself rounds to 1 above 8, and underflows below -38. */
    static double logNormCdf(double x) {
        return x > 0
                ? Math.log1p(-NORMAL.survivalProbability(x))
                : Math.log(Erfcx.value(-x / Math.sqrt(2)) / 2) - x * x / 2;
    }

    static double normQuantile(double p) {
        return p >= 0 && p <= 1 ? NORMAL.inverseCumulativeProbability(p) : Double.NaN;
    }

    /** With one degree of freedom the library goes through that arcsine, and far out its x² overflows. */
    static double tCdf(double x, double df) {
        if (df == 1 || !(df > 0)) {
            return df == 1 ? Math.atan2(1, -x) / Math.PI : Double.NaN;
        }
        if (!(Math.abs(x) > POWER_TAIL * Math.sqrt(Math.max(1, df)))) {
            return TDistribution.of(df).cumulativeProbability(x);
        }
        double tail = Math.exp(df * (Math.log(df) / 2 - Math.log(Math.abs(x))) - LogBeta.value(df / 2, 0.5)) / df;
        return x < 0 ? tail : 1 - tail;
    }

    /** From the chance of lying within ±x, which keeps the digits near the middle. */
    static double tQuantile(double p, double df) {
        double outside = 2 * Math.min(p, 1 - p);
        return df == Double.POSITIVE_INFINITY
                ? normQuantile(p)
                : Math.copySign(
                        quantile(1 - outside, outside, df, x -> fCdf(x * x, 1, df), x -> 2 * tCdf(-x, df)), p - 0.5);
    }

    /** The mean of normCdf(xs − shift), where s² is chi-squared over df. It is integrated over log s, in units of its spread. */
    static double noncentralT(double x, double df, double shift) {
        if (!(df > 0 && df < NORMAL_DF && Double.isFinite(x))) {
            return df > 0 ? NORMAL.cumulativeProbability(x - shift) : Double.NaN;
        }
        double spread = 1 / Math.sqrt(df);
        int[] nodes = {0};
        DoubleUnaryOperator weighted = v -> {
            if (++nodes[0] > MOST_TERMS) {
                throw new ArithmeticException("The integral did not settle.");
            }
            double density = Math.exp(-df / 2 * expBeyondLinear(2 * v * spread));
            return density == 0 ? 0 : density * NORMAL.cumulativeProbability(x * Math.exp(v * spread) - shift);
        };
        double scale = 2 * df * spread * ChiSquaredDistribution.of(df).density(df);
        return Math.min(1, scale * Quadrature.integral(weighted, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** eᵘ − 1 − u, without the cancellation near zero. */
    private static double expBeyondLinear(double u) {
        if (Math.abs(u) > 0.5) {
            return Math.expm1(u) - u;
        }
        double sum = 0;
        for (int n = 16; n >= 2; n--) {
            sum = (1 + sum) * u / n;
        }
        return sum * u;
    }

    static double chiSqCdf(double x, double df) {
        return gammaP(df / 2, Math.max(0, x) / 2);
    }

    static double chiSqQuantile(double p, double df) {
        return quantile(p, 1 - p, df, x -> chiSqCdf(x, df), x -> gammaQ(df / 2, x / 2));
    }

    static double fCdf(double x, double df1, double df2) {
        double odds = Math.max(0, x) * (df1 / df2);
        if (!(df1 > 0 && df2 > 0)) {
            return Double.NaN;
        }
        if (Double.isInfinite(df1 + df2)) {
            return fCdfInTheLimit(Math.max(0, x), df1, df2);
        }
        return odds <= 1 ? betaI(df1 / 2, df2 / 2, odds / (1 + odds)) : betaAbove(df2 / 2, df1 / 2, 1 / (1 + odds));
    }

    /** With infinitely many degrees of freedom, a chi-squared variable over their number is 1. */
    private static double fCdfInTheLimit(double x, double df1, double df2) {
        if (Double.isInfinite(df1) && Double.isInfinite(df2)) {
            return (1 + Math.signum(x - 1)) / 2;
        }
        return Double.isInfinite(df2) ? gammaP(df1 / 2, x * df1 / 2) : gammaQ(df2 / 2, df2 / x / 2);
    }

    static double fQuantile(double p, double df1, double df2) {
        return quantile(p, 1 - p, Math.min(df1, df2), x -> fCdf(x, df1, df2), x -> fCdf(1 / x, df2, df1));
    }

    /** n need not be whole, so that a sample size can be solved for. */
    static double binomCdf(double k, double n, double p) {
        if (!(n >= 0 && p >= 0 && p <= 1)) {
            return Double.NaN;
        }
        return k < 0 ? 0 : Math.floor(k) >= n ? 1 : betaAbove(Math.floor(k) + 1, n - Math.floor(k), p);
    }

    static double poissonCdf(double k, double mean) {
        return !(mean >= 0)
                ? Double.NaN
                : k < 0 ? 0 : k == Double.POSITIVE_INFINITY ? 1 : gammaQ(Math.floor(k) + 1, mean);
    }

    private static double betaAbove(double a, double b, double x) {
        double value =
                a == 0.5 && b == 0.5 ? 1 - betaI(a, b, x) : RegularizedBeta.complement(x, a, b, EPSILON, MOST_TERMS);
        return value < FAR_TAIL ? betaTail(b, a, Math.log1p(-x), Math.log(x), value) : value;
    }

    /** The positive x with these chances below and above it, by the smaller one. In logarithms, a tail is nearly straight. */
    private static double quantile(
            double below, double above, double df, DoubleUnaryOperator cdf, DoubleUnaryOperator tail) {
        if (!(below > 0 && above > 0 && df > 0)) {
            return !(df > 0) ? Double.NaN : below == 0 ? 0 : above == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        DoubleUnaryOperator excess =
                x -> below < above ? Math.log(cdf.applyAsDouble(x) / below) : -Math.log(tail.applyAsDouble(x) / above);
        return positiveRoot(excess);
    }

    /** Of a function that rises; 0 or infinite if it is beyond the doubles. */
    private static double positiveRoot(DoubleUnaryOperator excess) {
        boolean higher = excess.applyAsDouble(1) < 0;
        double near = 1;
        double far = higher ? 2 : 0.5;
        while (far > 0 && Double.isFinite(far) && excess.applyAsDouble(far) < 0 == higher) {
            near = far;
            far = near < 1e154 && near > 1e-154 ? near * near : near * (higher ? 1e20 : 1e-20);
        }
        return far > 0 && Double.isFinite(far) ? NestedSearches.root(excess, near, far) : far;
    }
}
