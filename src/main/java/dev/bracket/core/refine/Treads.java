package dev.bracket.core.refine;

import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;

/** A minimum that is a level run may be one tread of a staircase, with a lower one beside it or within it. */
record Treads(Valley valley, Samples samples) {
    private static final double FINEST = 1.0 / 8;

    /** Whether the run is more than the rounding of a smooth bottom, whose walls would be only some ulps higher. */
    boolean isPlateau(double level) {
        return valley.isLevel()
                && valley.sides(Kind.RISES).stream()
                        .allMatch(side -> side.rise() > 0x1p20 * level || side.gap() > valley.width() * 4)
                && !valley.sides(Kind.RISES).isEmpty();
    }

    /** Splits every gap in and beside the run down to an eighth of it. */
    OptionalDouble next() {
        if (!valley.isEnclosed()) {
            return OptionalDouble.empty();
        }
        Gap widest =
                samples.widestGap(valley.behind().neighbour(), valley.ahead().neighbour());
        return widest.width() > FINEST * valley.width() ? samples.vacancy(widest.partWay(0.5)) : OptionalDouble.empty();
    }

    /** Goes on past a run that nothing closes, until it is far longer than the step down to it. */
    OptionalDouble outward(Plan plan) {
        for (Side open : valley.sides(Kind.OPEN)) {
            Side other = valley.opposite(open);
            if (other.beyond() == null || valley.width() < 64 * other.gap()) {
                return samples.vacancy(plan.limits().clamp(open.end().x() + open.direction() * 2 * valley.reach()));
            }
        }
        return OptionalDouble.empty();
    }
}
