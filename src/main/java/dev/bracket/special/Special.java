package dev.bracket.special;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Each gives NaN outside its domain. */
public enum Special {
    GAMMA("gamma", 1),
    LGAMMA("lgamma", 1),
    DIGAMMA("digamma", 1),
    LBETA("lbeta", 2),
    ERF("erf", 1),
    ERFC("erfc", 1),
    NORM_CDF("normCdf", 1),
    LOG_NORM_CDF("logNormCdf", 1),
    NORM_QUANTILE("normQuantile", 1),
    GAMMA_P("gammaP", 2),
    BETA_I("betaI", 3),
    BESSEL_J("besselJ", 2),
    T_CDF("tCdf", 2),
    CHI_SQ_CDF("chiSqCdf", 2);

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double EPSILON = 0x1p-53;

    /** No time limit can interrupt a series, so each is held to about a millisecond, and is NaN beyond. */
    private static final int MOST_TERMS = 100_000;

    /** So far out, the tail of Student's t is a power of x to the last digit. */
    private static final double POWER_TAIL = 1e100;

    private final String label;
    private final int arity;

    Special(String label, int arity) {
        this.label = label;
        this.arity = arity;
    }

    public static Optional<Special> named(String name) {
        return Arrays.stream(values())
                .filter(function -> function.label.equals(name))
                .findFirst();
    }

    public int arity() {
        return arity;
    }

    /** Whether its time depends much on its arguments. */
    public boolean isIterative() {
        return compareTo(GAMMA_P) >= 0;
    }

    /** Arguments past its arity are ignored. */
    public double apply(double a, double b, double c) {
        try {
            return switch (this) {
                case GAMMA -> Gamma.value(a);
                case LGAMMA -> logGamma(a);
                case DIGAMMA -> a <= 0 && a == Math.rint(a) ? Double.NaN : Digamma.value(a);
                case LBETA -> Math.min(a, b) == 0 ? Double.POSITIVE_INFINITY : LogBeta.value(a, b);
                case ERF -> Erf.value(a);
                case ERFC -> Erfc.value(a);
                case NORM_CDF -> NORMAL.cumulativeProbability(a);
                case LOG_NORM_CDF -> logNormCdf(a);
                case NORM_QUANTILE -> a >= 0 && a <= 1 ? NORMAL.inverseCumulativeProbability(a) : Double.NaN;
                case GAMMA_P -> RegularizedGamma.P.value(a, b, EPSILON, MOST_TERMS);
                case BETA_I -> betaI(a, b, c);
                case BESSEL_J -> Bessel.firstKind(a, b);
                case T_CDF -> b > 0 ? tCdf(a, b) : Double.NaN;
                case CHI_SQ_CDF ->
                    a == Double.POSITIVE_INFINITY && b > 0 ? 1 : GAMMA_P.apply(b / 2, Math.max(0, a) / 2, 0);
            };
        } catch (ArithmeticException noConvergence) {
            return Double.NaN;
        }
    }

    @Override
    public String toString() {
        return label;
    }

    private static double logGamma(double x) {
        if (x == Math.rint(x) && (x <= 0 || Double.isInfinite(x))) {
            return Double.POSITIVE_INFINITY;
        }
        if (x > 0) {
            return LogGamma.value(x);
        }
        // The reflection formula, with the sine's argument reduced exactly.
        return Math.log(Math.PI) - Math.log(Math.abs(Math.sin(Math.PI * (x - Math.rint(x))))) - LogGamma.value(1 - x);
    }

    /** The probability itself rounds to 1 above 8, and underflows below -38. */
    private static double logNormCdf(double x) {
        return x > 0
                ? Math.log1p(-NORMAL.survivalProbability(x))
                : Math.log(Erfcx.value(-x / Math.sqrt(2)) / 2) - x * x / 2;
    }

    /** For the arcsine distribution the library takes asin √x, which loses half its digits near 1. */
    private static double betaI(double a, double b, double x) {
        return a == 0.5 && b == 0.5 && x > 0.5
                ? 1 - betaI(b, a, 1 - x)
                : RegularizedBeta.value(x, a, b, EPSILON, MOST_TERMS);
    }

    /** With one degree of freedom the library goes through that arcsine, and far out its x² overflows. */
    private static double tCdf(double x, double df) {
        if (df == 1) {
            return Math.atan2(1, -x) / Math.PI;
        }
        if (!(Math.abs(x) > POWER_TAIL * Math.sqrt(Math.max(1, df)))) {
            return TDistribution.of(df).cumulativeProbability(x);
        }
        double tail = Math.exp(df * (Math.log(df) / 2 - Math.log(Math.abs(x))) - LogBeta.value(df / 2, 0.5)) / df;
        return x < 0 ? tail : 1 - tail;
    }
}
