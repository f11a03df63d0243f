package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Measures how irregular the values of f are. It draws no conclusion: {@link NoiseDetector} does that.
 *
 * <p>The probe follows the idea of J. J. Moré and S. M. Wild, "Estimating computational noise", SIAM Journal on Scientific
 * Computing 33 (2011), 1292–1314: over a very short distance, the differences of a smooth function keep one sign, and
 * those of noise do not.
 */
record NoiseEvidence(Samples samples) {
    /** The probe's points, in units of its spacing. They are uneven, so that no ripple can keep step with them. */
    private static final double[] OFFSETS = {1, 2.13, 3.41, 4.32};

    /** How far a probe goes, in units of its spacing. */
    static final double PROBE_LENGTH = OFFSETS[OFFSETS.length - 1];

    /** A bump is looked for among so many samples on each side of the best one. */
    private static final int WINDOW = 4;

    /** Second differences have both signs if the largest of one is at least this share of the largest of the other. */
    private static final double BOTH_SIGNS = 1.0 / 16;

    /** A peak of a ripple stands out from its neighbours by at least this share of its height above the best sample. */
    private static final double LEAST_PROMINENCE = 1.0 / 64;

    /** A sample that is higher than both its neighbours by {@code height}. The nearer of them is {@code room} away. */
    record Bump(Sample top, int direction, double height, double room) {}

    /** The number of peaks in a stretch, and how far the highest is above the best sample. */
    record Ripple(int peaks, double height) {}

    /**
     * Evaluates f at up to four points close beside a sample. Gives how far the values scatter, or 0 if they do not.
     *
     * @param spacing from one evaluation to the next, with its sign
     * @param negligible a scatter too small to matter, at which the probe stops early
     */
    Step<Double> probe(Sample at, double spacing, double negligible) {
        double usable = Math.copySign(Math.max(Math.abs(spacing), 2 * Math.ulp(at.x())), spacing);
        return extend(new ArrayList<>(List.of(at)), usable, negligible);
    }

    private Step<Double> extend(List<Sample> row, double spacing, double negligible) {
        double up = 0;
        double down = 0;
        for (int i = 2; i < row.size(); i++) {
            double bend = aboveChord(row.get(i - 2), row.get(i - 1), row.get(i));
            up = Math.max(up, bend);
            down = Math.max(down, -bend);
        }
        Sample first = row.get(0);
        Sample last = row.get(row.size() - 1);
        double size = row.size() == 2 ? Math.abs(last.fx() - first.fx()) : Math.max(up, down);
        if (row.size() > 1 && !(size > Math.max(negligible, Scales.tie(first.fx(), 0)) && last.isFinite())) {
            return Step.done(0.0);
        }
        if (Math.min(up, down) > BOTH_SIGNS * size) {
            return Step.done(up + down);
        }
        double x = row.size() > OFFSETS.length ? last.x() : samples.snap(first.x() + OFFSETS[row.size() - 1] * spacing);
        if (x == last.x() || !samples.settings().limits().contains(x)) {
            return Step.done(0.0);
        }
        return Step.evaluate(x, () -> {
            row.add(requireNonNull(samples.at(x)));
            return extend(row, spacing, negligible);
        });
    }

    private static double aboveChord(Sample a, Sample b, Sample c) {
        return b.fx() - a.fx() - (c.fx() - a.fx()) * ((b.x() - a.x()) / (c.x() - a.x()));
    }

    /** The lesser of the largest rise and the largest fall along a row of samples. It is 0 where f is monotone. */
    static double disorder(List<Sample> row) {
        double up = 0;
        double down = 0;
        for (int i = 1; i < row.size(); i++) {
            double change = row.get(i).fx() - row.get(i - 1).fx();
            up = change > up ? change : up;
            down = -change > down ? -change : down;
        }
        return Math.min(up, down);
    }

    /** The first bump near the best sample that lies strictly between {@code from} and {@code to}, and is wanted. */
    @Nullable
    Bump bumpNear(Sample best, double from, double to, Predicate<Sample> wanted) {
        for (int direction = -1; direction <= 1; direction += 2) {
            int position = samples.beside(best.x(), direction);
            Sample inner = best;
            Sample top = samples.get(position);
            for (int i = 1; i <= WINDOW && top != null && Abscissas.isBetween(top.x(), from, to); i++) {
                Sample outer = requireNonNullElse(samples.get(position + i * direction), top);
                double height = top.fx() - Math.max(inner.fx(), outer.fx());
                if (height > Scales.tie(top.fx(), 0) && Double.isFinite(height) && wanted.test(top)) {
                    return new Bump(top, direction, height, Math.min(top.distanceTo(inner), top.distanceTo(outer)));
                }
                inner = top;
                top = outer;
            }
        }
        return null;
    }

    Ripple ripple(Sample best, double from, double to) {
        List<Sample> row = samples.within(from, to);
        int peaks = 0;
        double highest = 0;
        for (int i = 1; i + 1 < row.size(); i++) {
            double height = row.get(i).fx() - best.fx();
            double prominence = row.get(i).fx()
                    - Math.max(row.get(i - 1).fx(), row.get(i + 1).fx());
            if (prominence > Math.max(Scales.tie(best.fx(), 0), LEAST_PROMINENCE * height)) {
                peaks++;
                highest = Math.max(highest, height);
            }
        }
        return new Ripple(peaks, highest);
    }

    /** Whether a difference has at most three significant bits, as what is left of terms that cancel has. */
    static boolean hasFewBits(double difference) {
        return Long.numberOfTrailingZeros(Double.doubleToLongBits(difference)) >= 50;
    }
}
