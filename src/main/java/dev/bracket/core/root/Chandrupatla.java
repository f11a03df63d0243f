package dev.bracket.core.root;

import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Tolerances;

/**
 * Chandrupatla's method: inverse interpolation where his test shows it to be safe, and bisection elsewhere.
 *
 * <p>T. R. Chandrupatla, "A new hybrid quadratic/bisection algorithm for finding the zero of a nonlinear function without
 * using derivatives", Advances in Engineering Software 28 (1997), 145–149.
 *
 * <p>There are two additions. A fourth point makes the interpolation cubic. And at a multiple root, a radical or a pole,
 * where interpolation in f is slow, the method interpolates the power of f that is linear in x.
 */
final class Chandrupatla {
    /** Multiplicities are whole numbers, so one within this share is rounded, and within the next is certain. */
    private static final double NEARLY_WHOLE = 0.05;

    private static final double SURELY_WHOLE = 0x1p-10;

    private final Bisection bisection;

    // Point 1 is the end that moved last, and point 2 is the other end. Points 3 and 4 are the ends that were dropped,
    // latest first. They are NaN until there are any.
    private double x1;
    private double f1;
    private double x2;
    private double f2;
    private double x3 = Double.NaN;
    private double f3 = Double.NaN;
    private double x4 = Double.NaN;
    private double f4 = Double.NaN;

    private boolean followsPower;
    private double lastPower = Double.NaN;

    /** A known sample just outside the bracket serves as point 3, so that the first step can already interpolate. */
    Chandrupatla(SamplePair bracket, Samples samples) {
        bisection = new Bisection(samples.scales());

        Sample nearer = bracket.nearerZero();
        Sample other = nearer.x() == bracket.from().x() ? bracket.to() : bracket.from();
        x1 = nearer.x();
        f1 = nearer.fx();
        x2 = other.x();
        f2 = other.fx();
        Sample behind = samples.next(nearer, x1 < x2 ? -1 : 1);
        if (behind != null && behind.isFinite() && Math.signum(behind.fx()) == Math.signum(f1)) {
            x3 = behind.x();
            f3 = behind.fx();
        }
    }

    double left() {
        return Math.min(x1, x2);
    }

    double right() {
        return Math.max(x1, x2);
    }

    double width() {
        return Abscissas.distance(x1, x2);
    }

    /** The smaller |f| of the two ends. */
    double residual() {
        return Math.min(Math.abs(f1), Math.abs(f2));
    }

    boolean hasFiniteEnds() {
        return Double.isFinite(f1) && Double.isFinite(f2);
    }

    SamplePair bracket() {
        return new SamplePair(new Sample(x1, f1), new Sample(x2, f2)).leftToRight();
    }

    /** Replaces the end that has the same sign. x must be between the ends, and fx neither zero nor NaN. */
    void moveEndTo(double x, double fx) {
        boolean sameSide = (fx > 0) == (f1 > 0);
        x4 = x3;
        f4 = f3;
        x3 = sameSide ? x1 : x2;
        f3 = sameSide ? f1 : f2;
        x2 = sameSide ? x2 : x1;
        f2 = sameSide ? f2 : f1;
        x1 = x;
        f1 = fx;
    }

    /** Whether the last step left |f| no smaller at the end that it moved. */
    boolean hasStalled() {
        return Math.abs(f1) >= Math.abs(f3);
    }

    /** The next estimate of the root. It may be one of the ends. */
    double next() {
        double x = Double.NaN;
        followsPower = false;
        if (Double.isFinite(f3) && hasFiniteEnds()) {
            boolean safe = isInterpolationSafe();
            x = safe && Double.isNaN(lastPower) ? Double.NaN : interpolatePower();
            followsPower = isInside(x);
            x = followsPower || !safe ? x : interpolate(f1, f2, f3, f4);
        }
        return isInside(x) ? x : bisection.next(x1, x2);
    }

    /** Whether the last estimate came from a power of f. */
    boolean followsPower() {
        return followsPower;
    }

    private boolean isInside(double x) {
        return x == x1 || x == x2 || Abscissas.isBetween(x, x1, x2);
    }

    /** Chandrupatla's test, Φ² < ξ and (1 − Φ)² < 1 − ξ: the inverse parabola is monotone between the three points. */
    private boolean isInterpolationSafe() {
        double xi = (x1 - x2) / (x3 - x2);
        double phi = (f1 - f2) / (f3 - f2);
        return phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
    }

    /**
     * Interpolates in the power of f that is linear in x, which is 1/m at a root of multiplicity m. The power is used once
     * two estimates of it agree, or at once if it is almost exactly a whole number or the reciprocal of one. Else NaN.
     */
    private double interpolatePower() {
        double measured = PowerLaw.linearisingPower(x3, f3, x1, f1, x2, f2);
        double whole = Math.abs(measured) < 1 ? 1 / Math.rint(1 / measured) : Math.rint(measured);
        double offWhole = Math.abs(measured / whole - 1);
        boolean confirmed = Math.abs(measured / lastPower - 1) < Tolerances.SAME_EXPONENT || offWhole < SURELY_WHOLE;
        lastPower = measured;
        if (!confirmed) {
            return Double.NaN;
        }
        double power = offWhole < NEARLY_WHOLE ? whole : measured;
        double g1 = raised(f1, power);
        double g2 = raised(f2, power);
        // A measured power puts point 3 on the secant, so only a rounded one leaves it anything to add.
        double x = power == whole ? interpolate(g1, g2, raised(f3, power), raised(f4, power)) : Double.NaN;
        return isInside(x) ? x : secant(g1, g2);
    }

    private double raised(double fx, double power) {
        return Math.copySign(Math.pow(Math.abs(fx / f1), power), fx);
    }

    private double secant(double g1, double g2) {
        return Math.abs(g1) <= Math.abs(g2) ? x1 + neville(0, x2 - x1, g1, g2) : x2 + neville(0, x1 - x2, g2, g1);
    }

    /**
     * Interpolates x as a polynomial in g, which has these values at the four points, and evaluates it at g = 0. The cubic
     * is taken if it lands inside the bracket, and else the parabola. Distances are measured from the end that is nearer to
     * zero, and only ratios of g occur, so this works at any scale.
     */
    private double interpolate(double g1, double g2, double g3, double g4) {
        boolean fromFirst = Math.abs(g1) <= Math.abs(g2);
        double origin = fromFirst ? x1 : x2;
        double ga = fromFirst ? g1 : g2;
        double gb = fromFirst ? g2 : g1;
        double linear = neville(0, (fromFirst ? x2 : x1) - origin, ga, gb);
        double quadratic = neville(linear, neville(0, x3 - origin, ga, g3), gb, g3);
        double cubic = origin + neville(quadratic, neville(linear, neville(0, x4 - origin, ga, g4), gb, g4), g3, g4);
        return isInside(cubic) ? cubic : origin + quadratic;
    }

    /** One step of Neville's scheme: from two interpolants that differ in one point each, the one through both. */
    private static double neville(double withOne, double withOther, double gOne, double gOther) {
        return withOne + (withOther - withOne) * (gOne / (gOne - gOther));
    }
}
