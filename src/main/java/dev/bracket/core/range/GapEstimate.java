package dev.bracket.core.range;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Polynomial;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Scales;
import java.util.Arrays;

/**
 * An estimate of how low and how high f goes inside one gap, from the samples around it.
 *
 * @param settled whether those samples show its shape, so that another sample in it would add nothing
 */
record GapEstimate(double lowest, double highest, boolean settled) {
    /** The fit must be so many times finer than f varies. At 10, one in twenty close pairs of wells is missed. */
    private static final double ACCURACY = 80;

    /** Inside a gap, f is taken to stay within so many times the estimated error of the fit. */
    private static final double SAFETY_FACTOR = 30;

    static final GapEstimate UNKNOWN = new GapEstimate(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    static final int STENCIL = 6;

    /** Where in the gap the fit is read. Those beside the ends show the direction in which it leaves them. */
    private static final double[] CHECKPOINTS = {0, 0.01, 0.12, 0.25, 0.37, 0.5, 0.63, 0.75, 0.88, 0.99, 1};

    /**
     * Fits a quintic through the six samples around the gap. How far it is from those shifted by one sample either way
     * estimates its error.
     *
     * @param run finite samples in order, with the gap after index {@code gap}
     * @param stepped whether f has been seen to move in steps
     */
    static GapEstimate of(Sample[] run, int gap, double noise, boolean stepped) {
        Sample left = run[gap];
        Sample right = run[gap + 1];
        if (run.length <= STENCIL) {
            return UNKNOWN;
        }
        int first = Math.max(0, Math.min(gap - 2, run.length - STENCIL));
        if (isPlain(run, first, gap - first, stepped)) {
            return new GapEstimate(Math.min(left.fx(), right.fx()), Math.max(left.fx(), right.fx()), true);
        }
        Polynomial fit = new Polynomial(run, first, STENCIL);
        double middle = Abscissas.midpoint(left.x(), right.x());
        double atMiddle = fit.valueAt(middle);
        double error = 0;
        for (int shifted = first - 1; shifted <= first + 1; shifted += 2) {
            boolean fits = shifted >= 0 && shifted + STENCIL <= run.length;
            error = fits
                    ? Math.max(error, Math.abs(new Polynomial(run, shifted, STENCIL).valueAt(middle) - atMiddle))
                    : error;
        }
        double[] inside = new double[CHECKPOINTS.length];
        Arrays.setAll(inside, i -> fit.valueAt(Abscissas.partWay(left.x(), right.x(), CHECKPOINTS[i])));
        int firstNear = Math.max(0, gap - 1);
        double[] near = new double[Math.min(gap + 3, run.length) - firstNear];
        Arrays.setAll(near, i -> run[firstNear + i].fx());
        double slack = Scales.significant(Math.max(extreme(near, 1), -extreme(near, -1)), noise);
        boolean accurate = error <= slack || ACCURACY * error <= extreme(near, 1) - extreme(near, -1);
        double margin = SAFETY_FACTOR * error + Math.abs(left.fx() + right.fx() - 2 * atMiddle) + slack;
        return new GapEstimate(
                extreme(inside, -1) - margin,
                extreme(inside, 1) + margin,
                accurate && !hidesTurn(inside, near, slack, 1) && !hidesTurn(inside, near, slack, -1));
    }

    /** The highest (+1) or lowest (-1) value. */
    private static double extreme(double[] values, int sign) {
        double extreme = sign * values[0];
        for (double value : values) {
            extreme = Math.max(extreme, sign * value);
        }
        return sign * extreme;
    }

    /**
     * Whether the gap is on a level stretch, a step between two, or a steep tail. No polynomial fits those, and none
     * hides a turn.
     */
    private static boolean isPlain(Sample[] run, int first, int gap, boolean stepped) {
        double[] slopes = new double[STENCIL - 1];
        Arrays.setAll(
                slopes,
                i -> (run[first + i + 1].fx() - run[first + i].fx()) / (run[first + i + 1].x() - run[first + i].x()));
        boolean levelBefore = gap > 0 && slopes[gap - 1] == 0;
        boolean levelAfter = gap + 1 < slopes.length && slopes[gap + 1] == 0;
        if (slopes[gap] == 0 ? levelBefore || levelAfter : levelBefore && levelAfter) {
            return true;
        }
        boolean monotone = extreme(slopes, -1) >= 0 || extreme(slopes, 1) <= 0;
        return monotone && (stepped || (gap > 0 && gap + 1 < slopes.length && bendsOneWay(slopes)));
    }

    private static boolean bendsOneWay(double[] slopes) {
        int steeper = 0;
        for (int i = 1; i < slopes.length; i++) {
            steeper += slopes[i] >= slopes[i - 1] ? 1 : 0;
        }
        return steeper == 0 || steeper == slopes.length - 1;
    }

    /** Whether the fit has a minimum (sign 1) or maximum (-1) inside the gap, where the samples show none. */
    private static boolean hidesTurn(double[] inside, double[] near, double slack, int sign) {
        return hasTurn(inside, slack, sign) && !hasTurn(near, 0, sign);
    }

    private static boolean hasTurn(double[] values, double slack, int sign) {
        double peak = sign * values[0];
        double trough = Double.POSITIVE_INFINITY;
        for (double value : values) {
            if (sign * value > trough + slack) {
                return true;
            }
            peak = Math.max(peak, sign * value);
            trough = sign * value < peak - slack ? Math.min(trough, sign * value) : trough;
        }
        return false;
    }
}
