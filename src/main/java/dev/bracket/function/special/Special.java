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
public enum Special {
    GAMMA("gamma(x)", "the gamma function", new Form.Numbers((x, b, c) -> Gamma.value(x), Form.QUICK, true)),
    LGAMMA(
            "lgamma(x)",
            "log |Γ|, which is Infinity at a pole",
            new Form.Numbers((x, b, c) -> Gammas.log(x), Form.QUICK, true),
            "gammaln loggamma GAMMALN.PRECISE: (x) => lgamma(x)"),
    DIGAMMA(
            "digamma(x)",
            "ψ, the derivative of lgamma",
            new Form.Numbers((x, b, c) -> Gammas.digamma(x), Form.QUICK, true),
            "psi: (x) => digamma(x)"),
    LBETA(
            "lbeta(a, b)",
            "the logarithm of the beta function",
            new Form.Numbers((a, b, c) -> Gammas.logBeta(a, b), Form.QUICK, true),
            "betaln logbeta: (a, b) => lbeta(a, b)",
            "special.beta: (a, b) => exp(lbeta(a, b))"),
    FACTORIAL(
            "factorial(n)",
            "Γ(n + 1)",
            new Form.Numbers((n, b, c) -> Gamma.value(n + 1), Form.QUICK, false),
            "FACT: (n) => factorial(floor(n))"),
    CHOOSE(
            "choose(n, k)",
            "the binomial coefficient",
            new Form.Numbers((n, k, c) -> Gammas.choose(n, k), Form.QUICK, false),
            "comb nchoosek binomial special.binom COMBIN: (n, r) => choose(n, r)"),
    GAMMA_P(
            "gammaP(a, x)",
            "the regularised incomplete gamma function",
            new Form.Numbers((a, x, c) -> Distributions.gammaP(a, x), Form.SERIES, true),
            "special.gammainc: (a, x) => gammaP(a, x)",
            "pgamma gamma.cdf gamcdf: (q, shape) => gammaP(shape, max(q, 0))",
            "pgamma: (q, shape, rate) => gammaP(shape, max(q, 0) * rate)",
            "gamcdf: (q, shape, sd) => gammaP(shape, max(q, 0) / sd)",
            "GAMMA.DIST: (q, shape, sd, TRUE) => gammaP(shape, q / sd)",
            "gammainc: SciPy and MATLAB order its arguments differently. Write gammaP(a, x)."),
    BETA_I(
            "betaI(a, b, x)",
            "the regularised incomplete beta function",
            new Form.Numbers(Distributions::betaI, Form.SERIES, true),
            "special.betainc: (a, b, x) => betaI(a, b, x)",
            "pbeta beta.cdf betacdf: (q, a, b) => betaI(a, b, q)",
            "BETA.DIST: (q, a, b, TRUE) => betaI(a, b, q)",
            "betainc: SciPy and MATLAB order its arguments differently. Write betaI(a, b, x)."),
    EXPINT(
            "expint(x)",
            "the exponential integral E₁",
            new Form.Numbers((x, b, c) -> Gammas.exponentialIntegral(x), Form.SERIES, false),
            "exp1: (x) => expint(x)"),
    ERF("erf(x)", "the error function", new Form.Numbers((x, b, c) -> Erf.value(x), Form.QUICK, true)),
    ERFC("erfc(x)", "1 − erf(x)", new Form.Numbers((x, b, c) -> Erfc.value(x), Form.QUICK, true)),
    ERFCX("erfcx(x)", "exp(x²) erfc(x)", new Form.Numbers((x, b, c) -> Erfcx.value(x), Form.QUICK, false)),
    LAMBERT_W(
            "lambertW(x, branch = 0)",
            "Lambert's W, on the real branch 0 or −1",
            new Form.Numbers((x, branch, c) -> Lambert.value(x, branch), Form.QUICK, true),
            "lambertw lambertW0: (x) => lambertW(x)",
            "lambertWm1: (x) => lambertW(x, -1)",
            "lambertw special.lambertw: (x, branch) => lambertW(x, branch)",
            "lambertw: (branch, x) => lambertW(x, branch)",
            "special.lambertw: (x) => lambertW(x)"),
    BESSEL_J(
            "besselJ(n, x)",
            "the Bessel function of the first kind",
            new Form.Numbers((n, x, c) -> Bessel.firstKind(n, x), Form.SERIES, true),
            "besselj jv jn: (n, x) => besselJ(n, x)",
            "BESSELJ: (x, n) => besselJ(n, x)",
            "j0 besselj0: (x) => besselJ(0, x)",
            "j1 besselj1: (x) => besselJ(1, x)"),
    BESSEL_Y(
            "besselY(n, x)",
            "the Bessel function of the second kind",
            new Form.Numbers((n, x, c) -> Bessel.secondKind(n, x), Form.SLOW, false),
            "bessely yv yn: (n, x) => besselY(n, x)",
            "BESSELY: (x, n) => besselY(n, x)",
            "special.y0: (x) => besselY(0, x)",
            "special.y1: (x) => besselY(1, x)"),
    BESSEL_I(
            "besselI(n, x)",
            "the modified Bessel function of the first kind",
            new Form.Numbers((n, x, c) -> Bessel.modifiedFirstKind(n, x), Form.SERIES, false),
            "besseli iv: (n, x) => besselI(n, x)",
            "BESSELI: (x, n) => besselI(n, x)",
            "special.i0: (x) => besselI(0, x)",
            "special.i1: (x) => besselI(1, x)"),
    BESSEL_K(
            "besselK(n, x)",
            "the modified Bessel function of the second kind",
            new Form.Numbers((n, x, c) -> Bessel.modifiedSecondKind(n, x), Form.SLOW, false),
            "besselk kv kn: (n, x) => besselK(n, x)",
            "BESSELK: (x, n) => besselK(n, x)",
            "special.k0: (x) => besselK(0, x)",
            "special.k1: (x) => besselK(1, x)"),
    ELLIP_K(
            "ellipK(m)",
            "the complete elliptic integral of the first kind, of m = k²",
            new Form.Numbers((m, b, c) -> Elliptic.firstKind(m), Form.SERIES, false),
            "ellipk ellipticK: (m) => ellipK(m)"),
    ELLIP_E(
            "ellipE(m)",
            "the same of the second kind",
            new Form.Numbers((m, b, c) -> Elliptic.secondKind(m), Form.SERIES, false),
            "ellipe ellipticE: (m) => ellipE(m)"),
    NORM_PDF(
            "normPdf(x)",
            "the standard normal density",
            new Form.Numbers((x, b, c) -> Distributions.NORMAL.density(x), Form.QUICK, false),
            "dnorm normpdf norm.pdf: (x) => normPdf(x)",
            "dnorm normpdf norm.pdf: (x, mean, sd) => normPdf((x - mean) / sd) / sd"),
    NORM_CDF(
            "normCdf(x)",
            "its distribution function",
            new Form.Numbers((x, b, c) -> Distributions.NORMAL.cumulativeProbability(x), Form.QUICK, true),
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
            new Form.Numbers((x, b, c) -> Distributions.logNormCdf(x), Form.QUICK, true),
            "log_ndtr norm.logcdf: (q) => logNormCdf(q)"),
    NORM_QUANTILE(
            "normQuantile(p)",
            "the inverse of normCdf",
            new Form.Numbers((p, b, c) -> Distributions.normQuantile(p), Form.QUICK, true),
            "qnorm norminv ndtri norm.ppf NORMSINV NORM.S.INV: (p) => normQuantile(p)",
            "qnorm norminv norm.ppf NORM.INV: (p, mean, sd) => mean + sd * normQuantile(p)"),
    T_CDF(
            "tCdf(x, df)",
            "Student's t distribution function",
            new Form.Numbers((x, df, c) -> Distributions.tCdf(x, df), Form.SERIES, true),
            "pt t.cdf tcdf: (q, df) => tCdf(q, df)",
            "t.sf: (q, df) => tCdf(-q, df)",
            "stdtr: (df, q) => tCdf(q, df)",
            "T.DIST: (q, df, TRUE) => tCdf(q, df)"),
    T_QUANTILE(
            "tQuantile(p, df)",
            "its inverse",
            new Form.Numbers((p, df, c) -> Distributions.tQuantile(p, df), Form.SLOW, false),
            "qt t.ppf tinv T.INV: (p, df) => tQuantile(p, df)",
            "TINV: (p, df) => -tQuantile(p / 2, df)",
            "stdtrit: (df, p) => tQuantile(p, df)"),
    NCT_CDF(
            "nctCdf(x, df, shift)",
            "the noncentral t distribution function",
            new Form.Numbers(Distributions::noncentralT, Form.SLOW, false),
            "pt nct.cdf nctcdf: (q, df, ncp) => nctCdf(q, df, ncp)",
            "nctdtr: (df, ncp, q) => nctCdf(q, df, ncp)"),
    CHI_SQ_CDF(
            "chiSqCdf(x, df)",
            "the chi-squared distribution function",
            new Form.Numbers((x, df, c) -> Distributions.chiSqCdf(x, df), Form.SERIES, true),
            "pchisq chi2.cdf chi2cdf: (q, df) => chiSqCdf(q, df)",
            "chdtr: (df, q) => chiSqCdf(q, df)",
            "CHISQ.DIST: (q, df, TRUE) => chiSqCdf(q, df)"),
    CHI_SQ_QUANTILE(
            "chiSqQuantile(p, df)",
            "its inverse",
            new Form.Numbers((p, df, c) -> Distributions.chiSqQuantile(p, df), Form.SLOW, false),
            "qchisq chi2.ppf chi2inv CHISQ.INV: (p, df) => chiSqQuantile(p, df)"),
    F_CDF(
            "fCdf(x, df1, df2)",
            "the F distribution function",
            new Form.Numbers(Distributions::fCdf, Form.SERIES, false),
            "pf f.cdf fcdf: (q, df1, df2) => fCdf(q, df1, df2)",
            "F.DIST: (q, df1, df2, TRUE) => fCdf(q, df1, df2)"),
    F_QUANTILE(
            "fQuantile(p, df1, df2)",
            "its inverse",
            new Form.Numbers(Distributions::fQuantile, Form.SLOW, false),
            "qf f.ppf finv F.INV: (p, df1, df2) => fQuantile(p, df1, df2)",
            "FINV: (p, df1, df2) => 1 / fQuantile(p, df2, df1)"),
    BINOM_CDF(
            "binomCdf(k, n, p)",
            "the chance of at most k successes in n trials",
            new Form.Numbers(Distributions::binomCdf, Form.SERIES, false),
            "pbinom binom.cdf binocdf bdtr: (q, size, prob) => binomCdf(q, size, prob)",
            "BINOM.DIST: (q, n, p, TRUE) => binomCdf(q, n, p)"),
    POISSON_CDF(
            "poissonCdf(k, mean)",
            "the chance of at most k events",
            new Form.Numbers((k, mean, c) -> Distributions.poissonCdf(k, mean), Form.SERIES, false),
            "ppois poisson.cdf poisscdf pdtr: (q, lambda) => poissonCdf(q, lambda)",
            "POISSON.DIST: (q, mean, TRUE) => poissonCdf(q, mean)"),
    INTEGRAL(
            "integral(t => …, a, b)",
            "the integral from a to b; NaN if it does not converge",
            new Form.Nested(Quadrature::integral),
            "quad quadgk integrate: (f, lower, upper) => integral(f, lower, upper)"),
    ROOT_OF(
            "rootOf(t => …, a, b)",
            "a root between a and b; NaN if the ends have the same sign",
            new Form.Nested(Searches::root),
            "brentq brenth: (f, a, b) => rootOf(f, a, b)"),
    MIN_OF("minOf(t => …, a, b)", "the value of a local minimum, ends included", new Form.Nested(Searches::minimum)),
    MAX_OF("maxOf(t => …, a, b)", "the same for a maximum", new Form.Nested(Searches::maximum)),
    INTERP(
            "interp(x, xs, ys)",
            "straight lines through points in any order; NaN outside its table",
            new Form.Table(false),
            "interp1 approx: (xs, ys, xout) => interp(xout, xs, ys)"),
    SPLINE("spline(x, xs, ys)", "the natural cubic spline; NaN outside its table", new Form.Table(true)),
    SUM(
            "sum(list, term = v => v)",
            "the total of a term, which also gets the index",
            new Form.Total(),
            "fsum: (list) => sum(list)"),
    MEAN("mean(list, term = v => v)", "that over the length", new Form.Total(), "average: (list) => mean(list)");

    private static final Map<String, Special> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Special::toString, each -> each));

    public final String signature;
    public final String help;
    public final Form form;
    public final List<String> spellings;

    /** The most arguments that it takes. One that has a default may be left out. */
    public final int arity;

    Special(String signature, String help, Form form, String... spellings) {
        this.signature = signature;
        this.help = help;
        this.form = form;
        this.spellings = List.of(spellings);
        arity = signature.split(",", -1).length;
    }

    public static Optional<Special> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    public int leastArguments() {
        return signature.contains(" = ") ? arity - 1 : arity;
    }

    /** For a function of numbers. Arguments past its arity are ignored. */
    public double apply(double a, double b, double c) {
        try {
            return ((Form.Numbers) form).value().at(a, b, c);
        } catch (ArithmeticException noConvergence) {
            return Double.NaN;
        }
    }

    @Override
    public String toString() {
        return signature.substring(0, signature.indexOf('('));
    }
}
