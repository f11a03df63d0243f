package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells noise from shape, by up to four evaluations close beside a sample. So close, a function bends one way if at all,
 * while noise and the steps of rounding bend both ways as much as they do anywhere.
 */
public final class NoiseEstimate {
    /** Uneven, so that a ripple cannot keep step with them. */
    private static final double[] OFFSETS = {1, 2.13, 3.41, 4.32};

    private NoiseEstimate() {}

    /**
     * How far the values scatter, or 0 if they do not.
     *
     * @param spacing from one evaluation to the next, with its sign
     * @param negligible a scatter too small to explain what raised the suspicion
     */
    public static Step<Double> beside(Sample at, double spacing, double negligible, Samples samples) {
        double usable = Math.copySign(Math.max(Math.abs(spacing), 2 * Math.ulp(at.x())), spacing);
        return extend(new ArrayList<>(List.of(at)), usable, negligible, samples);
    }

    /** The lesser of the largest rise and the largest fall along a row of samples: 0 if f goes one way. */
    public static double disorder(List<Sample> row) {
        double up = 0;
        double down = 0;
        for (int i = 1; i < row.size(); i++) {
            double change = row.get(i).fx() - row.get(i - 1).fx();
            up = change > up ? change : up;
            down = -change > down ? -change : down;
        }
        return Math.min(up, down);
    }

    /** How far from its sample a test with this spacing goes. */
    public static double reach(double spacing) {
        return OFFSETS[OFFSETS.length - 1] * spacing;
    }

    private static Step<Double> extend(List<Sample> row, double spacing, double negligible, Samples samples) {
        double up = 0;
        double down = 0;
        for (int i = 2; i < row.size(); i++) {
            double bend = bend(row.get(i - 2), row.get(i - 1), row.get(i));
            up = Math.max(up, bend);
            down = Math.max(down, -bend);
        }
        Sample first = row.get(0);
        Sample last = row.get(row.size() - 1);
        double size = row.size() == 2 ? Math.abs(last.fx() - first.fx()) : Math.max(up, down);
        if (row.size() > 1 && !(size > Math.max(negligible, Scales.level(first.fx(), 0)) && last.isFinite())) {
            return Step.done(0.0);
        }
        if (Math.min(up, down) > size / Tolerances.CLEAR) {
            return Step.done(up + down);
        }
        double x = row.size() > OFFSETS.length ? last.x() : samples.snap(first.x() + OFFSETS[row.size() - 1] * spacing);
        if (x == last.x() || !samples.plan().limits().contains(x)) {
            return Step.done(0.0);
        }
        return Step.look(x, () -> {
            row.add(requireNonNull(samples.at(x)));
            return extend(row, spacing, negligible, samples);
        });
    }

    /** How far the middle sample is above the chord of the other two. */
    private static double bend(Sample a, Sample b, Sample c) {
        return b.fx() - a.fx() - (c.fx() - a.fx()) * ((b.x() - a.x()) / (c.x() - a.x()));
    }
}
