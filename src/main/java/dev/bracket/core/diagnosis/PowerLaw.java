package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Tolerances;
import java.util.function.DoubleUnaryOperator;

/**
 * Fits the law f = limit + a × distanceᵖ to samples near a place. The exponent p is 1 on a slope, 2 at a smooth minimum,
 * and 0 or less at a pole.
 */
public final class PowerLaw {
    /** Plain interpolation does better than a power of f that is within this factor of 1. */
    private static final double NEARLY_LINEAR = 1.4;

    /** Noise does not grow with distance, so a law with a smaller exponent than this predicts nothing. */
    private static final double FLATTEST = 0.1;

    /**
     * A sample is predicted from those that are at least so many times further out, so that its own error cannot mislead.
     */
    private static final double APART = 8;

    /** Two samples show an exponent if one is at least this many times further out than the other. */
    private static final double FURTHER = 1.25;

    /** Exponents are kept between these two, beyond which a power of the distance overflows within a few samples. */
    private static final double LEAST = -16;

    private static final double MOST = 32;

    private static final int MOST_NEWTON_STEPS = 12;

    private static final int MOST_SECANTS = 24;

    private PowerLaw() {}

    /**
     * The power of |f| that puts three samples on a straight line, where the sign changes between the last two. It is the
     * reciprocal of the exponent of a root or pole there. NaN if there is no such power, or if it is near 1.
     */
    public static double linearisingPower(
            double behindX, double behindFx, double x, double fx, double acrossX, double acrossFx) {
        double lengths = Abscissas.distance(x, behindX) / Abscissas.distance(x, acrossX);
        double slopes = (behindFx - fx) / (fx - acrossFx) / lengths;
        if (slopes < Tolerances.SIMPLE_ROOT && Tolerances.SIMPLE_ROOT * slopes > 1) {
            return Double.NaN;
        }
        double back = Math.log(Math.abs(behindFx / fx));
        double over = Math.log(Math.abs(acrossFx / fx));
        // The slope behind over the slope ahead, for a power of f. It rises with the power.
        DoubleUnaryOperator bend = power ->
                Math.log(growth(power * Math.abs(back)) / (lengths * (1 + Math.exp(power * Math.signum(back) * over))));
        Sample low = new Sample(1 / NEARLY_LINEAR, bend.applyAsDouble(1 / NEARLY_LINEAR));
        Sample high = low;
        while (low.fx() > 0 && low.x() > 1 / MOST) {
            high = low;
            low = new Sample(low.x() / 2, bend.applyAsDouble(low.x() / 2));
        }
        while (high.fx() <= 0 && high.x() < MOST) {
            low = high;
            high = new Sample(2 * high.x(), bend.applyAsDouble(2 * high.x()));
        }
        boolean straight = back > 0 && low.x() < 1 && high.x() > 1;
        return low.fx() <= 0 && high.fx() > 0 && !straight ? Math.signum(back) * zeroOf(bend, low, high) : Double.NaN;
    }

    /** {@link Math#expm1}, which takes several times as long as {@code exp}, and is needed only near 0. */
    private static double growth(double exponent) {
        return Math.abs(exponent) < 0.25 ? Math.expm1(exponent) : Math.exp(exponent) - 1;
    }

    /**
     * The zero of a smooth function of a positive number, between two of its samples. This is the Illinois method in log
     * x: M. Dowell and P. Jarratt, BIT 11 (1971), 168–174.
     */
    public static double zeroOf(DoubleUnaryOperator f, Sample one, Sample other) {
        Sample kept = one;
        Sample latest = other;
        for (int i = 0; i < MOST_SECANTS && latest.fx() != 0; i++) {
            double share = latest.fx() / (latest.fx() - kept.fx());
            double x = latest.x() * Math.pow(kept.x() / latest.x(), share > 0 && share < 1 ? share : 0.5);
            if (Math.abs(x - latest.x()) <= 4 * Math.ulp(x)) {
                break;
            }
            Sample next = new Sample(x, f.applyAsDouble(x));
            kept = next.fx() * latest.fx() < 0 ? latest : new Sample(kept.x(), kept.fx() / 2);
            latest = next;
        }
        return latest.x();
    }

    /** The exponent from the rises at two distances, for a known limit. */
    public static double exponent(double near, double nearRise, double far, double farRise) {
        return Math.log(farRise / nearRise) / Math.log(far / near);
    }

    /**
     * The exponent from three samples, the nearest to the place first, by Newton's method. NaN unless they are monotone.
     */
    public static double exponent(double place, Sample a, Sample b, Sample c) {
        double middle = Math.abs(b.x() - place);
        double inward = Math.log(middle / Math.abs(a.x() - place));
        double outward = Math.log(Math.abs(c.x() - place) / middle);
        double target = Math.log((c.fx() - b.fx()) / (b.fx() - a.fx()) * inward / outward);
        // For even spacing this first guess is exact.
        double p = 2 * target / (inward + outward);
        for (int i = 0; i < MOST_NEWTON_STEPS && Math.abs(p) > Tolerances.MODEL_PRECISION; i++) {
            double up = growth(p * outward);
            double down = -growth(-p * inward);
            double step = (Math.log(up / down * inward / outward) - target)
                    / (outward + outward / up + inward - inward / down);
            p = Math.max(LEAST, Math.min(p - step, MOST));
            if (!(Math.abs(step) > Tolerances.MODEL_PRECISION)) {
                break;
            }
        }
        return p;
    }

    /** The value at x of the law with that exponent through two samples. At the place itself, that is its limit. */
    public static double valueAt(double x, double place, double exponent, Sample a, Sample b) {
        double unit = Math.abs(a.x() - place);
        double here = Math.log(Math.abs(x - place) / unit);
        double there = Math.log(Math.abs(b.x() - place) / unit);
        double share = exponent == 0 ? here / there : Math.expm1(exponent * here) / Math.expm1(exponent * there);
        return a.fx() + share * (b.fx() - a.fx());
    }

    /**
     * How the rise from a place to a sample beside it compares with the known samples further out.
     *
     * @param exponent of the law through the samples further out; NaN if there is only one
     * @param steepness the slope from the place to the sample, over the slope to the next one out; NaN if there is none
     * @param nearness the distance of the sample, over that of the next one out
     */
    public record Outlook(double exponent, double steepness, double nearness) {

        /** The sample's rise, over what this exponent predicts. */
        public double surprise(double assumed) {
            return assumed == 1 ? steepness : steepness * Math.pow(nearness, 1 - assumed);
        }

        /** Whether the rise is within that factor of a straight line, or else of the law that holds further out. */
        public boolean predicts(double factor) {
            return (!(exponent > Tolerances.SIMPLE_ROOT && nearness < Tolerances.COARSE) && agrees(surprise(1), factor))
                    || (exponent > FLATTEST && agrees(surprise(exponent), factor));
        }

        private static boolean agrees(double surprise, double factor) {
            return surprise < factor && factor * surprise > 1;
        }
    }

    /** {@code direction} is the side to look on, or 0 for both. */
    public static Outlook outlook(Samples samples, Sample place, Sample beside, int direction) {
        return outlook(samples, place, place.distanceTo(beside), Math.abs(beside.fx() - place.fx()), direction);
    }

    /** The same for a rise that is seen at some distance. */
    public static Outlook outlook(Samples samples, Sample place, double seenAt, double seen, int direction) {
        Sample near = samples.beyond(place, APART * seenAt, direction);
        if (near == null) {
            return new Outlook(Double.NaN, Double.NaN, Double.NaN);
        }
        double distance = place.distanceTo(near);
        double rise = Math.abs(near.fx() - place.fx());
        Sample far = samples.beyond(place, FURTHER * distance, near.x() < place.x() ? -1 : 1);
        far = far == null ? samples.beyond(place, FURTHER * distance, direction) : far;
        double nearness = seenAt / distance;
        return new Outlook(
                far == null
                        ? Double.NaN
                        : exponent(distance, rise, place.distanceTo(far), Math.abs(far.fx() - place.fx())),
                seen / rise / nearness,
                nearness);
    }
}
