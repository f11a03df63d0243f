package dev.bracket.function.formula;

import java.util.function.DoubleUnaryOperator;

/** The operators and members of {@code Math} that take one number, each rounded as GraalJS rounds it. */
public enum UnaryOp {
    NEGATE(a -> -a),
    NOT(a -> isTrue(a) ? 0 : 1),
    ABS(Math::abs),
    ACOS(Math::acos),
    ACOSH(UnaryOp::acosh),
    ASIN(Math::asin),
    ASINH(UnaryOp::asinh),
    ATAN(Math::atan),
    ATANH(UnaryOp::atanh),
    CBRT(Math::cbrt),
    CEIL(Math::ceil),
    COS(Math::cos),
    COSH(Math::cosh),
    EXP(Math::exp),
    EXPM1(Math::expm1),
    FLOOR(Math::floor),
    FROUND(a -> (float) a),
    LOG(Math::log),
    LOG10(Math::log10),
    LOG1P(Math::log1p),
    /** GraalJS rounds this one in a way that cannot be matched, so it has bounds here and gets its values there. */
    LOG2(a -> {
        throw new NeedsScriptException();
    }),
    ROUND(a -> Math.abs(a) < 0x1p52 ? Math.copySign((double) Math.round(a), a) : a),
    SIGN(Math::signum),
    SIN(Math::sin),
    SINH(Math::sinh),
    SQRT(Math::sqrt),
    TAN(Math::tan),
    TANH(Math::tanh),
    TRUNC(a -> a < 0 ? Math.ceil(a) : Math.floor(a));

    /** Beyond this, and below its inverse, the leading term of an inverse hyperbolic function is exact. */
    private static final double LARGE = 0x1p28;

    /** GraalJS compares only the high half of a double where it changes formula, so "above" begins a little later. */
    private static final double ABOVE_TWO = 2 + 0x1p-19;

    @SuppressWarnings("ImmutableEnumChecker")
    public final DoubleUnaryOperator function;

    UnaryOp(DoubleUnaryOperator function) {
        this.function = function;
    }

    public double apply(double operand) {
        return function.applyAsDouble(operand);
    }

    public static boolean isTrue(double value) {
        return value != 0 && !Double.isNaN(value);
    }

    private static double asinh(double x) {
        double a = Math.abs(x);
        if (a < 1 / LARGE || a >= LARGE + 256) {
            return a < 1 ? x : Math.copySign(Math.log(a) + Math.log(2), x);
        }
        double root = Math.sqrt(a * a + 1);
        return Math.copySign(a >= ABOVE_TWO ? Math.log(2 * a + 1 / (root + a)) : Math.log1p(a + a * a / (1 + root)), x);
    }

    private static double acosh(double x) {
        if (x >= ABOVE_TWO) {
            return x >= LARGE ? Math.log(x) + Math.log(2) : Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
        }
        double t = x - 1;
        return x < 1 ? Double.NaN : Math.log1p(t + Math.sqrt(2 * t + t * t));
    }

    private static double atanh(double x) {
        double a = Math.abs(x);
        if (a < 1 / LARGE || a > 1) {
            return a < 1 ? x : Double.NaN;
        }
        return Math.copySign(Math.log1p(a < 0.5 ? 2 * a + 2 * a * a / (1 - a) : 2 * a / (1 - a)) / 2, x);
    }
}
