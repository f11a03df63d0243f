package dev.bracket.core.root;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Verdict;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The changes of sign and the exact zeros among the samples that are still to be examined, nearest to the start first. */
final class PendingSignChanges {
    /** A change of sign across more zeros or NaN than this is not followed. */
    private static final int LONGEST_BREAK = 256;

    private final Samples samples;
    private final Queue<SamplePair> changes = new PriorityQueue<>(2, Comparator.comparingDouble(this::distance));
    private final Queue<SamplePair> zeros = new PriorityQueue<>(1, Comparator.comparingDouble(this::distance));

    /** The stretches that have a verdict, as their right ends by their left ends. */
    private final NavigableMap<Double, Double> settled = new TreeMap<>();

    private int inspected;

    PendingSignChanges(Samples samples) {
        this.samples = samples;
    }

    /** False for zero and NaN. An infinity has a sign like any other value. */
    static boolean hasSign(Sample sample) {
        return sample.fx() > 0 || sample.fx() < 0;
    }

    /** The next change of sign that begins nearer to the start than {@code reach}. */
    @Nullable
    SamplePair takeChange(double reach) {
        for (; reach >= 0 && inspected < samples.size(); inspected++) {
            inspect(samples.evaluated(inspected));
        }
        while (!changes.isEmpty() && distance(changes.element()) < reach) {
            SamplePair gap = changes.remove();
            if (!samples.isHidden(gap.from().x()) && gap.to().equals(nextWithSign(gap.from(), 1)) && !isSettled(gap)) {
                return gap;
            }
        }
        return null;
    }

    /** The same for a zero. Zeros wait until some value is not zero, since only that can show whether they are roots. */
    @Nullable
    Sample takeZero(double reach) {
        while (!zeros.isEmpty() && distance(zeros.element()) < reach && !samples.isFeatureless()) {
            Sample zero = zeros.remove().from();
            Valley run = Valley.around(zero, 0, samples);
            SamplePair whole = new SamplePair(run.side(-1).end(), run.side(1).end());
            zeros.removeIf(other -> whole.from().x() <= other.from().x()
                    && other.from().x() <= whole.to().x());
            if (!samples.isHidden(zero.x()) && !isSettled(whole)) {
                return zero;
            }
        }
        return null;
    }

    /**
     * Marks the place of a verdict as examined, together with its error and the samples around it that are within the
     * noise.
     */
    void settle(Verdict verdict, double noise) {
        Sample place = verdict.location();
        SamplePair crossing = verdict.crossing();
        Estimate estimate = verdict.estimate();
        double error = estimate == null ? 0 : samples.settings().abscissas().allowance(estimate.error());
        if (place == null) {
            // A hole was hidden, which makes new neighbours.
            inspected = 0;
        } else if (crossing != null && crossing.width() > 0 && error == 0) {
            // The next change of sign may share an end with this one, so only the inside is settled.
            settle(
                    Math.nextUp(crossing.from().x()),
                    Math.max(
                            Math.nextUp(crossing.from().x()),
                            Math.nextDown(crossing.to().x())));
        } else {
            double reach =
                    estimate == null ? 0 : Math.max(0, Math.nextDown(estimate.error()) * Abscissas.OFF_CENTRE * 2);
            Predicate<Sample> unsure = sample -> Math.abs(sample.fx()) <= Scales.tie(0, noise);
            settle(
                    Math.min(
                            place.x() - reach,
                            samples.endOfRun(place, -1, unsure).x()),
                    Math.max(
                            place.x() + reach,
                            samples.endOfRun(place, 1, unsure).x()));
        }
    }

    /** Whether any of the gap has a verdict. */
    boolean isSettled(SamplePair gap) {
        return !settled.isEmpty()
                && isSettled(
                        Math.min(gap.from().x(), gap.to().x()),
                        Math.max(gap.from().x(), gap.to().x()));
    }

    private boolean isSettled(double from, double to) {
        Map.Entry<Double, Double> stretch = settled.floorEntry(to + 0.0);
        return stretch != null && stretch.getValue() >= from;
    }

    private void settle(double left, double right) {
        double from = left + 0.0;
        double to = right;
        while (isSettled(from, to)) {
            Map.Entry<Double, Double> overlapping = settled.floorEntry(to + 0.0);
            settled.remove(overlapping.getKey());
            from = Math.min(from, overlapping.getKey());
            to = Math.max(to, overlapping.getValue());
        }
        settled.put(from, to);
    }

    private void inspect(Sample sample) {
        if (sample.fx() == 0) {
            zeros.add(new SamplePair(sample, sample));
        }
        for (int direction = -1; direction <= 1 && hasSign(sample) && !samples.isHidden(sample.x()); direction += 2) {
            Sample neighbour = nextWithSign(sample, direction);
            if (neighbour != null && (neighbour.fx() > 0) != (sample.fx() > 0)) {
                changes.add(new SamplePair(sample, neighbour).leftToRight());
            }
        }
    }

    private @Nullable Sample nextWithSign(Sample from, int direction) {
        int first = samples.beside(from.x(), direction);
        for (int passed = 0; passed <= LONGEST_BREAK; passed++) {
            Sample sample = samples.get(first + passed * direction);
            if (sample == null || hasSign(sample)) {
                return sample;
            }
        }
        return null;
    }

    private double distance(SamplePair gap) {
        double start = samples.settings().starts().first();
        return Math.max(0, Math.max(gap.from().x() - start, start - gap.to().x()));
    }
}
