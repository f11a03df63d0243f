package dev.bracket.function.formula.eval;

import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Writes formulas from a seed, and damages some, so that the text is only nearly a formula. */
final class RandomFormulas {
    private static final String[] UNARY =
            ("abs acos acosh asin asinh atan atanh cbrt ceil cos cosh exp expm1 floor fround log log2 log10 log1p round sign sin sinh sqrt tan tanh trunc Math.exp Math.round gamma lgamma digamma erf erfc normCdf logNormCdf normQuantile")
                    .split(" ");
    private static final String[] BINARY = "atan2 hypot max min pow Math.max lbeta gammaP".split(" ");
    private static final String[] INFIX = "+ + - - * * / % ** < <= > >= == != === !== && ||".split(" ");
    private static final String[] ATOMS =
            ("0 1 2 3 0.5 .25 7. 2.5 1e308 5e-324 1E-3 2147483647 9007199254740993 NaN Infinity true false pi π E LN2 LN10 LOG2E LOG10E SQRT2 SQRT1_2 Math.PI params.a params.z params['b'] params.d.length params.d[1]")
                    .split(" ");
    private static final String[] DAMAGE = {
        "",
        "",
        " ",
        "\n",
        "\n",
        ";",
        "(",
        ")",
        "{",
        "}",
        "-",
        "+",
        "!",
        "*",
        "=",
        "<",
        ">",
        "&",
        "|",
        "?",
        ":",
        ",",
        ".",
        "0",
        "_",
        "e",
        "n",
        "x",
        "//",
        "/*\n*/",
        "return ",
        "const ",
        "let ",
        "else ",
        "sin",
        "\u00a0",
        "\u2028",
        "=>",
        "[0]",
        "var ",
        "s",
        "i",
        "g",
        "function ",
        "[",
        "]"
    };

    private final SplittableRandom random;

    RandomFormulas(long seed) {
        random = new SplittableRandom(seed);
    }

    String next() {
        StringBuilder text = new StringBuilder(whole());
        for (int left = random.nextBoolean() ? 0 : random.nextInt(1, 3); left > 0; left--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, Math.min(text.length(), at + random.nextInt(2)), pick(DAMAGE));
        }
        return text.toString();
    }

    private String whole() {
        String end = pick(";", "\n", ";\n", " // why\n");
        String k = pick("k", "k", "μ", "sin", "sum", "E", "x");
        return switch (random.nextInt(15)) {
            case 6, 7 -> withHelper(k, end);
            case 8, 9 ->
                pick("", "function f(x) {").transform(head -> head + loop(k, end) + (head.isEmpty() ? "" : "}"));
            case 10 ->
                "const r = " + list("x") + end + "sum(r, (v, i) => " + term(2, "x", "v", "r[i]", "r.length") + ")";
            case 0 -> "const " + k + " = " + term(2, "x") + end + pick("", "return ") + term(2, "x", k);
            case 1 -> pick("t", "(t)", "(t, p)") + " => " + term(3, "x", "t");
            case 2 ->
                "t => { let " + k + " = " + term(2, "t") + ", m = 2" + end + "return " + term(2, "t", k, "m") + " }";
            case 3 ->
                "if (" + term(2, "x") + ") return " + term(2, "x") + end + pick("", "return ", "else return ")
                        + term(2, "x");
            case 4 ->
                "const {a, d} = params" + end + "const e = params.d" + end + "sum(d, (v, i) => "
                        + term(2, "x", "v", "a", "e[i]") + ")";
            case 5 ->
                "if (" + term(1, "x") + ") { const k = " + term(1, "x") + end + "return k } else if (x) { return 1 }"
                        + end + term(1, "x");
            default -> term(4, "x");
        };
    }

    private String withHelper(String k, String end) {
        String inside = term(2, "u", "w", "x", pick("u", k));
        String[] parts = {
            pick(
                    "function g(u, w) { return " + inside + " }",
                    "const g = (u, w) => " + inside,
                    "var g = function (u, w) { return " + inside + " }"),
            pick("const ", "var ") + k + " = " + term(1, "x", pick("x", "g(1, x)")),
            pick("", "return ", "t => ", "const f = t => ") + "g(" + term(1, "x", k) + ", x) + "
                    + term(1, "x", "sum(params.d, g)")
        };
        int first = random.nextInt(4) == 0 ? random.nextInt(3) : 0;
        return parts[first] + end + parts[(first + 1) % 3] + end + parts[(first + 2) % 3];
    }

    private String loop(String k, String end) {
        String declarer = pick("let ", "let ", "var ", "const ");
        String head = pick(
                "for (" + declarer + "v of " + list(pick("x", "s")) + ") ",
                "for (" + declarer + "v = 0; v < params.d.length; " + pick("v++", "++v", "v += 1") + ") ",
                "for (const " + k + " of params.d) for (" + declarer + "v of [1, -2]) ");
        String update = "s " + pick("+=", "+=", "-=", "*=", "= s +") + " ";
        String body = pick(
                update + term(2, "x", "v", pick("v", "s", "h(v)")),
                "{ " + declarer + k + " = " + term(1, "x", "v") + end + update + term(1, k, "v") + " }");
        String helper = body.contains("h(") ? "const h = u => u + " + pick("s", "x") + end : "";
        return pick("let", "let", "var", "const") + " s = " + pick("0", "1", "x") + end + helper + head + body + end
                + "return s + " + term(1, "s", "x", pick("x", "v", k));
    }

    private String list(String name) {
        String plain = pick("params.d", "params.d", "params.none", "[2, -0.5, 3,]");
        return random.nextBoolean() ? plain : plain + ".map((u, j) => " + term(1, "u", "j", name) + ")";
    }

    private String term(int depth, String... names) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? pick(ATOMS) : pick(names);
        }
        Supplier<String> part = () -> term(random.nextInt(depth), names);
        Supplier<String> inLoop = () -> term(depth - 1, pick(names), "v", "i");
        return switch (random.nextInt(16)) {
            case 0, 1, 2 -> pick(UNARY) + "(" + part.get() + ")";
            case 3 -> pick(BINARY) + "(" + part.get() + ", " + part.get() + ")";
            case 4 -> pick("betaI", "min") + "(" + part.get() + ", " + part.get() + ", " + part.get() + ")";
            case 5 -> pick("-", "-", "+", "!") + part.get();
            case 6 -> "(" + part.get() + " ? " + part.get() + " : " + part.get() + ")";
            case 7 ->
                pick("sum", "mean") + "(params." + pick("d", "long", "none") + ", (v, i) => " + inLoop.get() + ")";
            case 8 -> list(pick(names)) + ".reduce((s, v, i) => s + " + inLoop.get() + pick(")", ", 0)", ", x)");
            case 9, 10 -> "(" + term(depth - 1, names) + ")";
            default -> part.get() + pick("", " ") + pick(INFIX) + pick("", " ") + part.get();
        };
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
