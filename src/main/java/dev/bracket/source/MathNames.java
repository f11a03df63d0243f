package dev.bracket.source;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The members of JavaScript's {@code Math}, and what other languages call them. */
public final class MathNames {
    private static final Set<String> MEMBERS = Set.of(
            "E",
            "LN10",
            "LN2",
            "LOG10E",
            "LOG2E",
            "PI",
            "SQRT1_2",
            "SQRT2",
            "abs",
            "acos",
            "acosh",
            "asin",
            "asinh",
            "atan",
            "atan2",
            "atanh",
            "cbrt",
            "ceil",
            "clz32",
            "cos",
            "cosh",
            "exp",
            "expm1",
            "f16round",
            "floor",
            "fround",
            "hypot",
            "imul",
            "log",
            "log10",
            "log1p",
            "log2",
            "max",
            "min",
            "pow",
            "random",
            "round",
            "sign",
            "sin",
            "sinh",
            "sqrt",
            "tan",
            "tanh",
            "trunc");

    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("e", "Math.E"),
            Map.entry("ln", "Math.log"),
            Map.entry("fabs", "Math.abs"),
            Map.entry("absolute", "Math.abs"),
            Map.entry("power", "Math.pow"),
            Map.entry("maximum", "Math.max"),
            Map.entry("minimum", "Math.min"),
            Map.entry("inf", "Infinity"),
            Map.entry("nan", "NaN"),
            Map.entry("True", "true"),
            Map.entry("False", "false"),
            Map.entry("None", "null"),
            Map.entry("X", "x"),
            Map.entry("square", "value ** 2"),
            Map.entry("where", "condition ? a : b"),
            Map.entry("len", "list.length"),
            Map.entry("range", "for (let i = 0; i < n; i++)"));

    /** Each predefined function beside {@code Math}, with its names in R, SciPy and MATLAB. */
    private static final Map<String, String> LIBRARY = Map.ofEntries(
            Map.entry("gamma(x)", "gamma"),
            Map.entry("lgamma(x)", "lgamma gammaln loggamma"),
            Map.entry("digamma(x)", "digamma psi"),
            Map.entry("lbeta(a, b)", "lbeta betaln"),
            Map.entry("erf(x)", "erf"),
            Map.entry("erfc(x)", "erfc"),
            Map.entry("normCdf(x)", "normcdf pnorm ndtr norm.cdf"),
            Map.entry("logNormCdf(x)", "lognormcdf log_ndtr norm.logcdf"),
            Map.entry("normQuantile(p)", "normquantile qnorm ndtri norminv norm.ppf"),
            Map.entry("gammaP(a, x)", "gammap pgamma gammainc"),
            Map.entry("betaI(a, b, x)", "betai pbeta betainc"),
            Map.entry("besselJ(n, x)", "besselj jv jn j0 j1"),
            Map.entry("tCdf(x, df)", "tcdf pt stdtr t.cdf"),
            Map.entry("chiSqCdf(x, df)", "chisqcdf chi2cdf pchisq chdtr chi2.cdf"),
            Map.entry("sum(list)", "sum fsum"),
            Map.entry("mean(list)", "mean average"));

    private MathNames() {}

    /** The member that a script may use under this bare name. */
    public static Optional<String> member(String name) {
        if (name.equals("pi") || name.equals("π")) {
            return Optional.of("PI");
        }
        return MEMBERS.contains(name) ? Optional.of(name) : Optional.empty();
    }

    static Optional<String> javaScriptFor(String name) {
        return member(name)
                .or(() -> member(name.toLowerCase(Locale.ROOT).replaceFirst("^arc", "a")))
                .map(member -> "Math." + member)
                .or(() -> Optional.ofNullable(FOREIGN.get(name)))
                .or(() -> LIBRARY.entrySet().stream()
                        .filter(entry -> List.of(entry.getValue().split(" ")).contains(name.toLowerCase(Locale.ROOT)))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }
}
