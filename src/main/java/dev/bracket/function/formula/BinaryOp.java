package dev.bracket.function.formula;

import java.util.function.DoubleBinaryOperator;

/** The operators and members of {@code Math} that take two numbers, each rounded as GraalJS rounds it. */
public enum BinaryOp {
    ADD((a, b) -> a + b),
    SUBTRACT((a, b) -> a - b),
    MULTIPLY((a, b) -> a * b),
    DIVIDE((a, b) -> a / b),
    REMAINDER((a, b) -> a % b),
    POWER(Math::pow),
    LESS((a, b) -> a < b ? 1 : 0),
    AT_MOST((a, b) -> a <= b ? 1 : 0),
    GREATER((a, b) -> a > b ? 1 : 0),
    AT_LEAST((a, b) -> a >= b ? 1 : 0),
    EQUAL((a, b) -> a == b ? 1 : 0),
    UNEQUAL((a, b) -> a != b ? 1 : 0),

    ATAN2(Math::atan2),
    HYPOT(BinaryOp::hypot),
    MAX(Math::max),
    MIN(Math::min),
    POW(BinaryOp::pow);

    @SuppressWarnings("ImmutableEnumChecker")
    public final DoubleBinaryOperator function;

    BinaryOp(DoubleBinaryOperator function) {
        this.function = function;
    }

    public boolean compares() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    private static double hypot(double a, double b) {
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            return Double.POSITIVE_INFINITY;
        }
        double larger = Math.max(Math.abs(a), Math.abs(b));
        double ratio = Math.min(Math.abs(a), Math.abs(b)) / larger;
        return larger == 0 ? 0 : larger * Math.sqrt(1 + ratio * ratio);
    }

    /** Unlike {@code **}, GraalJS's {@code Math.pow} multiplies out positive whole and half powers. */
    private static double pow(double base, double exponent) {
        int whole = (int) exponent;
        boolean half = exponent == whole + 0.5 && base > 0;
        if (exponent <= 0 || !(exponent == whole || half)) {
            return Math.pow(base, exponent);
        }
        double product = 1;
        for (double square = base; whole > 0; whole /= 2, square *= square) {
            product *= whole % 2 == 1 ? square : 1;
        }
        return half ? product * Math.sqrt(base) : product;
    }
}
