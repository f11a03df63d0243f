package dev.bracket.core.auto;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The best points tie and nothing is known past them: they may straddle a dip, or be one tread of a staircase. */
final class PlateauCrossing {
    private static final double[] GROWTH = {Line.PHI, Line.PHI, 2.5, 4, 16, 256};

    /** A narrower level run beside a wall is rounding at the end of a slope, not a floor. */
    private static final double NARROWEST_FLOOR = 1.0 / 16;

    private final Plan plan;
    private final Samples samples;
    private double level = Double.NaN;
    private boolean lookedBetween;
    private int steps;

    PlateauCrossing(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    /** Whether a level run that rises on one side only is itself the minimum, and so makes a bracket with a tie. */
    static boolean isFloor(Valley valley, Side rising, Plan plan) {
        Side outer = valley.opposite(rising);
        if (outer.kind() == Kind.WALL) {
            double travelled = Math.abs(outer.end().x() - plan.starts().first());
            return valley.isLevel() && valley.width() >= Math.max(NARROWEST_FLOOR * rising.gap(), 0x1p-16 * travelled);
        }
        return valley.isLevel() && !plan.limits().isLimit(outer.end().x());
    }

    /** A level run that ends at a limit, unless it is too short, or too gently reached, to be more than rounding. */
    static @Nullable Caveat stretchAtLimit(Valley valley, Side atLimit, double relief) {
        Side inner = valley.opposite(atLimit);
        boolean real = inner.kind() == Kind.RISES
                && valley.width() >= NARROWEST_FLOOR * inner.gap()
                && inner.rise() > 0x1p-20 * relief;
        return real ? new Caveat.Level(inner.end(), atLimit.end()) : null;
    }

    OptionalDouble next(Valley valley, Side open) {
        if (valley.bottom().fx() != level) {
            level = valley.bottom().fx();
            lookedBetween = false;
            steps = 0;
        }
        double middle =
                Line.midpoint(open.end().x(), valley.opposite(open).end().x());
        if (!lookedBetween) {
            lookedBetween = true;
            OptionalDouble x = samples.vacancy(middle);
            if (x.isPresent()) {
                return x;
            }
        }
        if (steps == GROWTH.length) {
            return OptionalDouble.empty();
        }
        double step = GROWTH[steps++] * Math.max(valley.width(), plan.starts().span());
        return samples.vacancy(plan.limits().clamp(open.end().x() + open.direction() * step));
    }
}
