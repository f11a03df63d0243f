package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether irregular values are noise, which includes rounding error, or the shape of f. Every method that meets
 * such values asks here, and all {@link NoiseEvidence} is read here. An answer is the amplitude of the noise, or 0 for
 * none.
 */
public final class NoiseDetector {
    /** A function that has shown this many bumps to be real has more, and probing each would be a waste. */
    private static final int MOST_BUMPS = 3;

    /** A bump is probed over this share of the way to its neighbour, for noise of this share of its height. */
    private static final double SHARE_OF_BUMP = 1.0 / 64;

    /** A ripple much longer than so many times the blur of an optimum is part of the function. */
    private static final double LONGEST_RIPPLE = 8;

    /** Peaks within so many times {@link Scales#fine} of a minimum are too close together to be shape. */
    private static final double RIPPLE_REACH = 256;

    /** Noise of this share of a step in f could have caused that step. */
    private static final double EXPLAINS_STEP = 1.0 / 8;

    /** A probe's spacing, as a share of the distance over which f changes its shape. So close, f is a straight line. */
    private static final double FINE_SPACING = 0x1p-12;

    /** Rounding error is a sawtooth whose teeth can have any length, so a tail is also probed at this spacing. */
    private static final double COARSE_SPACING = 0x1p-6;

    /** Noise below this share of an unexpected gain on a tail cannot have caused it. */
    private static final double SHARE_OF_GAIN = 1.0 / 256;

    /** Beside a singularity f changes faster, and is probed at this share of the distance from it. */
    private static final double SINGULAR_SPACING = 1.0 / 32;

    private final Samples samples;
    private final Scales scales;
    private final NoiseEvidence evidence;

    /** The stretches around the bumps that have been probed. */
    private final List<Probed> probed = new ArrayList<>(0);

    private record Probed(Sample top, double reach) {}

    public NoiseDetector(Samples samples) {
        this.samples = samples;
        this.scales = samples.scales();
        this.evidence = new NoiseEvidence(samples);
    }

    /**
     * Looks between {@code from} and {@code to} for more noise than is known. Null if no sample suggests any. One bump may
     * be real, so it is probed. Once one has been, several close together need no probe.
     *
     * @param width of the bracket that is being refined
     */
    public @Nullable Step<Double> nearMinimum(Sample best, double from, double to, double width, double known) {
        if (!probed.isEmpty() || known > 0) {
            double reach = RIPPLE_REACH * scales.fine(best.x());
            NoiseEvidence.Ripple ripple =
                    evidence.ripple(best, Math.max(from, best.x() - reach), Math.min(to, best.x() + reach));
            if (ripple.peaks() > (known > 0 ? 0 : 1) && ripple.height() > Scales.tie(best.fx(), known)) {
                return Step.done(ripple.height());
            }
        }
        NoiseEvidence.Bump bump = known > 0
                        || probed.size() == MOST_BUMPS
                        || !samples.settings().abscissas().areDense()
                ? null
                : evidence.bumpNear(
                        best,
                        from,
                        to,
                        top -> probed.stream().noneMatch(old -> old.top().distanceTo(top) <= old.reach()));
        if (bump == null) {
            return null;
        }
        double spacing =
                Math.min(SHARE_OF_BUMP * bump.room() / NoiseEvidence.PROBE_LENGTH, LONGEST_RIPPLE * scales.blur(width));
        probed.add(new Probed(bump.top(), 2 * NoiseEvidence.PROBE_LENGTH * spacing));
        return evidence.probe(bump.top(), bump.direction() * spacing, SHARE_OF_BUMP * bump.height());
    }

    /** Whether noise of this amplitude blurs a minimum more than rounding often does, and so deserves a warning. */
    public boolean blurs(Valley valley, double width, double amplitude) {
        return amplitude
                        > Tolerances.SIGNIFICANT
                                * Scales.significant(valley.bottom().fx(), 0)
                && valley.reach() > scales.blur(width);
    }

    /** The rounding error in a valley, if its rise is only a few ulps of larger terms that have cancelled. */
    public double ofCancellation(Valley enclosed) {
        double rise = Math.min(enclosed.ahead().rise(), enclosed.behind().rise());
        return NoiseEvidence.hasFewBits(rise)
                        && rise <= Tolerances.TIE_FACTOR * Scales.significant(samples.valueRange(), 0)
                ? rise
                : 0;
    }

    /**
     * The noise around a change of sign, if it makes further narrowing futile. That needs no evaluation. f must soon outgrow
     * the step across the bracket, as it does not at a jump, and the samples nearby must be out of order or tied.
     */
    public double acrossSignChange(SamplePair crossing) {
        Sample end = crossing.nearerZero();
        double wide = scales.coarse(end.x());
        double blur = 0;
        for (int direction = -1; direction <= 1 && crossing.width() <= wide; direction += 2) {
            Sample clear = samples.nearest(end, direction, sample -> !(Math.abs(sample.fx()) < 4 * crossing.step()));
            Sample outside = samples.beyond(end, wide, direction);
            blur = clear != null && (outside == null || Math.abs(outside.fx()) > crossing.step())
                    ? Math.max(blur, end.distanceTo(clear) * (crossing.step() / Math.abs(clear.fx())))
                    : Double.NaN;
        }
        if (!(blur > 4 * crossing.width() && blur <= wide)) {
            return 0;
        }
        double reach = Math.max(2 * blur, scales.rounding(end.x()));
        double disorder = NoiseEvidence.disorder(samples.within(end.x() - reach, end.x() + reach));
        boolean noisy = disorder > EXPLAINS_STEP * crossing.step()
                || (blur <= scales.fine(crossing.from().x())
                        && Valley.around(crossing.from(), 0, samples).isLevel()
                        && Valley.around(crossing.to(), 0, samples).isLevel());
        return noisy ? Math.max(disorder, crossing.step()) : 0;
    }

    /** The noise that explains a step in f. A step of rounding is like a jump, except that more follow on either side. */
    Step<Double> explainingStep(SamplePair step, double known) {
        return besideStep(step, -1, known)
                .then(left -> besideStep(step, 1, left))
                .map(found -> found > EXPLAINS_STEP * step.step() ? Math.max(found, step.step()) : 0);
    }

    private Step<Double> besideStep(SamplePair step, int direction, double known) {
        Sample end = direction < 0 ? step.from() : step.to();
        return known > EXPLAINS_STEP * step.step()
                ? Step.done(known)
                : evidence.probe(end, direction * scales.fine(end.x()), EXPLAINS_STEP * EXPLAINS_STEP * step.step());
    }

    /** Any noise at a root, however small. */
    Step<Double> atRoot(Sample root, double spacing) {
        return evidence.probe(root, spacing, 0);
    }

    /** The noise that explains an unexpected gain, at this signed distance along a tail. */
    Step<Double> explainingGain(Sample suspect, double distance, double gain) {
        return evidence.probe(suspect, FINE_SPACING * distance, SHARE_OF_GAIN * gain)
                .then(found -> found > 0
                        ? Step.done(found)
                        : evidence.probe(suspect, COARSE_SPACING * distance, SHARE_OF_GAIN * gain));
    }

    /** The noise at a sample, which is at this signed distance from a singularity. */
    Step<Double> besideSingularity(Sample sample, double distance, double negligible) {
        return evidence.probe(sample, SINGULAR_SPACING * distance, negligible);
    }

    /** The noise along a row of samples on which f should be monotone. */
    double along(List<Sample> row) {
        return NoiseEvidence.disorder(row);
    }

    /** Whether the samples within this distance of a place have more dips than a single singularity gives. */
    boolean isRough(Sample place, double reach) {
        return SampledMinima.among(samples.within(place.x() - reach, place.x() + reach), 0)
                        .size()
                > 2;
    }

    /** The noise at the left end of a gap between the samples of a range. */
    public Step<Double> inGap(SamplePair gap) {
        return evidence.probe(gap.from(), FINE_SPACING * gap.width(), 4 * FINE_SPACING * gap.step());
    }

    /** After {@link #inGap}: whether f did not move at all where it should have, so that it goes in steps. */
    public boolean isStepped(SamplePair gap) {
        Sample next = samples.next(gap.from(), 1);
        return next != null
                && next.fx() == gap.from().fx()
                && 4 * FINE_SPACING * FINE_SPACING * gap.step()
                        > Scales.significant(gap.from().fx(), 0);
    }
}
