package dev.bracket.function.formula.interval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.UnaryOp;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The operators and functions of {@code Math} that take two numbers, and the choice between two branches. */
final class BinaryBounds {
    /** Up to this, a whole power is multiplied out, which keeps small ones exact. */
    private static final int MOST_MULTIPLIED = 8;

    private static final Interval EITHER = new Interval(0, 1);
    private static final Jet HALF_PI = Jet.constant(Interval.PI.times(0.5));

    /** The operations that take no steps. */
    static final Set<BinaryOp> SMOOTH = EnumSet.of(
            BinaryOp.ADD,
            BinaryOp.SUBTRACT,
            BinaryOp.MULTIPLY,
            BinaryOp.DIVIDE,
            BinaryOp.POWER,
            BinaryOp.POW,
            BinaryOp.HYPOT,
            BinaryOp.MAX,
            BinaryOp.MIN);

    private BinaryBounds() {}

    static Jet apply(BinaryOp op, Jet a, Jet b) {
        return switch (op) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.equals(b) ? a.squared() : a.times(b);
            case DIVIDE -> a.over(b);
            case REMAINDER -> remainder(a, b);
            case POWER, POW -> power(a, b);
            case LESS ->
                test(
                        a,
                        b,
                        a.value().hi() < b.value().lo(),
                        a.value().lo() >= b.value().hi());
            case AT_MOST ->
                test(
                        a,
                        b,
                        a.value().hi() <= b.value().lo(),
                        a.value().lo() > b.value().hi());
            case GREATER -> apply(BinaryOp.LESS, b, a);
            case AT_LEAST -> apply(BinaryOp.AT_MOST, b, a);
            case EQUAL ->
                test(
                        a,
                        b,
                        a.value().is(b.value().lo()) && b.value().is(a.value().lo()),
                        !a.minus(b).value().holds(0));
            case UNEQUAL -> Jet.ONE.minus(apply(BinaryOp.EQUAL, a, b));
            case ATAN2 -> angle(a, b);
            case HYPOT -> hypot(a, b);
            case MAX -> max(a, b);
            case MIN -> max(a.negated(), b.negated()).negated();
        };
    }

    /** Empty unless the condition is the same all over. NaN counts as false. */
    static Optional<Boolean> truth(Jet condition) {
        if (condition.decoration() == Decoration.NOWHERE || condition.value().is(0)) {
            return Optional.of(false);
        }
        return !condition.value().holds(0) && condition.decoration().atLeast(Decoration.DEFINED)
                ? Optional.of(true)
                : Optional.empty();
    }

    /** The hull of two branches, under a condition that is not decided. */
    static Jet either(Jet condition, Jet a, Jet b) {
        if (a.decoration() == Decoration.NOWHERE && b.decoration() == Decoration.NOWHERE) {
            return a;
        }
        Interval range = (a.decoration() == Decoration.NOWHERE ? b : a)
                .value()
                .hull((b.decoration() == Decoration.NOWHERE ? a : b).value());
        boolean defined = a.decoration().worse(b.decoration()).atLeast(Decoration.DEFINED);
        return Jet.dependingOn(range, defined ? Decoration.DEFINED : Decoration.PARTIAL, condition, a, b);
    }

    static Jet max(Jet a, Jet b) {
        Interval range = new Interval(
                Math.max(a.value().lo(), b.value().lo()),
                Math.max(a.value().hi(), b.value().hi()));
        if (a.value().lo() > b.value().hi() && b.decoration().atLeast(Decoration.DEFINED)) {
            return a;
        }
        return b.value().lo() > a.value().hi() && a.decoration().atLeast(Decoration.DEFINED)
                ? b
                : a.hull(b, Decoration.CORNERED).within(range);
    }

    /** A comparison with NaN is false, and one with an infinity is not followed. */
    private static Jet test(Jet a, Jet b, boolean always, boolean never) {
        Decoration worse = a.decoration().worse(b.decoration());
        boolean decided = worse == Decoration.NOWHERE || (worse.atLeast(Decoration.DEFINED) && (always || never));
        Interval truth = decided ? Interval.of(worse != Decoration.NOWHERE && always ? 1 : 0) : EITHER;
        return Jet.dependingOn(truth, decided ? Decoration.SMOOTH : Decoration.DEFINED, a, b);
    }

    private static Jet remainder(Jet a, Jet b) {
        double most = b.value().abs().hi();
        Interval range = new Interval(a.value().lo() >= 0 ? 0 : -most, a.value().hi() <= 0 ? 0 : most);
        return a.decoration().worse(b.decoration()).atLeast(Decoration.DEFINED)
                ? a.minus(b.times(UnaryBounds.apply(UnaryOp.TRUNC, a.over(b)))).within(range)
                : a.giving(b, Interval.WHOLE, Decoration.PARTIAL);
    }

    /** In JavaScript an infinity outweighs NaN here. */
    private static Jet hypot(Jet a, Jet b) {
        return a.decoration().worse(b.decoration()).atLeast(Decoration.DEFINED)
                ? UnaryBounds.sqrt(a.squared().plus(b.squared()))
                : Jet.dependingOn(Interval.NOT_NEGATIVE, Decoration.PARTIAL, a, b);
    }

    private static Jet angle(Jet y, Jet x) {
        if (x.value().lo() > 0 && x.decoration().atLeast(Decoration.DEFINED)) {
            return UnaryBounds.apply(UnaryOp.ATAN, y.over(x));
        }
        if (y.value().holds(0) || !y.decoration().atLeast(Decoration.DEFINED)) {
            return y.giving(x, Interval.PI.hull(Interval.PI.negated()), Decoration.DEFINED);
        }
        return (y.value().lo() > 0 ? HALF_PI : HALF_PI.negated()).minus(UnaryBounds.apply(UnaryOp.ATAN, x.over(y)));
    }

    static Jet power(Jet base, Jet exponent) {
        Interval y = exponent.value();
        boolean whole = exponent.isConstant()
                && exponent.decoration() == Decoration.SMOOTH
                && y.is(Math.rint(y.lo()))
                && Math.abs(y.lo()) < 0x1p52;
        return (whole ? wholePower(base, y.lo()) : realPower(base, exponent)).avoidingZero(base.avoidsZero());
    }

    private static Jet realPower(Jet base, Jet exponent) {
        Interval y = exponent.value();
        Interval x = base.value();
        boolean negativeCounts = x.lo() < 0 && Math.ceil(y.lo()) <= y.hi();
        if (negativeCounts || (y.holds(0) && !base.decoration().atLeast(Decoration.DEFINED))) {
            // A negative base has a value at whole exponents, and even NaN has one at 0.
            return Jet.dependingOn(Interval.WHOLE, Decoration.PARTIAL, base, exponent);
        }
        if (x.hi() < 0 && base.decoration().atLeast(Decoration.DEFINED)) {
            return Jet.NOWHERE;
        }
        Interval range = x.hi() < 0 ? Interval.NOT_NEGATIVE : corners(x.meet(Interval.NOT_NEGATIVE), y);
        if (x.lo() <= 0) {
            return base.giving(
                    exponent,
                    range,
                    UnaryBounds.decorationAbove(0, y.lo() > 0 ? Decoration.CONTINUOUS : Decoration.PARTIAL, x));
        }
        return exponent.isConstant()
                ? base.through(range, exponent.decoration(), v -> exponent.times(power(v, exponent.minus(Jet.ONE))))
                : UnaryBounds.exp(exponent.times(UnaryBounds.log(base))).within(range);
    }

    private static Jet wholePower(Jet base, double n) {
        if (n == 0 || n == 1 || n == 2) {
            return n == 0 ? Jet.ONE : n == 1 ? base : base.squared();
        }
        Interval x = base.value();
        Interval range = n > 0 ? raised(x, n) : Interval.ONE.over(raised(x, -n));
        Decoration decoration = n < 0 && x.holds(0) ? Decoration.PARTIAL : Decoration.SMOOTH;
        return base.through(range, decoration, v -> Jet.of(n).times(wholePower(v, n - 1)));
    }

    private static Interval raised(Interval x, double n) {
        if (n <= MOST_MULTIPLIED) {
            return x.power((int) n);
        }
        Interval exponent = Interval.of(n);
        if (n % 2 == 0 || x.lo() >= 0) {
            return corners(x.abs(), exponent);
        }
        Interval below =
                corners(new Interval(Math.max(0, -x.hi()), -x.lo()), exponent).negated();
        return x.hi() <= 0 ? below : below.hull(corners(new Interval(0, x.hi()), exponent));
    }

    /** For a base that is not negative, a power goes one way in each argument, so its extremes are at the corners. */
    private static Interval corners(Interval x, Interval y) {
        Interval range = along(x.lo(), y);
        return (x.lo() == x.hi() ? range : range.hull(along(x.hi(), y))).meet(Interval.NOT_NEGATIVE);
    }

    private static Interval along(double x, Interval y) {
        return y.lo() == y.hi() ? at(x, y.lo()) : at(x, y.lo()).hull(at(x, y.hi()));
    }

    private static Interval at(double x, double y) {
        if (x == 1 || y == 0) {
            return Interval.ONE;
        }
        return y == 1 || (x == 0 && y > 0) ? Interval.of(x) : Interval.near(Math.pow(x + 0.0, y), 1);
    }
}
