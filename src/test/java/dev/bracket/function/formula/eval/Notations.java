package dev.bracket.function.formula.eval;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Writes one random tree in each notation. The same seed gives the same tree, whatever the notation. */
enum Notations {
    JAVASCRIPT(
            "%s",
            "x",
            "params.a",
            "%s ** %s",
            "%s * %s",
            "log(%s)",
            "abs(%s)",
            "exp(%s)",
            "(%s <= %s ? %s : %s)",
            "normCdf(%s)"),
    PAPER(
            "f(θ) = %s",
            "θ",
            "a",
            "%s^%s",
            "%s × %s",
            "ln(%s)",
            "| (%s) |",
            "(e^(%s))",
            "(%3$s if %1$s ≤ %2$s else %4$s)",
            "normCdf(%s)"),
    JUXTAPOSED(
            "y = %s",
            "x", "a", "%s^%s", "(%s)(%s)", "ln (%s)", "abs(%s)", "(e^(%s))", "(%s <= %s ? %s : %s)", "normCdf(%s)"),
    PYTHON(
            "def f(t, a):\n    # as in SciPy\n    return %s",
            "t",
            "a",
            "%s**%s",
            "%s*%s",
            "np.log(%s)",
            "math.fabs(%s)",
            "np.exp(%s)",
            "np.where(%s <= %s, %s, %s)",
            "stats.norm.cdf(%s)"),
    R(
            "f <- function(p) {\n  %s\n}",
            "p", "a", "%s^%s", "%s * %s", "log(%s)", "abs(%s)", "exp(%s)", "(if (%s <= %s) %s else %s)", "pnorm(%s)"),
    MATLAB(
            "@(x) %s",
            "x", "a", "%s.^%s", "%s.*%s", "log(%s)", "abs(%s)", "exp(%s)", "(%s <= %s ? %s : %s)", "normcdf(%s)"),
    JULIA(
            "μ -> %s",
            "μ", "a", "%s^%s", "%s * %s", "log(%s)", "abs(%s)", "exp(%s)", "ifelse(%s ≤ %s, %s, %s)", "normCdf(%s)"),
    SPREADSHEET(
            "=%s",
            "$A$1", "a", "POWER(%s,%s)", "%s*%s", "LN(%s)", "ABS(%s)", "EXP(%s)", "IF(%s<=%s,%s,%s)", "NORMSDIST(%s)");

    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int OPERAND = 3;

    /** The head, the variable, a key, a power, a product, three functions, a choice and a distribution. */
    private final List<String> forms;

    Notations(String... forms) {
        this.forms = List.of(forms);
    }

    String write(long seed) {
        return forms.get(0).formatted(forms.get(1) + " + " + term(new SplittableRandom(seed), 4, PRODUCT));
    }

    /** In brackets only if it binds more loosely than {@code least}. */
    private String term(SplittableRandom random, int depth, int least) {
        IntFunction<String> part = instance -> term(random, depth - 1, instance);
        int kind = random.nextInt(depth == 0 ? 3 : 13);
        String text = switch (kind) {
            case 0 -> String.valueOf(random.nextInt(1, 40) / 4.0);
            case 1, 2 -> forms.get(kind);
            case 3 -> forms.get(kind).formatted(part.apply(OPERAND), part.apply(OPERAND));
            case 4 -> forms.get(kind).formatted(part.apply(PRODUCT), part.apply(POWER));
            case 8 -> forms.get(kind).formatted(part.apply(SUM), part.apply(SUM), part.apply(SUM), part.apply(SUM));
            case 10 -> part.apply(SUM) + " - " + part.apply(PRODUCT);
            case 11 -> part.apply(PRODUCT) + " / " + part.apply(POWER);
            case 12 -> this == JAVASCRIPT ? "-(" + part.apply(POWER) + ")" : "-" + part.apply(POWER);
            default -> forms.get(kind).formatted(part.apply(SUM));
        };
        int binds = kind == 3 ? POWER : kind == 4 || kind == 11 ? PRODUCT : kind == 10 || kind == 12 ? SUM : OPERAND;
        return binds < least ? "(" + text + ")" : text;
    }
}
