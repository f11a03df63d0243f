package dev.bracket.function.formula.interval;

import dev.bracket.function.formula.UnaryOp;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The functions of {@code Math} that take one number. Each is its range, from its values at the ends and the error that
 * the JDK states for it, and its derivative.
 */
final class UnaryBounds {
    /** The JDK's bound for most functions, and for the hyperbolic ones. */
    private static final double ULPS = 1;

    private static final double HYPERBOLIC_ULPS = 2.5;

    /** The JDK has no inverse hyperbolic functions. Ours are a logarithm after a few operations, none of which cancels. */
    private static final double COMPOSED_ULPS = 6;

    /** Less than π, so that a sine turns once at most. */
    private static final double HALF_TURN = 3;

    private static final Interval UNIT = new Interval(-1, 1);
    static final Jet LN2 = Jet.constant(Interval.near(Math.log(2), ULPS));
    static final Jet LN10 = Jet.constant(Interval.near(Math.log(10), ULPS));

    static final Set<UnaryOp> STEPS = EnumSet.of(
            UnaryOp.NOT, UnaryOp.CEIL, UnaryOp.FLOOR, UnaryOp.FROUND, UnaryOp.ROUND, UnaryOp.SIGN, UnaryOp.TRUNC);

    private UnaryBounds() {}

    static Jet apply(UnaryOp op, Jet u) {
        if (u.decoration() == Decoration.NOWHERE && op != UnaryOp.NOT) {
            return u;
        }
        return switch (op) {
            case NEGATE -> u.negated();
            case NOT ->
                BinaryBounds.truth(u)
                        .map(truth -> Jet.of(truth ? 0 : 1))
                        .orElseGet(() -> BinaryBounds.either(u, Jet.of(0), Jet.ONE));
            case ABS -> BinaryBounds.max(u, u.negated()).within(Interval.NOT_NEGATIVE);
            case CEIL, FLOOR, FROUND, ROUND, SIGN, TRUNC -> stepped(op, u);
            case SQRT -> sqrt(u);
            case CBRT ->
                u.through(
                        rising(op, u.value(), ULPS),
                        u.value().holds(0) ? Decoration.CONTINUOUS : Decoration.SMOOTH,
                        v -> Jet.ONE.over(Jet.of(3).times(apply(op, v).squared())));
            case EXP -> exp(u);
            case EXPM1 -> u.through(rising(op, u.value(), ULPS), Decoration.SMOOTH, UnaryBounds::exp);
            case LOG -> log(u);
            case LOG2 -> log(u).over(LN2);
            case LOG10 -> log(u).over(LN10);
            case LOG1P -> above(-1, Decoration.PARTIAL, op, u, ULPS, v -> Jet.ONE.over(Jet.ONE.plus(v)));
            case SIN -> sin(u);
            case COS -> cos(u);
            case TAN -> tan(u);
            default -> inverseOrHyperbolic(op, u);
        };
    }

    private static Jet inverseOrHyperbolic(UnaryOp op, Jet u) {
        Interval x = u.value();
        return switch (op) {
            case ASIN ->
                inUnit(Decoration.CONTINUOUS, op, u, ULPS, v -> Jet.ONE.over(sqrt(Jet.ONE.minus(v.squared()))));
            case ACOS ->
                inUnit(Decoration.CONTINUOUS, op, u, ULPS, v -> Jet.of(-1).over(sqrt(Jet.ONE.minus(v.squared()))));
            case ATANH ->
                inUnit(Decoration.PARTIAL, op, u, COMPOSED_ULPS, v -> Jet.ONE.over(Jet.ONE.minus(v.squared())));
            case ATAN ->
                u.through(rising(op, x, ULPS), Decoration.SMOOTH, v -> Jet.ONE.over(Jet.ONE.plus(v.squared())));
            case ASINH ->
                u.through(
                        rising(op, x, COMPOSED_ULPS),
                        Decoration.SMOOTH,
                        v -> Jet.ONE.over(sqrt(Jet.ONE.plus(v.squared()))));
            case ACOSH ->
                above(
                        1,
                        Decoration.CONTINUOUS,
                        op,
                        u,
                        COMPOSED_ULPS,
                        v -> Jet.ONE.over(sqrt(v.squared().minus(Jet.ONE))));
            case SINH -> u.through(rising(op, x, HYPERBOLIC_ULPS), Decoration.SMOOTH, v -> apply(UnaryOp.COSH, v));
            case COSH ->
                u.through(rising(op, x.abs(), HYPERBOLIC_ULPS), Decoration.SMOOTH, v -> apply(UnaryOp.SINH, v));
            case TANH ->
                u.through(
                        rising(op, x, HYPERBOLIC_ULPS).meet(UNIT),
                        Decoration.SMOOTH,
                        v -> Jet.ONE.over(apply(UnaryOp.COSH, v).squared()));
            default -> throw new IllegalArgumentException(op.name());
        };
    }

    static Jet exp(Jet u) {
        return u.through(
                        rising(UnaryOp.EXP, u.value(), ULPS).meet(Interval.NOT_NEGATIVE),
                        Decoration.SMOOTH,
                        UnaryBounds::exp)
                .avoidingZero(true);
    }

    static Jet log(Jet u) {
        return above(0, Decoration.PARTIAL, UnaryOp.LOG, u, ULPS, Jet.ONE::over);
    }

    static Jet sqrt(Jet u) {
        return u.value().hi() < 0
                ? Jet.NOWHERE
                : u.through(
                        u.value().sqrt(),
                        decorationAbove(0, Decoration.CONTINUOUS, u.value()),
                        v -> Jet.of(0.5).over(sqrt(v)));
    }

    static Jet sin(Jet u) {
        return u.through(wave(UnaryOp.SIN, u.value()), Decoration.SMOOTH, UnaryBounds::cos);
    }

    static Jet cos(Jet u) {
        return u.through(wave(UnaryOp.COS, u.value()), Decoration.SMOOTH, v -> sin(v).negated());
    }

    private static Jet tan(Jet u) {
        return wave(UnaryOp.COS, u.value()).holds(0)
                ? u.giving(Interval.WHOLE, Decoration.PARTIAL)
                : u.through(
                        rising(UnaryOp.TAN, u.value(), ULPS), Decoration.SMOOTH, v -> Jet.ONE.plus(tan(v).squared()));
    }

    /** The decoration of a function that is smooth above an edge, has that decoration at it, and is NaN below. */
    static Decoration decorationAbove(double edge, Decoration atEdge, Interval x) {
        return x.lo() > edge ? Decoration.SMOOTH : x.lo() == edge ? atEdge : Decoration.PARTIAL;
    }

    private static Jet above(
            double edge, Decoration atEdge, UnaryOp op, Jet u, double ulps, UnaryOperator<Jet> derivative) {
        Interval x = u.value();
        return x.hi() < edge
                ? Jet.NOWHERE
                : u.through(
                        rising(op, new Interval(Math.max(edge, x.lo()), x.hi()), ulps),
                        decorationAbove(edge, atEdge, x),
                        derivative);
    }

    private static Jet inUnit(Decoration atEdge, UnaryOp op, Jet u, double ulps, UnaryOperator<Jet> derivative) {
        Interval size = u.value().abs();
        return size.lo() > 1
                ? Jet.NOWHERE
                : u.through(
                        rising(op, u.value().meet(UNIT), ulps),
                        decorationAbove(-1, atEdge, size.negated()),
                        derivative);
    }

    /** The range of a function that only rises, or only falls. */
    private static Interval rising(UnaryOp op, Interval x, double ulps) {
        Interval first = at(op, x.lo(), ulps);
        return x.lo() == x.hi() ? first : first.hull(at(op, x.hi(), ulps));
    }

    /** Each is exact where it gives 0 or 1 at 0 or 1, as log(1) and cos(0) do. A tiny value keeps its sign. */
    private static Interval at(UnaryOp op, double x, double ulps) {
        double value = op.apply(x);
        if ((x == 0 || x == 1) && (value == 0 || value == 1)) {
            return Interval.of(value);
        }
        Interval near = Interval.near(value, ulps);
        return new Interval(value > 0 && near.lo() < 0 ? 0 : near.lo(), value < 0 && near.hi() > 0 ? 0 : near.hi());
    }

    /** A sine or cosine turns where its derivative changes sign, which the JDK computes with the right sign at any x. */
    private static Interval wave(UnaryOp op, Interval x) {
        double width = x.hi() - x.lo();
        double middle = x.lo() + width / 2;
        if (!(width < HALF_TURN)) {
            boolean splits = width < 2 * HALF_TURN && x.lo() < middle && middle < x.hi();
            return splits ? wave(op, new Interval(x.lo(), middle)).hull(wave(op, new Interval(middle, x.hi()))) : UNIT;
        }
        Interval range = rising(op, x, ULPS).meet(UNIT);
        // A turn between the ends would bring one of them within width² / 8 of ±1.
        if (width == 0 || range.abs().hi() < 1 - width * width) {
            return range;
        }
        double before = op == UnaryOp.SIN ? Math.cos(x.lo()) : -Math.sin(x.lo());
        double after = op == UnaryOp.SIN ? Math.cos(x.hi()) : -Math.sin(x.hi());
        return Math.signum(before) * Math.signum(after) < 0 ? range.hull(Interval.of(Math.signum(before))) : range;
    }

    /** A staircase that never falls. */
    private static Jet stepped(UnaryOp op, Jet u) {
        double low = op.apply(u.value().lo());
        double high = op.apply(u.value().hi());
        if (!u.decoration().atLeast(Decoration.DEFINED) || (op == UnaryOp.FROUND && Double.isInfinite(high - low))) {
            return u.giving(new Interval(low, high), Decoration.PARTIAL);
        }
        return u.giving(
                new Interval(low, high),
                low == high ? Decoration.SMOOTH : Double.isNaN(high - low) ? Decoration.PARTIAL : Decoration.DEFINED);
    }
}
