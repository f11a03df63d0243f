package dev.bracket.core.root;

import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Tolerances;
import org.jspecify.annotations.Nullable;

/** The ends of a change of sign as they close in, and the choice of each x between them. */
final class Chandrupatla {
    /** Interpolation may take so many steps, and so many for each halving that it gains. Past that, bisection takes over. */
    private static final int ALLOWANCE = 6;

    private static final double STEPS_PER_HALVING = 1.25;

    private final Bisection bisection;
    private final double firstWidth;

    /** The end that moved last, the other end, and the ends that were dropped, latest first. */
    private Sample moved;

    private Sample other;
    private final @Nullable Sample[] former = new Sample[2];
    private SamplePair crossing;
    private int steps;
    private boolean powered;
    private double lastPower = Double.NaN;

    Chandrupatla(SamplePair crossing, Samples samples) {

        bisection = new Bisection(samples.scales());
        firstWidth = crossing.width();
        this.crossing = crossing.leftToRight();
        moved = crossing.nearerZero();
        other = moved.x() == crossing.from().x() ? crossing.to() : crossing.from();
        Sample behind = samples.next(moved, moved.x() < other.x() ? -1 : 1);
        former[0] = behind != null && behind.isFinite() && Math.signum(behind.fx()) == Math.signum(moved.fx())
                ? behind
                : null;
    }

    SamplePair crossing() {
        return crossing;
    }

    /** The sample is between the ends, and has a sign. */
    void moveEndTo(Sample sample) {
        boolean sameSide = (sample.fx() > 0) == (moved.fx() > 0);
        former[1] = former[0];
        former[0] = sameSide ? moved : other;
        other = sameSide ? other : moved;
        moved = sample;
        crossing = moved.x() < other.x() ? new SamplePair(moved, other) : new SamplePair(other, moved);
    }

    /** Whether the last move brought its end no nearer to zero. */
    boolean hasStalled() {
        Sample before = former[0];
        return before != null && Math.abs(moved.fx()) >= Math.abs(before.fx());
    }

    double next() {
        Sample behind = former[0];
        boolean affordable = steps++ <= ALLOWANCE
                || steps - 1
                        <= ALLOWANCE
                                + STEPS_PER_HALVING
                                        * (Math.log(firstWidth) - Math.log(moved.distanceTo(other)))
                                        / Math.log(2);
        double x = Double.NaN;
        powered = false;
        if (affordable && behind != null && behind.isFinite() && moved.isFinite() && other.isFinite()) {
            boolean smooth = isSmooth(behind);
            x = smooth && Double.isNaN(lastPower) ? Double.NaN : alongPower(behind);
            powered = isInside(x);
            x = powered || !smooth ? x : inverse(moved, other, behind, former[1]);
        }
        return isInside(x) ? x : bisection.next(moved.x(), other.x());
    }

    /** Whether the last x was chosen for a multiple or a steep root. */
    boolean followsPower() {
        return powered;
    }

    private boolean isInside(double x) {
        return x == moved.x() || x == other.x() || Abscissas.isBetween(x, moved.x(), other.x());
    }

    /** At a multiple or a steep root, and at a pole, some power of f is a straight line. It has to show twice. */
    private double alongPower(Sample behind) {
        double measured = PowerLaw.straightening(behind, moved, other);
        if (Double.isNaN(measured)) {
            lastPower = measured;
            return Double.NaN;
        }
        // Multiplicities, and the orders of poles and radicals, are whole numbers.
        double whole = Math.abs(measured) < 1 ? 1 / Math.rint(1 / measured) : Math.rint(measured);
        double offWhole = Math.abs(measured / whole - 1);
        boolean confirmed = Math.abs(measured / lastPower - 1) < Tolerances.SAME_EXPONENT || offWhole < Tolerances.WIDE;
        lastPower = measured;
        if (!confirmed) {
            return Double.NaN;
        }
        double power = offWhole < Tolerances.NEARLY_WHOLE ? whole : measured;
        Sample a = straightened(moved, power);
        Sample b = straightened(other, power);
        Sample earlier = former[1];
        if (power != whole) {
            return inverse(a, b, null, null);
        }
        double x = inverse(a, b, straightened(behind, power), earlier == null ? null : straightened(earlier, power));
        return isInside(x) ? x : inverse(a, b, null, null);
    }

    private Sample straightened(Sample sample, double power) {
        return new Sample(sample.x(), Math.copySign(Math.pow(Math.abs(sample.fx() / moved.fx()), power), sample.fx()));
    }

    /** Chandrupatla's test: the inverse parabola through the three is monotone between them. */
    private boolean isSmooth(Sample behind) {
        double along = (moved.x() - other.x()) / (behind.x() - other.x());
        double up = (moved.fx() - other.fx()) / (behind.fx() - other.fx());
        return up * up < along && (1 - up) * (1 - up) < 1 - along;
    }

    /**
     * x as a polynomial in f, at f = 0, through as many of the points as keep it between the ends. Neville's scheme, in
     * distances from the end that is nearer to zero, needs only ratios of f and so works at any scale.
     */
    private double inverse(Sample one, Sample two, @Nullable Sample c, @Nullable Sample d) {
        Sample a = Math.abs(one.fx()) <= Math.abs(two.fx()) ? one : two;
        Sample b = Math.abs(one.fx()) <= Math.abs(two.fx()) ? two : one;
        double ab = join(0, b.x() - a.x(), a, b);
        if (c == null) {
            return a.x() + ab;
        }
        double abc = join(ab, join(0, c.x() - a.x(), a, c), b, c);
        double cubic = d == null ? Double.NaN : a.x() + join(abc, join(ab, join(0, d.x() - a.x(), a, d), b, d), c, d);
        return isInside(cubic) ? cubic : a.x() + abc;
    }

    /** From two polynomials that differ in one point each, the one through both. */
    private static double join(double withOne, double withOther, Sample one, Sample other) {
        return withOne + (withOther - withOne) * (one.fx() / (one.fx() - other.fx()));
    }
}
