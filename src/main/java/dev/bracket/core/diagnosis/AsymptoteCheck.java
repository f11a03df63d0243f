package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Watches a fall that gains ever less, on its way to infinity or to a point where f is NaN. Where such a function
 * cancels, rounding grows as the gains shrink, and in the end makes dips of its own. So the first value that breaks the
 * pattern is tested for {@link NoiseEstimate}.
 */
public final class AsymptoteCheck {

    /** Samples less than this apart, in the logarithm of their distance, do not show a rate. */
    private static final double LEAST_STRIDE = 1.0 / 8;

    /** Rounding is a sawtooth whose teeth can have any length, so it is looked for at two spacings. */
    private static final double FINE = 0x1p-12;

    private static final double COARSE = 0x1p-6;

    private static final double LAST_STRIDE = 1e250;

    private final Samples samples;
    private final Set<Sample> cleared = new HashSet<>();

    public AsymptoteCheck(Samples samples) {
        this.samples = samples;
    }

    /** As {@link #lastTrusted}, on the way from the first start past a sample, if no limit ends that way. */
    public Step<Optional<Sample>> lastTrustedOutward(Sample past) {
        SearchSettings plan = samples.plan();
        Sample origin = samples.at(plan.starts().first());
        double end = past.x() > plan.starts().first()
                ? plan.limits().max()
                : plan.limits().min();
        return origin == null || Double.isFinite(end) ? Step.done(Optional.empty()) : lastTrusted(origin, end);
    }

    /** The last sample to be trusted on the way from {@code origin} to {@code end}, if rounding takes over after it. */
    public Step<Optional<Sample>> lastTrusted(Sample origin, double end) {
        boolean outward = Double.isInfinite(end);
        double centre = outward ? origin.x() : end;
        List<Sample> row = samples.within(origin.x(), end);
        // Towards a point, f may as well be rising to its limit.
        double way = outward || fallsFirst(row) ? 1 : -1;
        double top = origin.isFinite() ? way * origin.fx() : Double.NEGATIVE_INFINITY;
        double fadedRate = Double.NaN;
        Sample previous = origin;
        for (Sample sample : row) {
            double distance = Math.abs(sample.x() - centre);
            double stride = Math.abs(Math.log(distance / Math.abs(previous.x() - centre)));
            double gain = way * (previous.fx() - sample.fx());
            if (!sample.isFinite() || gain == 0 || !(stride >= LEAST_STRIDE)) {
                continue;
            }
            double rate = gain / stride;
            if (breaksPattern(rate, fadedRate) && cleared.add(sample)) {
                Sample trusted = previous;
                return scatter(sample, Math.copySign(distance, end - origin.x()), Math.abs(gain))
                        .then(found -> found > 0 ? Step.done(Optional.of(trusted)) : lastTrusted(origin, end));
            }
            top = Math.max(top, way * sample.fx());
            fadedRate = gain <= faded(top - way * sample.fx(), sample, outward ? distance : 0) ? rate : Double.NaN;
            previous = sample;
        }
        return Step.done(Optional.empty());
    }

    /** Whether a fall that has reached the end of the doubles gained nothing on its last stride. */
    public boolean isSpent(Sample end, int direction) {
        Sample far = samples.endOfRun(end, -direction, sample -> Math.abs(sample.x()) > LAST_STRIDE);
        Sample before = requireNonNullElse(samples.next(far, -direction), far);
        return before.fx() - end.fx() <= Tolerances.SPENT * samples.relief() && Double.isFinite(samples.relief());
    }

    private static boolean fallsFirst(List<Sample> row) {
        return row.size() < 2 || row.get(1).fx() < row.get(0).fx();
    }

    private static boolean breaksPattern(double rate, double fadedRate) {
        return fadedRate > 0 && (rate < 0 || rate > 2 * fadedRate);
    }

    /** The largest gain that counts as faded, after this fall. Nothing is travelled on the way to a point. */
    private double faded(double fall, Sample sample, double travelled) {
        if (travelled == 0) {
            return fall / Tolerances.CLEAR;
        }
        return travelled >= Tolerances.FAR * samples.scales().span()
                ? Tolerances.SHALLOW * fall
                : Tolerances.FADED * Math.min(fall, Math.abs(sample.fx()));
    }

    private Step<Double> scatter(Sample suspect, double distance, double surprise) {
        return NoiseEstimate.beside(suspect, FINE * distance, surprise / Tolerances.FAR, samples)
                .then(found -> found > 0
                        ? Step.done(found)
                        : NoiseEstimate.beside(suspect, COARSE * distance, surprise / Tolerances.FAR, samples));
    }
}
