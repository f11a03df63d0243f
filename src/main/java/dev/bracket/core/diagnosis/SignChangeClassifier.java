package dev.bracket.core.diagnosis;

import dev.bracket.core.diagnosis.SideBehaviour.Shape;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;

/**
 * Classifies a change of sign that failed the {@link ConvergenceCheck}: a root all the same, noise, a jump, a pole or a
 * hole.
 */
public record SignChangeClassifier(SamplePair crossing, Samples samples) {

    public Step<Verdict> classify() {
        return probe(crossing.from(), -1)
                .then(left -> left.is(Shape.POLE) || left.is(Shape.HOLE)
                        ? decide(left, left)
                        : probe(crossing.to(), 1).then(right -> decide(left, right)));
    }

    private Step<SideBehaviour> probe(Sample from, int direction) {
        return SingularityProbe.fromRoot(
                samples,
                from,
                direction * Math.max(crossing.width(), samples.scales().lastBit(from.x())));
    }

    private Step<Verdict> decide(SideBehaviour left, SideBehaviour right) {
        Sample end = crossing.nearerZero();
        if (right.is(Shape.POLE)) {
            return Step.done(pole(crossing, end, right));
        }
        if (right.is(Shape.HOLE)) {
            return Step.done(hideHole(end, right, samples));
        }
        if (tendsToZero(left, right) && tendsToZero(right, left)) {
            return Step.done(Verdict.across(StopReason.ROOT, crossing).with(new Estimate(end, crossing.width(), true)));
        }
        return new NoiseDetector(samples)
                .explainingStep(crossing, Math.max(left.scatter(), right.scatter()))
                .then(noise -> noise > 0
                        ? RootErrorBound.inNoise(crossing, noise, samples)
                        : Step.done(Verdict.across(StopReason.JUMP, crossing)));
    }

    /** Hides a hole, in which neither a zero nor a change of sign means anything. */
    static Verdict hideHole(Sample place, SideBehaviour hole, Samples samples) {
        samples.hide(place.x() - hole.core(), place.x() + hole.core());
        return Verdict.of(StopReason.NO_ROOT, samples.isHidden(place.x()) ? null : place);
    }

    /** A side with no room for a probe is taken to behave like the other. */
    private boolean tendsToZero(SideBehaviour side, SideBehaviour other) {
        return Math.abs((side.is(Shape.UNKNOWN) ? other : side).limit()) <= crossing.step() / Tolerances.TIE_FACTOR;
    }

    /** The verdict where an end is infinite, or NaN lies between the ends. It may still be a pole. */
    public Step<Verdict> notFinite() {
        Sample from =
                crossing.from().isFinite() ? crossing.from() : samples.nearest(crossing.from(), -1, Sample::isFinite);
        Sample to = crossing.to().isFinite() ? crossing.to() : samples.nearest(crossing.to(), 1, Sample::isFinite);
        Sample end = crossing.nearerZero();
        if (from == null || to == null || !new SamplePair(from, to).holdsRoot()) {
            return Step.done(Verdict.of(StopReason.NO_ROOT, end));
        }
        SamplePair finite = new SamplePair(from, to);
        Sample nearer = end.isFinite() ? end : finite.nearerZero();
        Verdict blocked = Verdict.across(StopReason.NON_FINITE, finite, end);
        return finite.width() > samples.scales().coarse(end.x())
                ? Step.done(blocked)
                : probe(nearer, nearer.equals(from) ? -1 : 1)
                        .map(side -> side.is(Shape.POLE) ? pole(finite, nearer, side) : blocked);
    }

    /** Very near a pole whose denominator cancels, the sign changes at random. The error covers that core. */
    private static Verdict pole(SamplePair across, Sample beside, SideBehaviour side) {
        return Verdict.across(StopReason.POLE, across, beside).with(new Estimate(beside, side.core(), true));
    }
}
