package dev.bracket.core.auto;

import dev.bracket.core.auto.Valley.Kind;
import dev.bracket.core.auto.Valley.Side;
import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import java.util.OptionalDouble;

/** The best points tie and nothing is known past them: they may straddle a dip, or be one tread of a staircase. */
final class PlateauCrossing {
    private static final double[] GROWTH = {Line.PHI, Line.PHI, 2.5, 4, 16, 256};

    /** A narrower level run beside a wall is rounding at the end of a slope, not a floor. */
    private static final double NARROWEST_FLOOR = 1.0 / 16;

    private static final double ASYMPTOTE_RISE = 0x1p-20;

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
    static boolean isFloor(Valley valley, Side rising, Limits limits) {
        Side outer = valley.opposite(rising);
        if (outer.kind() == Kind.WALL) {
            return valley.isLevel() && valley.width() >= NARROWEST_FLOOR * rising.gap();
        }
        return valley.isLevel() && !limits.isLimit(outer.end().x());
    }

    /** Whether the function sank into its floor so gently that it may really fall for ever. */
    boolean isAsymptote(Side rising) {
        return rising.rise() <= ASYMPTOTE_RISE * samples.relief();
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
            if (!samples.contains(middle)) {
                return OptionalDouble.of(middle);
            }
        }
        if (steps == GROWTH.length) {
            return OptionalDouble.empty();
        }
        double step = GROWTH[steps++] * Math.max(valley.width(), plan.starts().span());
        return OptionalDouble.of(plan.limits().clamp(open.end().x() + open.direction() * step));
    }
}
