package dev.bracket.function.special;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * The table of the functions beside {@code Math}, which the parser, the workers, the playground and a test of the manual
 * read. Each is NaN outside its domain.  Its other names are in {@code spellings.txt}.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum SpecialFunction {
    GAMMA("gamma(x)", "the gamma function", new Signature.Numbers((x, b, c) -> Gamma.value(x), Signature.QUICK, true)),
    LGAMMA(
            "lgamma(x)",
            "log |Γ|, which is Infinity at a pole",
            new Signature.Numbers((x, b, c) -> Gammas.log(x), Signature.QUICK, true)),
    DIGAMMA(
            "digamma(x)",
            "ψ, the derivative of lgamma",
            new Signature.Numbers((x, b, c) -> Gammas.digamma(x), Signature.QUICK, true)),
    LBETA(
            "lbeta(a, b)",
            "the logarithm of the beta function",
            new Signature.Numbers((a, b, c) -> Gammas.logBeta(a, b), Signature.QUICK, true)),
    FACTORIAL(
            "factorial(n)", "Γ(n + 1)", new Signature.Numbers((n, b, c) -> Gamma.value(n + 1), Signature.QUICK, false)),
    CHOOSE(
            "choose(n, k)",
            "the binomial coefficient",
            new Signature.Numbers((n, k, c) -> Gammas.choose(n, k), Signature.QUICK, false)),
    GAMMA_P(
            "gammaP(a, x)",
            "the regularised incomplete gamma function",
            new Signature.Numbers((a, x, c) -> Distributions.gammaP(a, x), Signature.SERIES, true)),
    GAMMA_Q(
            "gammaQ(a, x)",
            "1 − gammaP(a, x), with all its digits in the tail",
            new Signature.Numbers((a, x, c) -> Distributions.gammaQ(a, x), Signature.SERIES, false)),
    BETA_I(
            "betaI(a, b, x)",
            "the regularised incomplete beta function",
            new Signature.Numbers(Distributions::betaI, Signature.SERIES, true)),
    EXPINT(
            "expint(x)",
            "the exponential integral E₁",
            new Signature.Numbers((x, b, c) -> Gammas.exponentialIntegral(x), Signature.SERIES, false)),
    ERF("erf(x)", "the error function", new Signature.Numbers((x, b, c) -> Erf.value(x), Signature.QUICK, true)),
    ERFC("erfc(x)", "1 − erf(x)", new Signature.Numbers((x, b, c) -> Erfc.value(x), Signature.QUICK, true)),
    ERFCX("erfcx(x)", "exp(x²) erfc(x)", new Signature.Numbers((x, b, c) -> Erfcx.value(x), Signature.QUICK, false)),
    LAMBERT_W(
            "lambertW(x, branch = 0)",
            "Lambert's W, on the real branch 0 or −1",
            new Signature.Numbers((x, branch, c) -> Lambert.value(x, branch), Signature.QUICK, true)),
    BESSEL_J(
            "besselJ(n, x)",
            "the Bessel function of the first kind",
            new Signature.Numbers((n, x, c) -> Bessel.firstKind(n, x), Signature.SERIES, true)),
    BESSEL_Y(
            "besselY(n, x)",
            "the Bessel function of the second kind",
            new Signature.Numbers((n, x, c) -> Bessel.secondKind(n, x), Signature.SLOW, false)),
    BESSEL_I(
            "besselI(n, x)",
            "the modified Bessel function of the first kind",
            new Signature.Numbers((n, x, c) -> Bessel.modifiedFirstKind(n, x), Signature.SERIES, false)),
    BESSEL_K(
            "besselK(n, x)",
            "the modified Bessel function of the second kind",
            new Signature.Numbers((n, x, c) -> Bessel.modifiedSecondKind(n, x), Signature.SLOW, false)),
    ELLIP_K(
            "ellipK(m)",
            "the complete elliptic integral of the first kind, of m = k²",
            new Signature.Numbers((m, b, c) -> Elliptic.firstKind(m), Signature.SERIES, false)),
    ELLIP_E(
            "ellipE(m)",
            "the same of the second kind",
            new Signature.Numbers((m, b, c) -> Elliptic.secondKind(m), Signature.SERIES, false)),
    NORM_PDF(
            "normPdf(x)",
            "the standard normal density",
            new Signature.Numbers((x, b, c) -> Distributions.NORMAL.density(x), Signature.QUICK, false)),
    NORM_CDF(
            "normCdf(x)",
            "its distribution function",
            new Signature.Numbers((x, b, c) -> Distributions.NORMAL.cumulativeProbability(x), Signature.QUICK, true)),
    LOG_NORM_CDF(
            "logNormCdf(x)",
            "the logarithm of normCdf",
            new Signature.Numbers((x, b, c) -> Distributions.logNormCdf(x), Signature.QUICK, true)),
    NORM_QUANTILE(
            "normQuantile(p)",
            "the inverse of normCdf",
            new Signature.Numbers((p, b, c) -> Distributions.normQuantile(p), Signature.QUICK, true)),
    T_CDF(
            "tCdf(x, df)",
            "Student's t distribution function",
            new Signature.Numbers((x, df, c) -> Distributions.tCdf(x, df), Signature.SERIES, true)),
    T_QUANTILE(
            "tQuantile(p, df)",
            "its inverse",
            new Signature.Numbers((p, df, c) -> Distributions.tQuantile(p, df), Signature.SLOW, false)),
    NCT_CDF(
            "nctCdf(x, df, shift)",
            "the noncentral t distribution function",
            new Signature.Numbers(Distributions::noncentralT, Signature.SLOW, false)),
    CHI_SQ_CDF(
            "chiSqCdf(x, df)",
            "the chi-squared distribution function",
            new Signature.Numbers((x, df, c) -> Distributions.chiSqCdf(x, df), Signature.SERIES, true)),
    CHI_SQ_QUANTILE(
            "chiSqQuantile(p, df)",
            "its inverse",
            new Signature.Numbers((p, df, c) -> Distributions.chiSqQuantile(p, df), Signature.SLOW, false)),
    F_CDF(
            "fCdf(x, df1, df2)",
            "the F distribution function",
            new Signature.Numbers(Distributions::fCdf, Signature.SERIES, false)),
    F_QUANTILE(
            "fQuantile(p, df1, df2)",
            "its inverse",
            new Signature.Numbers(Distributions::fQuantile, Signature.SLOW, false)),
    BINOM_CDF(
            "binomCdf(k, n, p)",
            "the chance of at most k successes in n trials",
            new Signature.Numbers(Distributions::binomCdf, Signature.SERIES, false)),
    POISSON_CDF(
            "poissonCdf(k, mean)",
            "the chance of at most k events",
            new Signature.Numbers((k, mean, c) -> Distributions.poissonCdf(k, mean), Signature.SERIES, false)),
    INTEGRAL(
            "integral(t => …, a, b, points = [])",
            "the integral from a to b, split at the points; NaN if it does not converge, or if a wide range shows nothing but zeros",
            new Signature.Nested(Quadrature::integral)),
    ROOT_OF(
            "rootOf(t => …, a, b)",
            "a root between a and b; NaN if the ends have the same sign",
            new Signature.Nested((f, a, b, points) -> NestedSearches.root(f, a, b))),
    MIN_OF(
            "minOf(t => …, a, b)",
            "the value of a local minimum, ends included; NaN if none can be placed, as on level ground",
            new Signature.Nested((f, a, b, points) -> NestedSearches.minimum(f, a, b))),
    MAX_OF(
            "maxOf(t => …, a, b)",
            "the same for a maximum; NaN if none can be placed, as on level ground",
            new Signature.Nested((f, a, b, points) -> NestedSearches.maximum(f, a, b))),
    INTERP(
            "interp(x, xs, ys)",
            "straight lines through points in any order; NaN outside its table",
            new Signature.Table(false)),
    SPLINE("spline(x, xs, ys)", "the natural cubic spline; NaN outside its table", new Signature.Table(true)),
    SUM("sum(list, term = v => v)", "the total of a term, which also gets the index", new Signature.Total()),
    MEAN("mean(list, term = v => v)", "that over the length", new Signature.Total()),
    INDICES("indices(listOrCount, …)", "the list 0, 1, 2, … of their common length", new Signature.Lengths());

    private static final Map<String, SpecialFunction> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(SpecialFunction::toString, each -> each));

    public final String signature;
    public final String help;
    public final Signature form;

    /** The most arguments that it takes. One that has a default may be left out. */
    public final int arity;

    SpecialFunction(String signature, String help, Signature form) {
        this.signature = signature;
        this.help = help;
        this.form = form;

        arity = signature.split(",", -1).length;
    }

    public static Optional<SpecialFunction> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public int leastArguments() {
        return signature.contains(" = ") ? arity - 1 : arity;
    }

    /** For a function of numbers. Arguments past its arity are ignored. */
    public double apply(double a, double b, double c) {
        try {
            return ((Signature.Numbers) form).value().at(a, b, c);
        } catch (RuntimeException noValue) {
            // The libraries throw many kinds of exception for arguments that they cannot handle.

            return Double.NaN;
        }
    }

    @Override
    public String toString() {
        return signature.substring(0, signature.indexOf('('));
    }
}
