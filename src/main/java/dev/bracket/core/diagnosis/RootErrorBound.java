package dev.bracket.core.diagnosis;

import dev.bracket.core.diagnosis.SideBehaviour.Shape;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Side;
import dev.bracket.core.model.Verdict;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Bounds the error of a root that rounding or noise may have moved. That includes any value of exactly 0. The true root
 * is nearer than the first sample that is signal, which means well above the noise and predicted by the samples further
 * out.
 */
public final class RootErrorBound {

    /** A sample counts as further out than another if it is by this factor, whatever the rounding of their distances. */
    private static final double FURTHER = 1.001;

    private final SamplePair crossing;
    private final Sample place;

    private final Samples samples;
    private final Scales scales;
    private final double tolerance;
    private final boolean crosses;
    private double scatter;
    private boolean measured;

    /**
     * The distance up to which the samples are noise, the amplitude of that noise, and the distance of the first signal.
     */
    private record Reach(double rounding, double noise, double signal) {
        double error() {
            return Double.isFinite(signal) ? signal : rounding;
        }
    }

    /** {@code crosses} says that a solver has closed in on it between two signs, so that it does not only touch zero. */
    private RootErrorBound(SamplePair crossing, boolean crosses, double scatter, Samples samples) {
        this.crossing = crossing;
        this.place = crossing.nearerZero();
        this.crosses = crosses;
        this.scatter = scatter;
        this.samples = samples;
        this.scales = samples.scales();
        this.tolerance = Math.max(
                scales.rootTolerance(samples.settings().tolerance().xtol(), place.x()),
                place.x() == 0 ? scales.lastBit(0) : 0);
    }

    /** For a change of sign among values that scatter by so much. */
    public static Step<Verdict> inNoise(SamplePair crossing, double scatter, Samples samples) {
        return new RootErrorBound(crossing, true, scatter, samples).enclose();
    }

    /** For a value of exactly 0, which may also be underflow, or the rounding in a hole. */
    public static Step<Verdict> atZero(Sample zero, boolean crosses, boolean refine, Samples samples) {
        RootErrorBound root = new RootErrorBound(new SamplePair(zero, zero), crosses, 0, samples);
        if (!crosses) {
            return root.enclose();
        }
        return refine ? root.accept() : Step.done(root.found(-1, 0));
    }

    /**
     * The quick way for an exact zero: the ratio test on the nearest value that is not zero, once there is one close by.
     */
    private Step<Verdict> accept() {
        Valley zeros = Valley.around(place, 0, samples);
        Side side = place.distanceTo(zeros.ahead().outermost())
                        < place.distanceTo(zeros.behind().outermost())
                ? zeros.ahead()
                : zeros.behind();
        double distance = place.distanceTo(side.outermost());
        double enough = enough(0);
        if (distance > enough) {
            double offset = zeros.width() == 0 ? tolerance : scales.resolution(scales.length(place.x())) / 2;
            return Step.evaluateOrElse(
                    zeros.width() < offset
                            ? samples.unvisited(place.x() + side.direction() * offset)
                            : OptionalDouble.empty(),
                    this::accept,
                    this::enclose);
        }
        double step = Math.abs(side.outermost().fx());

        double blur = ConvergenceCheck.ofRoot(samples, place, distance, step);
        return blur <= Math.max(enough, 2 * distance)
                ? Step.done(found(-1, blur > 2 * distance || zeros.isLevel() ? 2 * Math.max(blur, distance) : distance))
                : enclose();
    }

    /** An error so small that it is not worth another evaluation, given that values within {@code rounding} are noise. */
    private double enough(double rounding) {
        double length = scales.length(place.x());
        double enough = rounding == 0
                ? scales.rounding(place.x()) * Math.min(1, Math.abs(place.x()) / length)
                : scales.resolution(length);
        return Math.max(
                Math.max(enough, 2 * tolerance), samples.settings().tolerance().xatol());
    }

    /** Evaluates on each side of the root until noise and signal are close enough together, and then concludes. */
    private Step<Verdict> enclose() {
        Reach both = reach(0, scatter);
        double near = scales.fine(place.x());
        Valley zeros = Valley.around(place, 0, samples);
        boolean level = place.fx() == 0
                && zeros.width() > samples.settings().abscissas().allowance(near);
        double signs = crosses ? -1 : signsBeyond(level ? 0 : both.rounding());
        if (level && signs >= 0) {
            return stretchOfZeros(zeros);
        }
        // Where f crosses zero, the error is taken to be the same on both sides.
        boolean mirrored = signs < 0 && both.rounding() < near;
        Reach left = mirrored ? both : reach(-1, both.noise());
        Reach right = mirrored ? both : reach(1, both.noise());
        OptionalDouble x = mirrored ? OptionalDouble.empty() : probe(left, -1);
        Reach worse = left.error() > right.error() ? left : right;
        return Step.evaluateOrElse(
                x.isPresent() ? x : probe(right, 1),
                this::enclose,
                () -> level
                        ? Step.done(found(signs, worse.error()).with(stretch(zeros)))
                        : conclude(worse, signs, both.noise()));
    }

    private Step<Verdict> conclude(Reach reach, double signs, double noise) {
        if (Double.isInfinite(reach.signal()) && reach.rounding() > scales.length(place.x())) {
            // f never rises out of the noise on one side, as on an asymptote at zero.
            return Step.done(Verdict.of(StopReason.NO_ROOT, place).with(new Estimate(place, reach.rounding(), false)));
        }
        Verdict root = found(signs, reach.error());
        if (reach.error() > scales.rounding(place.x()) && noise > 0 && place.fx() != 0) {
            return measured ? Step.done(root.with(new Caveat.Noise(noise))) : measure(noise, reach.rounding());
        }
        return Tolerances.FAR_APART * reach.rounding() >= scales.coarse(place.x())
                ? checkForHole(root)
                : Step.done(root);
    }

    /** The few samples that happen to show noise understate it, so where the error matters the noise is measured. */
    private Step<Verdict> measure(double seen, double spacing) {
        measured = true;
        return new NoiseDetector(samples)
                .atRoot(place, Math.max(spacing, crossing.width()))
                .then(amplitude -> {
                    if (amplitude == 0 && scatter == 0) {
                        return Step.done(found(-1, Math.max(crossing.width(), scales.rounding(place.x()))));
                    }
                    scatter = Math.max(seen, amplitude);
                    return enclose();
                });
    }

    /** Sorts the samples on one side, or on both for direction 0, into noise and signal. */
    private Reach reach(int direction, double known) {
        double rounding = crossing.width();
        double noise = known;
        double wide = Math.min(scales.coarse(place.x()), distanceToPole() / Tolerances.FAR_APART);
        double close = Math.min(scales.rounding(place.x()), wide);
        double signal = Double.POSITIVE_INFINITY;
        Sample sample = samples.beyond(place, 2 * rounding, direction);
        // Rounding error is locally smooth, so farther samples are checked too.
        while (sample != null
                && (Double.isInfinite(signal)
                        || place.distanceTo(sample)
                                <= Math.max(
                                        close,
                                        Math.min(Tolerances.FAR_APART * Tolerances.FAR_APART * rounding, wide)))) {
            double distance = place.distanceTo(sample);
            double size = Math.abs(sample.fx());
            boolean follows = scatter > 0 || distance > wide || follows(sample, direction);
            if (follows && size > Tolerances.TIE_FACTOR * (distance > wide ? scatter : noise)) {
                signal = Math.min(signal, distance);
            } else {
                signal = Double.POSITIVE_INFINITY;
                rounding = distance;
                noise = follows ? noise : Math.max(noise, size);
            }
            sample = samples.beyond(place, FURTHER * distance, direction);
        }
        return new Reach(rounding, noise, signal);
    }

    /** On the scale of its distance from a pole, f bends without any rounding. */
    private double distanceToPole() {
        double distance = Double.POSITIVE_INFINITY;
        for (int side = -1; side <= 1; side += 2) {
            Sample pole = samples.nearest(place, side, sample -> Double.isInfinite(sample.fx()));
            distance = pole == null ? distance : Math.min(distance, place.distanceTo(pole));
        }
        return distance;
    }

    private boolean follows(Sample sample, int direction) {

        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, place, sample, direction);
        return Double.isNaN(outlook.steepness()) || outlook.predicts(Tolerances.SAME_SIZE);
    }

    /**
     * The next x on that side: first at the tolerance, then at the resolution, and then at the geometric mean of noise
     * and signal.
     */
    private OptionalDouble probe(Reach reach, int direction) {
        double rounding = reach.rounding();
        double length = scales.length(place.x());
        double enough = enough(rounding);
        if (reach.signal() <= Math.max(enough, Tolerances.FAR_APART * rounding)
                || rounding > Math.max(length, Math.abs(place.x()))) {
            return OptionalDouble.empty();
        }
        double distance = Abscissas.geometricMean(rounding, reach.signal());
        if (4 * rounding < enough) {
            distance = rounding == 0 ? tolerance : enough / 2;
        } else if (Double.isInfinite(distance)) {
            distance = Math.max(Tolerances.FAR_APART * rounding, 2 * scales.fine(place.x()));
        }
        return samples.unvisited(samples.snap(samples.settings().limits().clamp(place.x() + direction * distance)));
    }

    /** The product of the signs on the two sides, past this distance and any zeros; 0 if a side has none. */
    private double signsBeyond(double distance) {
        Predicate<Sample> signed = sample -> sample.fx() != 0 && sample.distanceTo(place) > distance;
        Sample left = samples.nearest(place, -1, signed);
        Sample right = samples.nearest(place, 1, signed);
        return left == null || right == null || !left.isFinite() || !right.isFinite()
                ? 0
                : Math.signum(left.fx()) * Math.signum(right.fx());
    }

    /** Where the values stay unpredictable far from a zero, it may lie in a hole, or on a jump that passes through zero. */
    private Step<Verdict> checkForHole(Verdict root) {
        Valley zeros = Valley.around(place, 0, samples);
        Side side = risingSide(zeros);
        Verdict jump = root.with(new Estimate(place, place.distanceTo(side.outermost()) + zeros.width(), true));
        double first = Math.abs(side.outermost().fx());
        return SingularityProbe.fromRoot(samples, place, side.direction() * Math.max(tolerance, zeros.width()))
                .then(behaviour -> {
                    if (!behaviour.is(Shape.REGULAR) || behaviour.limit() == 0) {
                        return Step.done(
                                behaviour.is(Shape.HOLE)
                                        ? SignChangeClassifier.hideHole(place, behaviour, samples)
                                        : root);
                    }
                    // A jump that is tiny beside the range of f is one step of its rounding.
                    boolean faint = scatter == 0 && first > 0 && first <= Scales.significant(samples.valueRange(), 0);
                    scatter = faint ? first : scatter;
                    return faint ? enclose() : Step.done(jump);
                });
    }

    /** A stretch of zeros is a root if f reaches it, and underflow if f only fades into it. */
    private Step<Verdict> stretchOfZeros(Valley zeros) {
        Side rising = risingSide(zeros);
        if (!rises(rising)) {
            return Step.done(Verdict.of(StopReason.NO_ROOT, place));
        }
        return new AsymptoteCheck(samples.magnitudes())
                .examineLevel(place.magnitude(), 0, rising.direction(), false)
                .map(finding -> {
                    Valley now = Valley.around(place, 0, samples);
                    return finding == AsymptoteCheck.Level.ASYMPTOTE
                            ? Verdict.of(StopReason.NO_ROOT, place)
                            : found(1, 0).with(stretch(now));
                });
    }

    private static Side risingSide(Valley zeros) {
        return rises(zeros.side(1)) ? zeros.side(1) : zeros.side(-1);
    }

    private static boolean rises(Side side) {
        return side.beyond() != null && side.neighbour().isFinite();
    }

    private static Caveat stretch(Valley zeros) {
        return new Caveat.Level(zeros.behind().end(), zeros.ahead().end());
    }

    private Verdict found(double signs, double error) {
        Verdict root = signs > 0 ? Verdict.of(StopReason.TOUCHING, place) : Verdict.across(StopReason.ROOT, crossing);
        return root.with(new Estimate(place, samples.settings().abscissas().allowance(error), true));
    }
}
