package dev.bracket.core.strategy;

import java.util.OptionalDouble;

/**
 * Samples at 16, 256, 4,096 and more times a small distance from a point, on one side of it. From rung to rung, f
 * changes more and more beside a cusp, a jump or the bottom of a well, but not beside a pole.
 *
 * @param unit the small distance, with its sign
 */
public record Ladder(Sample foot, double unit, Samples samples) {
    private static final double SPACING = 16;

    /** The x of a rung, counted from 1. */
    public double x(int rung) {
        return foot.x() + unit * Math.pow(SPACING, rung);
    }

    /** The first of so many rungs that is still to be evaluated. */
    public OptionalDouble missing(int rungs) {
        for (int rung = 1; rung <= rungs; rung++) {
            if (!samples.contains(x(rung))) {
                return samples.vacancy(x(rung));
            }
        }
        return OptionalDouble.empty();
    }

    /** NaN for a rung that is not known. */
    public double value(int rung) {
        Sample sample = samples.at(x(rung));
        return sample == null ? Double.NaN : sample.fx();
    }

    /** Whether f moves away from the foot's value at every rung, and each time by less than {@code growth} × the last. */
    public boolean levelsOff(int rungs, double growth) {
        double away = Math.signum(value(1) - foot.fx());
        double last = Double.POSITIVE_INFINITY;
        for (int rung = 2; rung <= rungs; rung++) {
            double change = away * (value(rung) - value(rung - 1));
            // A steep pole soon falls below whatever else f holds, which may go either way.
            boolean spent = rung > 2 && Math.abs(change) < last / SPACING;
            if (!(spent || (change > 0 && change < growth * last))) {
                return false;
            }
            last = spent ? last : change;
        }
        return true;
    }

    /** A logarithm gives a growth of 1, and the power 0.03 already more than this allows. */
    public boolean showsPole() {
        return levelsOff(4, 1.07);
    }
}
