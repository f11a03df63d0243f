package dev.bracket.function.formula.interval;

import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.SpecialFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The predefined functions beside {@code Math}. Their library states no error, so each value gets an allowance,
 * which {@code test_bounds.py} measures against mpmath.
 */
final class SpecialBounds {
    private static final double ERF_ERROR = 1e-14;
    private static final double LGAMMA_ERROR = 1e-14;

    /** The normal tail loses the rounding of x², which reaches 1e-13 before it underflows. */
    private static final double TAIL_ERROR = 4e-15;

    private static final double QUANTILE_ERROR = 1e-14;

    /** The incomplete functions are less exact the larger their shapes, and are not bounded outside this range of them. */
    private static final double INCOMPLETE_ERROR = 1e-12;

    private static final Interval TRUSTED_SHAPES = new Interval(1e-3, 1e5);

    /** Of itself while it rises from zero, and then of 1. It is bounded for whole orders, up to these. */
    private static final double BESSEL_ERROR = 5e-14;

    private static final int HIGHEST_ORDER = 200;
    private static final Interval BESSEL_DOMAIN = new Interval(-1e4, 1e4);

    /** The library flushes smaller values of a Bessel function to zero. */
    private static final double BESSEL_UNDERFLOW = 1e-150;

    /** Values near underflow have no relative accuracy. */
    private static final double UNDERFLOW = 1e-280;

    /** Where log Γ is lowest, and a little less than its value there. */
    private static final Interval TROUGH = new Interval(1.4616321449683, 1.4616321449684);

    private static final double LOWEST_LGAMMA = -0.12148629053585;

    private static final Interval UNIT = new Interval(0, 1);
    private static final Jet HALF = Jet.of(0.5);
    private static final Jet PI = Jet.constant(Interval.PI);
    private static final Jet SQRT2 = UnaryBounds.sqrt(Jet.of(2));
    private static final Jet SQRT_2PI = UnaryBounds.sqrt(Jet.of(2).times(PI));
    private static final Jet TWO_OVER_SQRT_PI = Jet.of(2).over(UnaryBounds.sqrt(PI));

    private SpecialBounds() {}

    /** Arguments past its arity are ignored. */
    static Jet apply(SpecialFunction function, Jet a, Jet b, Jet c) {
        if (a.decoration().worse(b.decoration()).worse(c.decoration()) == Decoration.NOWHERE) {
            return function.arity == 1 ? Jet.NOWHERE : Jet.dependingOn(Interval.WHOLE, Decoration.PARTIAL, a, b, c);
        }
        return switch (function) {
            case GAMMA -> reflected(a, v -> UnaryBounds.exp(lgamma(v)), (v, mirror) -> PI.over(sinPi(v).times(mirror)));
            case LGAMMA ->
                reflected(
                        a,
                        SpecialBounds::lgamma,
                        (v, mirror) -> UnaryBounds.log(PI.over(UnaryBounds.apply(UnaryOp.ABS, sinPi(v))))
                                .minus(mirror));
            case DIGAMMA ->
                reflected(
                        a,
                        v -> polygamma(0, v),
                        (v, mirror) -> mirror.minus(
                                PI.times(UnaryBounds.cos(PI.times(v))).over(sinPi(v))));
            case LBETA ->
                a.value().lo() > 0 && b.value().lo() > 0
                        ? lgamma(a).plus(lgamma(b)).minus(lgamma(a.plus(b)))
                        : unknown(a.plus(b), a.value().hi() < 0 || b.value().hi() < 0);
            case ERF ->
                a.through(
                        range(function, a.value(), ERF_ERROR, 0).meet(new Interval(-1, 1)),
                        Decoration.SMOOTH,
                        SpecialBounds::bell);
            case ERFC -> erfc(a);
            case NORM_CDF -> erfc(a.negated().over(SQRT2)).times(Jet.of(0.5));
            case LOG_NORM_CDF -> logNormCdf(a);
            case NORM_QUANTILE -> quantile(a);
            case GAMMA_P -> gammaP(a, b);
            case BETA_I -> betaI(a, b, c);
            case BESSEL_J -> besselJ(a, b);
            case T_CDF -> tCdf(a, b);
            case CHI_SQ_CDF ->
                gammaP(b.times(HALF), BinaryBounds.max(a, Jet.of(0)).times(HALF));
            case LAMBERT_W -> LambertBounds.at(a, b);
            default -> Jet.dependingOn(Interval.WHOLE, Decoration.PARTIAL, a, b, c);
        };
    }

    /** A function of the gamma family, directly for positive x and from its value at 1 − x for the rest. */
    private static Jet reflected(Jet x, UnaryOperator<Jet> positive, BinaryOperator<Jet> fromMirror) {
        if (x.value().lo() > 0) {
            return positive.apply(x);
        }
        Jet mirror = Jet.ONE.minus(x);
        return mirror.value().lo() > 0 ? fromMirror.apply(x, positive.apply(mirror)) : unknown(x, false);
    }

    private static Jet sinPi(Jet x) {
        return UnaryBounds.sin(PI.times(x));
    }

    private static Jet lgamma(Jet x) {
        Interval range = range(SpecialFunction.LGAMMA, x.value(), LGAMMA_ERROR, UNDERFLOW);
        boolean holdsTrough = x.value().lo() <= TROUGH.hi() && x.value().hi() >= TROUGH.lo();
        return x.through(
                holdsTrough ? range.hull(Interval.of(LOWEST_LGAMMA)) : range, Decoration.SMOOTH, v -> polygamma(0, v));
    }

    private static Jet polygamma(int order, Jet x) {
        Interval range = Polygamma.at(order, x.value().lo())
                .hull(Polygamma.at(order, x.value().hi()));
        return x.through(range, Decoration.SMOOTH, v -> polygamma(order + 1, v));
    }

    private static Jet bell(Jet x) {
        return TWO_OVER_SQRT_PI.times(UnaryBounds.exp(x.squared().negated()));
    }

    private static Jet erfc(Jet x) {
        Interval range =
                range(SpecialFunction.ERFC, x.value(), ERF_ERROR, UNDERFLOW).meet(new Interval(0, 2));
        return x.through(range, Decoration.SMOOTH, v -> bell(v).negated()).avoidingZero(true);
    }

    private static Jet logNormCdf(Jet x) {
        double tail = Math.min(Math.max(0, x.value().hi()), 40);
        Interval range =
                range(SpecialFunction.LOG_NORM_CDF, x.value(), ERF_ERROR + TAIL_ERROR * tail * tail, UNDERFLOW);
        return x.through(
                range.meet(Interval.NOT_NEGATIVE.negated()),
                Decoration.SMOOTH,
                v -> UnaryBounds.exp(v.squared().times(Jet.of(-0.5)).minus(logNormCdf(v)))
                        .over(SQRT_2PI));
    }

    private static Jet quantile(Jet p) {
        Interval x = p.value();
        if (x.hi() < 0 || x.lo() > 1) {
            return Jet.NOWHERE;
        }
        Interval range = range(SpecialFunction.NORM_QUANTILE, x.meet(UNIT), QUANTILE_ERROR, UNDERFLOW);
        return p.through(
                range,
                x.lo() > 0 && x.hi() < 1 ? Decoration.SMOOTH : Decoration.PARTIAL,
                v -> SQRT_2PI.times(UnaryBounds.exp(quantile(v).squared().times(Jet.of(0.5)))));
    }

    /** It rises with x and falls with a. Only its derivative in x is known. */
    private static Jet gammaP(Jet a, Jet x) {
        if (x.value().hi() < 0 || a.value().hi() < 0 || !isTrusted(a)) {
            return x.value().hi() < 0 || a.value().hi() < 0 ? Jet.NOWHERE : a.giving(x, UNIT, Decoration.PARTIAL);
        }
        Interval at = clearOfUnderflow(x.value());
        double error = INCOMPLETE_ERROR * Math.max(10, Math.sqrt(a.value().hi()));
        Interval range = incomplete(SpecialFunction.GAMMA_P.apply(a.value().hi(), at.lo(), 0), error)
                .hull(
                        at.hi() == Double.POSITIVE_INFINITY
                                ? Interval.ONE
                                : incomplete(
                                        SpecialFunction.GAMMA_P.apply(a.value().lo(), at.hi(), 0), error));
        Decoration decoration =
                UnaryBounds.decorationAbove(0, Decoration.CONTINUOUS, x.value()).worse(a.decoration());
        return a.isConstant()
                ? x.through(
                        range,
                        decoration,
                        v -> UnaryBounds.exp(a.minus(Jet.ONE)
                                .times(UnaryBounds.log(v))
                                .minus(v)
                                .minus(lgamma(a))))
                : a.giving(x, range, decoration.worse(Decoration.CONTINUOUS));
    }

    /** It rises with x and b, and falls with a. Only its derivative in x is known. */
    private static Jet betaI(Jet a, Jet b, Jet x) {
        Interval at = x.value();
        Jet shapes = a.plus(b);
        if (at.hi() < 0 || at.lo() > 1 || !isTrusted(a) || !isTrusted(b)) {
            return at.hi() < 0 || at.lo() > 1 ? Jet.NOWHERE : shapes.giving(x, UNIT, Decoration.PARTIAL);
        }
        double error = INCOMPLETE_ERROR * Math.max(10, shapes.value().hi() / 10);
        Interval ends = clearOfUnderflow(at).meet(UNIT);
        Interval range = incomplete(
                        SpecialFunction.BETA_I.apply(a.value().hi(), b.value().lo(), ends.lo()), error)
                .hull(incomplete(
                        SpecialFunction.BETA_I.apply(a.value().lo(), b.value().hi(), ends.hi()), error));
        Decoration decoration = UnaryBounds.decorationAbove(0, Decoration.CONTINUOUS, at)
                .worse(UnaryBounds.decorationAbove(-1, Decoration.CONTINUOUS, at.negated()))
                .worse(shapes.decoration());
        UnaryOperator<Jet> density = v -> UnaryBounds.exp(a.minus(Jet.ONE)
                .times(UnaryBounds.log(v))
                .plus(b.minus(Jet.ONE).times(UnaryBounds.log(Jet.ONE.minus(v))))
                .minus(apply(SpecialFunction.LBETA, a, b, b)));
        return shapes.isConstant()
                ? x.through(range, decoration, density)
                : shapes.giving(x, range, decoration.worse(Decoration.CONTINUOUS));
    }

    /** Only for fixed degrees of freedom. */
    private static Jet tCdf(Jet x, Jet df) {
        if (!df.isConstant() || !isTrusted(df) || df.value().lo() != df.value().hi()) {
            return x.giving(df, UNIT, Decoration.PARTIAL);
        }
        double freedom = df.value().lo();
        double error = INCOMPLETE_ERROR * Math.max(10, freedom / 10);
        DoubleFunction<Interval> at = end -> incomplete(SpecialFunction.T_CDF.apply(end, freedom, 0), error);
        Jet logScale = apply(SpecialFunction.LBETA, df.times(HALF), HALF, HALF)
                .plus(UnaryBounds.log(df).times(HALF));
        return x.through(
                at.apply(x.value().lo()).hull(at.apply(x.value().hi())),
                Decoration.SMOOTH,
                v -> UnaryBounds.exp(
                        UnaryBounds.apply(UnaryOp.LOG1P, v.squared().over(df))
                                .times(df.plus(Jet.ONE).times(HALF))
                                .plus(logScale)
                                .negated()));
    }

    private static Jet besselJ(Jet n, Jet x) {
        double order = n.value().lo();
        boolean plain = n.isConstant() && n.value().is((int) order) && order >= 0 && order <= HIGHEST_ORDER;
        return plain && x.value().meet(BESSEL_DOMAIN).equals(x.value())
                ? besselJ((int) order, x)
                : x.giving(n, Interval.WHOLE, Decoration.PARTIAL);
    }

    /** It goes one way from 0 to its order. Beyond that it is only known that neither it nor its slope exceeds 1. */
    private static Jet besselJ(int order, Jet x) {
        if (order < 0) {
            return besselJ(1, x).negated();
        }
        Interval at = x.value();
        Interval range;
        if (at.abs().hi() < order) {
            DoubleFunction<Interval> near = end -> end == 0
                    ? Interval.ZERO
                    : Interval.near(SpecialFunction.BESSEL_J.apply(order, end, 0), BESSEL_ERROR, BESSEL_UNDERFLOW);
            range = near.apply(at.lo())
                    .hull(near.apply(at.hi()))
                    .hull(near.apply(Math.max(at.lo(), Math.min(0, at.hi()))));
        } else {
            double middle = at.lo() / 2 + at.hi() / 2;
            double reach = at.minus(Interval.of(middle)).abs().hi();
            range = Interval.near(SpecialFunction.BESSEL_J.apply(order, middle, 0), 0, BESSEL_ERROR)
                    .plus(new Interval(-reach, reach));
        }
        return x.through(
                range.meet(new Interval(-1, 1)),
                Decoration.SMOOTH,
                v -> besselJ(order - 1, v).minus(besselJ(order + 1, v)).times(HALF));
    }

    private static boolean isTrusted(Jet shape) {
        return TRUSTED_SHAPES.holds(shape.value().lo())
                && TRUSTED_SHAPES.holds(shape.value().hi());
    }

    /** The part from 0 up, widened so that no end is so small that the library's products with it lose digits. */
    private static Interval clearOfUnderflow(Interval x) {
        return new Interval(x.lo() < UNDERFLOW ? 0 : x.lo(), x.hi() > 0 ? Math.max(x.hi(), UNDERFLOW) : 0);
    }

    private static Interval incomplete(double value, double error) {
        return Interval.near(value, error, UNDERFLOW).meet(UNIT);
    }

    private static Jet unknown(Jet x, boolean nowhere) {
        return nowhere ? Jet.NOWHERE : x.giving(Interval.WHOLE, Decoration.PARTIAL);
    }

    /** From the values at the ends, for a function of one number that goes one way between them. */
    private static Interval range(SpecialFunction function, Interval x, double relative, double absolute) {
        Interval first = at(function, x.lo(), relative, absolute);
        return x.lo() == x.hi() ? first : first.hull(at(function, x.hi(), relative, absolute));
    }

    private static Interval at(SpecialFunction function, double x, double relative, double absolute) {
        boolean exact =
                function == SpecialFunction.ERF ? x == 0 : function == SpecialFunction.LGAMMA && (x == 1 || x == 2);
        return exact
                ? Interval.ZERO
                : Interval.near(function.apply(x, 0, 0), relative, Math.max(absolute, Double.MIN_NORMAL));
    }
}
