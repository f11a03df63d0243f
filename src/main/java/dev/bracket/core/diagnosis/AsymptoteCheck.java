package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import dev.bracket.core.model.Verdict;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Decides whether a fall is an asymptote. In doubles, an asymptote ends in one of three ways: rounding error takes over
 * and makes dips of its own, the values become exactly level, or x reaches the largest double. All {@link AsymptoteEvidence}
 * is read here.
 */
public final class AsymptoteCheck {
    /** Enough to cross thirty decades and then find a transition a thousandth as wide. */
    private static final int MOST_PROBES = 24;

    /** Once the probes are used up, a fall may be this many times less faint and still count as an asymptote. */
    private static final double LAST_SLACK = 64;

    /** A fall that gains less than this share of the range of f over the last sixty decades of x has come to an end. */
    private static final double SPENT = 0x1p-9;

    private final Samples samples;

    /** The samples that broke the pattern of a fall, and were shown to be no noise. */
    private final Set<Sample> cleared = new HashSet<>();

    /** What a level stretch at the foot of a fall turns out to be. */
    public enum Level {
        /** f really reaches it, as {@code max(0, 3 - x)} does. */
        FLOOR,
        /** f still falls there, by less than doubles can show. */
        ASYMPTOTE,
        /** Neither, since a lower value turned up. */
        UNDERCUT
    }

    public AsymptoteCheck(Samples samples) {
        this.samples = samples;
    }

    /** As {@link #lastTrusted}, on the way from the first start past a sample. Empty if a limit ends that way. */
    public Step<Optional<Sample>> lastTrustedOutward(Sample past) {
        SearchSettings settings = samples.settings();
        Sample origin = samples.at(settings.starts().first());
        double end = past.x() > settings.starts().first()
                ? settings.limits().max()
                : settings.limits().min();
        return origin == null || Double.isFinite(end) ? Step.done(Optional.empty()) : lastTrusted(origin, end);
    }

    /**
     * The last sample before rounding error takes over, on the way from {@code origin} to {@code end}; empty if it does not.
     * Where terms cancel, that error grows as the gains shrink. So the first value that breaks the pattern is probed for noise.
     */
    public Step<Optional<Sample>> lastTrusted(Sample origin, double end) {
        SamplePair broken = AsymptoteEvidence.firstBreakInFade(origin, end, cleared, samples);
        if (broken == null) {
            return Step.done(Optional.empty());
        }
        cleared.add(broken.to());
        double distance = Math.abs(broken.to().x() - (Double.isInfinite(end) ? origin.x() : end));
        return new NoiseDetector(samples)
                .explainingGain(broken.to(), Math.copySign(distance, end - origin.x()), broken.step())
                .then(noise -> noise > 0 ? Step.done(Optional.of(broken.from())) : lastTrusted(origin, end));
    }

    /** The verdict on a fall that has reached the largest double in that direction. */
    public Verdict atLargestDouble(Sample end, int direction) {
        boolean spent = AsymptoteEvidence.lastGain(end, direction, samples) <= SPENT * samples.valueRange()
                && Double.isFinite(samples.valueRange());
        return Verdict.of(spent ? StopReason.ASYMPTOTE : StopReason.UNBOUNDED, end);
    }

    /**
     * Tells a floor from an asymptote by how f arrives: an asymptote is nearly level for a long way, and then drops its last
     * bit. This evaluates f between the level stretch and the rise on that side, until it can say.
     *
     * @param tie values within this of {@code onLevel} belong to the stretch
     * @param brief whether to stop once the rise is located on its own scale, which is enough to rule out a well
     */
    public Step<Level> examineLevel(Sample onLevel, double tie, int direction, boolean brief) {
        Supplier<Side> side = () -> Valley.around(onLevel, tie, samples).side(direction);
        return new LevelProbe(side, side.get().neighbour().x(), brief, samples, new Bisection(samples.scales()))
                .after(0);
    }

    private record LevelProbe(
            Supplier<Side> side, double firstRise, boolean brief, Samples samples, Bisection bisection) {
        Step<Level> after(int probes) {
            Side rising = side.get();
            if (rising.kind() != Kind.RISES) {
                return Step.done(rising.kind() == Kind.FALLS ? Level.UNDERCUT : Level.FLOOR);
            }
            AsymptoteEvidence fall = AsymptoteEvidence.ofFallTo(rising, samples);
            boolean fades = fall.endsInJump() && fall.isLongFaint(probes < MOST_PROBES ? 1 : LAST_SLACK);
            boolean located = rising.gap() <= Math.abs(fall.last().x() - firstRise);
            Step<Level> finding = Step.done(fades ? Level.ASYMPTOTE : Level.FLOOR);
            if (probes == MOST_PROBES || (located && (brief || fades || fall.arrivesPlainly()))) {
                return finding;
            }
            return Step.iterateOrElse(next(fall, brief || fades), () -> after(probes + 1), () -> finding);
        }

        /** Where f may be fading, one sample at the start of the last part of its fall can settle that. Else this bisects. */
        private OptionalDouble next(AsymptoteEvidence fall, boolean onlyLocate) {
            boolean mayFade = !onlyLocate && fall.endsInJump() && fall.isFaint(fall.last(), 1);
            OptionalDouble x = mayFade ? samples.unvisited(fall.startOfLastPart()) : OptionalDouble.empty();
            return x.isPresent()
                    ? x
                    : samples.unvisited(
                            bisection.next(fall.last().x(), fall.firstLevel().x()));
        }
    }
}
