package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley.Side;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Measures how a fall comes to its end. It evaluates nothing and draws no conclusion: {@link AsymptoteCheck} does that. An
 * instance describes a fall onto a level stretch.
 *
 * @param height of the highest sample on that side, above the stretch
 * @param slope the samples from the last one above the stretch back to the first that is half way up
 */
record AsymptoteEvidence(double height, Sample firstLevel, List<Sample> slope) {
    /** Over this last part of its fall an asymptote is faint, as only a power above the seventh would be. */
    private static final double LAST_PART = 1.0 / 8;

    /** That part, to the seventh power. */
    private static final double FAINT = 0x1p-21;

    /** A few ulps count as faint only while they are less than this share of the fall. */
    private static final double MOST_FAINT = 1.0 / 64;

    /** A value that is this share of the fall is about to underflow. */
    private static final double UNDERFLOW = 0x1p-500;

    /** Samples that are less than this apart, in the logarithm of their distance, show no rate of gain. */
    private static final double LEAST_STRIDE = 1.0 / 8;

    /** A gain has faded once it is this share of the fall: near the starts, and on the way to a finite point. */
    private static final double FADED_NEAR_STARTS = 0x1p-18;

    private static final double FADED_TOWARDS_POINT = 1.0 / 16;

    /** A fall is far out after so many times the distance between the starts. */
    private static final double FAR_OUT = 256;

    /** The last stride towards the largest double begins here. */
    private static final double LAST_STRIDE = 1e250;

    /**
     * The first step on which f, after its gains had faded, turns back or gains twice as fast. Null if there is none. Gains
     * are measured against the logarithm of the distance from {@code origin}, or to {@code end} if that is finite.
     */
    static @Nullable SamplePair firstBreakInFade(Sample origin, double end, Set<Sample> except, Samples samples) {
        boolean outward = Double.isInfinite(end);
        double centre = outward ? origin.x() : end;
        List<Sample> row = samples.within(origin.x(), end);
        // Towards a finite point, f may as well be rising to its limit.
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
            if (breaksPattern(rate, fadedRate) && !except.contains(sample)) {
                return new SamplePair(previous, sample);
            }
            top = Math.max(top, way * sample.fx());
            fadedRate = gain <= fadedGain(top - way * sample.fx(), sample, outward ? distance : 0, samples)
                    ? rate
                    : Double.NaN;
            previous = sample;
        }
        return null;
    }

    private static boolean fallsFirst(List<Sample> row) {
        return row.size() < 2 || row.get(1).fx() < row.get(0).fx();
    }

    private static boolean breaksPattern(double rate, double fadedRate) {
        return fadedRate > 0 && (rate < 0 || rate > 2 * fadedRate);
    }

    /** The largest gain that counts as faded after this fall. {@code travelled} is 0 on the way to a finite point. */
    private static double fadedGain(double fall, Sample sample, double travelled, Samples samples) {
        if (travelled == 0) {
            return FADED_TOWARDS_POINT * fall;
        }
        return travelled >= FAR_OUT * samples.scales().span()
                ? Tolerances.SHALLOW * fall
                : FADED_NEAR_STARTS * Math.min(fall, Math.abs(sample.fx()));
    }

    /** How far f fell on its last stride to the largest double. */
    static double lastGain(Sample end, int direction, Samples samples) {
        Sample far = samples.endOfRun(end, -direction, sample -> Math.abs(sample.x()) > LAST_STRIDE);
        return requireNonNullElse(samples.next(far, -direction), far).fx() - end.fx();
    }

    static AsymptoteEvidence ofFallTo(Side rising, Samples samples) {
        double value = rising.end().fx();
        List<Sample> above = samples.within(rising.neighbour().x(), rising.direction() * Double.POSITIVE_INFINITY);
        above.removeIf(sample -> !sample.isFinite());
        double height = above.stream().mapToDouble(Sample::fx).max().orElseThrow() - value;
        int top = (int) above.stream()
                .takeWhile(sample -> sample.fx() - value < height / 2)
                .count();
        return new AsymptoteEvidence(height, rising.end(), above.subList(0, top + 1));
    }

    /** Whether a sample is barely above the stretch, compared with the whole fall or with rounding. */
    boolean isFaint(Sample sample, double slack) {
        return rise(sample)
                <= slack * Math.max(FAINT * height, Math.min(4 * Scales.tie(firstLevel.fx(), 0), MOST_FAINT * height));
    }

    /** Whether f is faint over all of the last part of its fall. */
    boolean isLongFaint(double slack) {
        return slope.stream()
                .anyMatch(sample ->
                        isFaint(sample, slack) && sample.distanceTo(last()) >= LAST_PART * top().distanceTo(last()));
    }

    /** An x a little before the last part, so that a sample there covers all of it. */
    double startOfLastPart() {
        return Abscissas.partWay(last().x(), top().x(), 1.05 * LAST_PART);
    }

    /** Whether f is still well above the stretch in the last part, or runs into it at an angle. */
    boolean arrivesPlainly() {
        double leastLength = slope.get(Math.max(0, slope.size() - 2)).distanceTo(firstLevel);
        Predicate<Sample> high =
                sample -> !isFaint(sample, 1) && sample.distanceTo(firstLevel) <= LAST_PART * leastLength;
        Predicate<Sample> steep = sample ->
                rise(sample) >= 3 * rise(last()) && sample.distanceTo(firstLevel) <= Tolerances.COARSE * leastLength;
        return slope.stream().anyMatch(high.or(steep));
    }

    /**
     * Whether f drops onto the stretch by rounding or underflow. A convex curve that really meets it loses height at least in
     * proportion to the distance that is left.
     */
    boolean endsInJump() {
        if (rise(last()) <= 2 * Scales.tie(firstLevel.fx(), 0)
                || (firstLevel.fx() == 0 && rise(last()) <= UNDERFLOW * height)) {
            return true;
        }
        double left = last().distanceTo(firstLevel);
        return slope.stream()
                .anyMatch(earlier -> 2 * rise(earlier) / rise(last()) < earlier.distanceTo(firstLevel) / left);
    }

    /** The last sample above the stretch. */
    Sample last() {
        return slope.get(0);
    }

    private Sample top() {
        return slope.get(slope.size() - 1);
    }

    private double rise(Sample sample) {
        return sample.fx() - firstLevel.fx();
    }
}
