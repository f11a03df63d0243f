package dev.bracket.function.text.javascript;

import java.util.Optional;
import java.util.Set;

/** The members of JavaScript's {@code Math}. */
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

    private MathNames() {}

    /** The member that a script may use under this bare name. */
    public static Optional<String> member(String name) {
        if (name.equals("pi") || name.equals("π")) {
            return Optional.of("PI");
        }
        return MEMBERS.contains(name) ? Optional.of(name) : Optional.empty();
    }
}
