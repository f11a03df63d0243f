package dev.bracket.core.refine;

import dev.bracket.core.auto.ExpandingSteps;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Where the minimum is a level run, it may be one step of a staircase. This looks for a lower step beside it or within
 * it.
 */
final class StaircaseSearch {
    /** A lower step is looked for down to this share of the run. */
    private static final double FINEST = 1.0 / 8;

    private static final int MOST_STRIDES = 8;

    private final Samples samples;

    private final ExpandingSteps outward;

    StaircaseSearch(Samples samples) {
        this.samples = samples;
        this.outward = new ExpandingSteps(samples);
    }

    /** Whether the run is really level, and not just the rounding of a smooth minimum. */
    static boolean isPlateau(Valley valley, double level) {
        List<Side> rising = valley.sides(Kind.RISES);
        return !rising.isEmpty()
                && rising.stream()
                        .allMatch(side ->
                                side.rise() > Tolerances.ABOVE_ROUNDING * level || side.gap() > 4 * valley.width());
    }

    /** The middle of the widest gap in or beside the run, while that is wide enough to hide a step. */
    OptionalDouble within(Valley valley) {
        if (!valley.isEnclosed()) {
            return OptionalDouble.empty();
        }
        SamplePair widest = SamplePair.widestIn(samples.within(
                valley.behind().neighbour().x(), valley.ahead().neighbour().x()));
        double x = Bisection.cut(
                widest.from().x(), widest.to().x(), 0.5, samples.scales().span());
        return widest.width() > FINEST * valley.width() ? samples.unvisited(x) : OptionalDouble.empty();
    }

    /** A stride past a run that is open on one side, until the run is far longer than the step down to it. */
    OptionalDouble outward(Valley valley) {
        for (Side open : valley.sides(Kind.OPEN)) {
            Side other = valley.opposite(open);
            if (!isEndless() && (other.beyond() == null || !Scales.isOtherScale(valley.width(), other.gap()))) {
                return outward.next(open.direction(), valley.reach());
            }
        }
        return OptionalDouble.empty();
    }

    boolean isEndless() {
        return outward.strides() == MOST_STRIDES;
    }
}
