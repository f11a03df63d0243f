package dev.bracket.core.auto;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Verdict;
import java.util.OptionalDouble;

/** Looks for any feature when all values are equal or none is finite: between the starts, then outward both ways. */
final class Explorer {
    private static final int BUDGET = 55;

    /** Steps grow slowly at first, so as not to jump a nearby well, and then fast enough to reach any scale. */
    private static final int GOLDEN_STEPS = 14;

    private static final double[] LATER_GROWTH = {2.5, 4, 10, 100, 1e4, 1e8, 1e16, 1e32, 1e64, 1e128};

    private final Plan plan;
    private final Samples samples;
    private final Grid betweenStarts;
    private int probes;
    private int outwardTurns;
    private double step;

    Explorer(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
        this.betweenStarts = Grid.between(plan.starts());
        this.step = plan.starts().span();
    }

    OptionalDouble next() {
        if (probes++ >= BUDGET) {
            return OptionalDouble.empty();
        }
        OptionalDouble x = plan.scan() > 2 ? OptionalDouble.empty() : betweenStarts.nextUnknown(samples);
        x = x.isPresent() ? x : outward();
        return x.isPresent() ? x : middleOfWidestGap();
    }

    /** The ending once {@link #next()} has nothing more to try. */
    Move verdict() {
        for (Sample point : samples.all()) {
            if (samples.best() == null || point.fx() == Double.NEGATIVE_INFINITY) {
                return Verdict.of(Ending.NON_FINITE, point);
            }
        }
        return Verdict.of(Ending.FLAT, null);
    }

    private OptionalDouble outward() {
        while (outwardTurns < 2 * (GOLDEN_STEPS + LATER_GROWTH.length)) {
            int turn = outwardTurns++;
            int direction = plan.starts().direction() * (turn % 2 == 0 ? 1 : -1);
            if (turn % 2 == 0) {
                step *= turn / 2 < GOLDEN_STEPS ? Line.PHI : LATER_GROWTH[turn / 2 - GOLDEN_STEPS];
            }
            OptionalDouble x = samples.vacancy(
                    plan.limits().clamp(samples.outermost(direction).x() + direction * step));
            if (x.isPresent()) {
                return x;
            }
        }
        return OptionalDouble.empty();
    }

    /** Between two limits, what is left of the budget fills the range evenly. */
    private OptionalDouble middleOfWidestGap() {
        if (!plan.limits().isTwoSided() || samples.size() > BUDGET) {
            return OptionalDouble.empty();
        }
        int forward = plan.starts().direction();
        return samples.vacancy(samples.widestGap(samples.outermost(-forward), samples.outermost(forward))
                .partWay(0.5));
    }
}
