package dev.bracket.core.range;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Polynomial;
import dev.bracket.core.strategy.Sample;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the samples around one gap say of its inside.
 *
 * @param settled whether they show its shape, so that another sample there would add nothing
 */
record Forecast(double lowest, double highest, boolean settled) {
    static final Forecast UNKNOWN = new Forecast(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    static final int STENCIL = 6;

    /** The fit must be this many times finer than f varies there. At 10, one in twenty close pairs of wells is missed. */
    private static final double PRECISION = 80;

    /** f is taken to stay within this many times the fit's estimated error. */
    private static final double CAUTION = 30;

    private static final double[] CHECKPOINTS = {0, 0.01, 0.12, 0.25, 0.37, 0.5, 0.63, 0.75, 0.88, 0.99, 1};

    /**
     * Fits a quintic through the six samples around the gap. How far it is from those shifted by one sample either way
     * estimates its error.
     *
     * @param run finite samples in order, with the gap after index {@code gap}
     * @param level differences up to this are noise
     * @param stepped whether f has been seen to move in steps
     */
    static Forecast of(List<Sample> run, int gap, double level, boolean stepped) {
        Sample left = run.get(gap);
        Sample right = run.get(gap + 1);
        if (run.size() <= STENCIL) {
            return UNKNOWN;
        }
        int first = Math.max(0, Math.min(gap - 2, run.size() - STENCIL));
        Polynomial fit = new Polynomial(run.subList(first, first + STENCIL));
        double middle = Line.midpoint(left.x(), right.x());
        double error = 0;
        for (int shifted = Math.max(0, first - 1); shifted <= first + 1 && shifted + STENCIL <= run.size(); shifted++) {
            error = Math.max(
                    error,
                    Math.abs(new Polynomial(run.subList(shifted, shifted + STENCIL)).valueAt(middle)
                            - fit.valueAt(middle)));
        }
        double[] inside = Arrays.stream(CHECKPOINTS)
                .map(share -> fit.valueAt(Line.partWay(left.x(), right.x(), share)))
                .toArray();
        List<Sample> near = run.subList(Math.max(0, gap - 1), Math.min(gap + 3, run.size()));
        DoubleSummaryStatistics values = near.stream().mapToDouble(Sample::fx).summaryStatistics();
        double slack = level + 64 * Math.ulp(Math.max(Math.abs(values.getMin()), Math.abs(values.getMax())));
        if (isPlain(run.subList(first, first + STENCIL), gap - first, stepped)) {
            return new Forecast(Math.min(left.fx(), right.fx()), Math.max(left.fx(), right.fx()), true);
        }
        boolean accurate = error <= slack || PRECISION * error <= values.getMax() - values.getMin();
        double margin =
                CAUTION * error + Math.abs(inside[0] + inside[inside.length - 1] - 2 * fit.valueAt(middle)) + slack;
        DoubleSummaryStatistics fitted = Arrays.stream(inside).summaryStatistics();
        return new Forecast(
                fitted.getMin() - margin,
                fitted.getMax() + margin,
                accurate && !hidesTurn(inside, near, slack, 1) && !hidesTurn(inside, near, slack, -1));
    }

    /** Polynomials cannot follow a level stretch, a step between two, or a steep tail, and none of those hides a turn. */
    private static boolean isPlain(List<Sample> stencil, int gap, boolean stepped) {
        double[] slopes = IntStream.range(1, stencil.size())
                .mapToDouble(i -> (stencil.get(i).fx() - stencil.get(i - 1).fx())
                        / (stencil.get(i).x() - stencil.get(i - 1).x()))
                .toArray();
        boolean levelBefore = gap > 0 && slopes[gap - 1] == 0;
        boolean levelAfter = gap + 1 < slopes.length && slopes[gap + 1] == 0;
        if (slopes[gap] == 0 ? levelBefore || levelAfter : levelBefore && levelAfter) {
            return true;
        }
        boolean monotone = Arrays.stream(slopes).allMatch(slope -> slope >= 0)
                || Arrays.stream(slopes).allMatch(slope -> slope <= 0);
        if (monotone && stepped) {
            return true;
        }
        return monotone
                && gap > 0
                && gap + 1 < slopes.length
                && Math.abs(IntStream.range(1, slopes.length)
                                .map(i -> slopes[i] >= slopes[i - 1] ? 1 : -1)
                                .sum())
                        == slopes.length - 1;
    }

    /** Whether the fit has a minimum (sign 1) or maximum (-1) inside the gap, where the samples show none. */
    private static boolean hidesTurn(double[] inside, List<Sample> near, double slack, int sign) {
        double[] values = near.stream().mapToDouble(Sample::fx).toArray();
        return hasTurn(inside, slack, sign) && !hasTurn(values, 0, sign);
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
