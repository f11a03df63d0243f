package dev.bracket.function.special;

import java.util.List;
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
 * read. Each is NaN outside its domain. Its other names are lines as in {@code spellings.txt}.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum SpecialFunction {
    GAMMA("gamma(x)", "the gamma function", new Signature.Numbers((x, b, c) -> Gamma.value(x), Signature.QUICK, true)),
    LGAMMA(
            "lgamma(x)",
            "log |Γ|, which is Infinity at a pole",
            new Signature.Numbers((x, b, c) -> Gammas.log(x), Signature.QUICK, true),
            "gammaln loggamma GAMMALN.PRECISE: (x) => lgamma(x)"),
    DIGAMMA(
            "digamma(x)",
            "ψ, the derivative of lgamma",
            new Signature.Numbers((x, b, c) -> Gammas.digamma(x), Signature.QUICK, true),
            "psi: (x) => digamma(x)"),
    LBETA(
            "lbeta(a, b)",
            "the logarithm of the beta function",
            new Signature.Numbers((a, b, c) -> Gammas.logBeta(a, b), Signature.QUICK, true),
            "betaln logbeta: (a, b) => lbeta(a, b)",
            "special.beta: (a, b) => exp(lbeta(a, b))"),
    FACTORIAL(
            "factorial(n)",
            "Γ(n + 1)",
            new Signature.Numbers((n, b, c) -> Gamma.value(n + 1), Signature.QUICK, false),
            "FACT: (n) => factorial(floor(n))"),
    CHOOSE(
            "choose(n, k)",
            "the binomial coefficient",
            new Signature.Numbers((n, k, c) -> Gammas.choose(n, k), Signature.QUICK, false),
            "comb nchoosek binomial special.binom COMBIN: (n, r) => choose(n, r)"),
    GAMMA_P(
            "gammaP(a, x)",
            "the regularised incomplete gamma function",
            new Signature.Numbers((a, x, c) -> Distributions.gammaP(a, x), Signature.SERIES, true),
            "special.gammainc: (a, x) => gammaP(a, x)",
            "pgamma gamma.cdf gamcdf: (q, shape) => gammaP(shape, max(q, 0))",
            "pgamma: (q, shape, rate) => gammaP(shape, max(q, 0) * rate)",
            "gamcdf: (q, shape, sd) => gammaP(shape, max(q, 0) / sd)",
            "GAMMA.DIST: (q, shape, sd, TRUE) => gammaP(shape, q / sd)",
            "gammainc: SciPy and MATLAB order its arguments differently. Write gammaP(a, x)."),
    BETA_I(
            "betaI(a, b, x)",
            "the regularised incomplete beta function",
            new Signature.Numbers(Distributions::betaI, Signature.SERIES, true),
            "special.betainc: (a, b, x) => betaI(a, b, x)",
            "pbeta beta.cdf betacdf: (q, a, b) => betaI(a, b, q)",
            "BETA.DIST: (q, a, b, TRUE) => betaI(a, b, q)",
            "betainc: SciPy and MATLAB order its arguments differently. Write betaI(a, b, x)."),
    EXPINT(
            "expint(x)",
            "the exponential integral E₁",
            new Signature.Numbers((x, b, c) -> Gammas.exponentialIntegral(x), Signature.SERIES, false),
            "exp1: (x) => expint(x)"),
    ERF("erf(x)", "the error function", new Signature.Numbers((x, b, c) -> Erf.value(x), Signature.QUICK, true)),
    ERFC("erfc(x)", "1 − erf(x)", new Signature.Numbers((x, b, c) -> Erfc.value(x), Signature.QUICK, true)),
    ERFCX("erfcx(x)", "exp(x²) erfc(x)", new Signature.Numbers((x, b, c) -> Erfcx.value(x), Signature.QUICK, false)),
    LAMBERT_W(
            "lambertW(x, branch = 0)",
            "Lambert's W, on the real branch 0 or −1",
            new Signature.Numbers((x, branch, c) -> Lambert.value(x, branch), Signature.QUICK, true),
            "lambertw lambertW0: (x) => lambertW(x)",
            "lambertWm1: (x) => lambertW(x, -1)",
            "lambertw special.lambertw: (x, branch) => lambertW(x, branch)",
            "lambertw: (branch, x) => lambertW(x, branch)",
            "special.lambertw: (x) => lambertW(x)"),
    BESSEL_J(
            "besselJ(n, x)",
            "the Bessel function of the first kind",
            new Signature.Numbers((n, x, c) -> Bessel.firstKind(n, x), Signature.SERIES, true),
            "besselj jv jn: (n, x) => besselJ(n, x)",
            "BESSELJ: (x, n) => besselJ(n, x)",
            "j0 besselj0: (x) => besselJ(0, x)",
            "j1 besselj1: (x) => besselJ(1, x)"),
    BESSEL_Y(
            "besselY(n, x)",
            "the Bessel function of the second kind",
            new Signature.Numbers((n, x, c) -> Bessel.secondKind(n, x), Signature.SLOW, false),
            "bessely yv yn: (n, x) => besselY(n, x)",
            "BESSELY: (x, n) => besselY(n, x)",
            "special.y0: (x) => besselY(0, x)",
            "special.y1: (x) => besselY(1, x)"),
    BESSEL_I(
            "besselI(n, x)",
            "the modified Bessel function of the first kind",
            new Signature.Numbers((n, x, c) -> Bessel.modifiedFirstKind(n, x), Signature.SERIES, false),
            "besseli iv: (n, x) => besselI(n, x)",
            "BESSELI: (x, n) => besselI(n, x)",
            "special.i0: (x) => besselI(0, x)",
            "special.i1: (x) => besselI(1, x)"),
    BESSEL_K(
            "besselK(n, x)",
            "the modified Bessel function of the second kind",
            new Signature.Numbers((n, x, c) -> Bessel.modifiedSecondKind(n, x), Signature.SLOW, false),
            "besselk kv kn: (n, x) => besselK(n, x)",
            "BESSELK: (x, n) => besselK(n, x)",
            "special.k0: (x) => besselK(0, x)",
            "special.k1: (x) => besselK(1, x)"),
    ELLIP_K(
            "ellipK(m)",
            "the complete elliptic integral of the first kind, of m = k²",
            new Signature.Numbers((m, b, c) -> Elliptic.firstKind(m), Signature.SERIES, false),
            "ellipk ellipticK: (m) => ellipK(m)"),
    ELLIP_E(
            "ellipE(m)",
            "the same of the second kind",
            new Signature.Numbers((m, b, c) -> Elliptic.secondKind(m), Signature.SERIES, false),
            "ellipe ellipticE: (m) => ellipE(m)"),
    NORM_PDF(
            "normPdf(x)",
            "the standard normal density",
            new Signature.Numbers((x, b, c) -> Distributions.NORMAL.density(x), Signature.QUICK, false),
            "dnorm normpdf norm.pdf: (x) => normPdf(x)",
            "dnorm normpdf norm.pdf: (x, mean, sd) => normPdf((x - mean) / sd) / sd"),
    NORM_CDF(
            "normCdf(x)",
            "its distribution function",
            new Signature.Numbers((x, b, c) -> Distributions.NORMAL.cumulativeProbability(x), Signature.QUICK, true),
            "pnorm normcdf ndtr norm.cdf NORMSDIST: (q) => normCdf(q)",
            "pnorm normcdf norm.cdf: (q, mean) => normCdf(q - mean)",
            "pnorm normcdf norm.cdf: (q, mean, sd) => normCdf((q - mean) / sd)",
            "pnorm norm.cdf: (q, sd) => normCdf(q / sd)",
            "norm.sf: (q) => normCdf(-q)",
            "norm.sf: (q, mean, sd) => normCdf((mean - q) / sd)",
            "NORM.S.DIST: (z, TRUE) => normCdf(z)",
            "NORM.DIST NORMDIST: (x, mean, sd, TRUE) => normCdf((x - mean) / sd)"),
    LOG_NORM_CDF(
            "logNormCdf(x)",
            "the logarithm of normCdf",
            new Signature.Numbers((x, b, c) -> Distributions.logNormCdf(x), Signature.QUICK, true),
            "log_ndtr norm.logcdf: (q) => logNormCdf(q)"),
    NORM_QUANTILE(
            "normQuantile(p)",
            "the inverse of normCdf",
            new Signature.Numbers((p, b, c) -> Distributions.normQuantile(p), Signature.QUICK, true),
            "qnorm norminv ndtri norm.ppf NORMSINV NORM.S.INV: (p) => normQuantile(p)",
            "qnorm norminv norm.ppf NORM.INV: (p, mean, sd) => mean + sd * normQuantile(p)"),
    T_CDF(
            "tCdf(x, df)",
            "Student's t distribution function",
            new Signature.Numbers((x, df, c) -> Distributions.tCdf(x, df), Signature.SERIES, true),
            "pt t.cdf tcdf: (q, df) => tCdf(q, df)",
            "t.sf: (q, df) => tCdf(-q, df)",
            "stdtr: (df, q) => tCdf(q, df)",
            "T.DIST: (q, df, TRUE) => tCdf(q, df)"),
    T_QUANTILE(
            "tQuantile(p, df)",
            "its inverse",
            new Signature.Numbers((p, df, c) -> Distributions.tQuantile(p, df), Signature.SLOW, false),
            "qt t.ppf tinv T.INV: (p, df) => tQuantile(p, df)",
            "TINV: (p, df) => -tQuantile(p / 2, df)",
            "stdtrit: (df, p) => tQuantile(p, df)"),
    NCT_CDF(
            "nctCdf(x, df, shift)",
            "the noncentral t distribution function",
            new Signature.Numbers(Distributions::noncentralT, Signature.SLOW, false),
            "pt nct.cdf nctcdf: (q, df, ncp) => nctCdf(q, df, ncp)",
            "nctdtr: (df, ncp, q) => nctCdf(q, df, ncp)"),
    CHI_SQ_CDF(
            "chiSqCdf(x, df)",
            "the chi-squared distribution function",
            new Signature.Numbers((x, df, c) -> Distributions.chiSqCdf(x, df), Signature.SERIES, true),
            "pchisq chi2.cdf chi2cdf: (q, df) => chiSqCdf(q, df)",
            "chdtr: (df, q) => chiSqCdf(q, df)",
            "CHISQ.DIST: (q, df, TRUE) => chiSqCdf(q, df)"),
    CHI_SQ_QUANTILE(
            "chiSqQuantile(p, df)",
            "its inverse",
            new Signature.Numbers((p, df, c) -> Distributions.chiSqQuantile(p, df), Signature.SLOW, false),
            "qchisq chi2.ppf chi2inv CHISQ.INV: (p, df) => chiSqQuantile(p, df)"),
    F_CDF(
            "fCdf(x, df1, df2)",
            "the F distribution function",
            new Signature.Numbers(Distributions::fCdf, Signature.SERIES, false),
            "pf f.cdf fcdf: (q, df1, df2) => fCdf(q, df1, df2)",
            "F.DIST: (q, df1, df2, TRUE) => fCdf(q, df1, df2)"),
    F_QUANTILE(
            "fQuantile(p, df1, df2)",
            "its inverse",
            new Signature.Numbers(Distributions::fQuantile, Signature.SLOW, false),
            "qf f.ppf finv F.INV: (p, df1, df2) => fQuantile(p, df1, df2)",
            "FINV: (p, df1, df2) => 1 / fQuantile(p, df2, df1)"),
    BINOM_CDF(
            "binomCdf(k, n, p)",
            "the chance of at most k successes in n trials",
            new Signature.Numbers(Distributions::binomCdf, Signature.SERIES, false),
            "pbinom binom.cdf binocdf bdtr: (q, size, prob) => binomCdf(q, size, prob)",
            "BINOM.DIST: (q, n, p, TRUE) => binomCdf(q, n, p)"),
    POISSON_CDF(
            "poissonCdf(k, mean)",
            "the chance of at most k events",
            new Signature.Numbers((k, mean, c) -> Distributions.poissonCdf(k, mean), Signature.SERIES, false),
            "ppois poisson.cdf poisscdf pdtr: (q, lambda) => poissonCdf(q, lambda)",
            "POISSON.DIST: (q, mean, TRUE) => poissonCdf(q, mean)"),
    INTEGRAL(
            "integral(t => …, a, b)",
            "the integral from a to b; NaN if it does not converge",
            new Signature.Nested(Quadrature::integral),
            "quad quadgk integrate: (f, lower, upper) => integral(f, lower, upper)"),
    ROOT_OF(
            "rootOf(t => …, a, b)",
            "a root between a and b; NaN if the ends have the same sign",
            new Signature.Nested(NestedSearches::root),
            "brentq brenth: (f, a, b) => rootOf(f, a, b)"),
    MIN_OF(
            "minOf(t => …, a, b)",
            "the value of a local minimum, ends included",
            new Signature.Nested(NestedSearches::minimum)),
    MAX_OF("maxOf(t => …, a, b)", "the same for a maximum", new Signature.Nested(NestedSearches::maximum)),
    INTERP(
            "interp(x, xs, ys)",
            "straight lines through points in any order; NaN outside its table",
            new Signature.Table(false),
            "interp1 approx: (xs, ys, xout) => interp(xout, xs, ys)"),
    SPLINE("spline(x, xs, ys)", "the natural cubic spline; NaN outside its table", new Signature.Table(true)),
    SUM(
            "sum(list, term = v => v)",
            "the total of a term, which also gets the index",
            new Signature.Total(),
            "fsum: (list) => sum(list)"),
    MEAN("mean(list, term = v => v)", "that over the length", new Signature.Total(), "average: (list) => mean(list)");

    private static final Map<String, SpecialFunction> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(SpecialFunction::toString, each -> each));

    public final String signature;
    public final String help;
    public final Signature form;
    public final List<String> spellings;

    /** The most arguments that it takes. One that has a default may be left out. */
    public final int arity;

    SpecialFunction(String signature, String help, Signature form, String... spellings) {
        this.signature = signature;
        this.help = help;
        this.form = form;
        this.spellings = List.of(spellings);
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
        } catch (ArithmeticException noConvergence) {
            return Double.NaN;
        }
    }

    @Override
    public String toString() {
        return signature.substring(0, signature.indexOf('('));
    }
}
