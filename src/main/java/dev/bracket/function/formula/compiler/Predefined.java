package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.text.javascript.MathNames;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The constants and functions that a formula may name, bare or after {@code Math.}. */
final class Predefined {
    private static final String PREFIX = "Math.";
    private static final Map<String, Double> MATH_CONSTANTS = Map.of(
            "E",
            Math.E,
            "PI",
            Math.PI,
            "LN2",
            0.6931471805599453,
            "LN10",
            2.302585092994046,
            "LOG2E",
            1.4426950408889634,
            "LOG10E",
            0.4342944819032518,
            "SQRT2",
            Math.sqrt(2),
            "SQRT1_2",
            Math.sqrt(0.5));
    private static final Map<String, UnaryOp> UNARY = byName(UnaryOp.values());
    private static final Map<String, BinaryOp> BINARY = byName(BinaryOp.values());

    private Predefined() {}

    static Typed constant(String name) {
        return switch (name) {
            case "true", "false" -> new Typed(new Expr.Constant(name.equals("true") ? 1 : 0), Typed.Type.BOOLEAN);
            case "NaN", "Infinity" -> Typed.number(new Expr.Constant(Double.parseDouble(name)));
            default ->
                Typed.number(new Expr.Constant(
                        member(name).map(MATH_CONSTANTS::get).orElseThrow(NeedsScriptException::new)));
        };
    }

    static Expr call(String name, List<Expr> arguments) {
        Optional<String> member = member(name);
        if (arguments.size() == 1) {
            return new Expr.Unary(member.map(UNARY::get).orElseThrow(NeedsScriptException::new), arguments.get(0));
        }
        BinaryOp op = member.map(BINARY::get).orElseThrow(NeedsScriptException::new);
        NeedsScriptException.unless(
                arguments.size() == 2 || (!arguments.isEmpty() && (op == BinaryOp.MIN || op == BinaryOp.MAX)));
        return arguments.stream()
                .reduce((left, right) -> new Expr.Binary(op, left, right))
                .orElseThrow();
    }

    /** {@code pi} is ours, and {@code Math.pi} is nothing. */
    private static Optional<String> member(String name) {
        return name.startsWith(PREFIX)
                ? MathNames.member(name.substring(PREFIX.length())).filter(member -> name.equals(PREFIX + member))
                : MathNames.member(name);
    }

    private static <T extends Enum<T>> Map<String, T> byName(T[] ops) {
        return Arrays.stream(ops)
                .collect(Collectors.toUnmodifiableMap(op -> op.name().toLowerCase(Locale.ROOT), op -> op));
    }
}
