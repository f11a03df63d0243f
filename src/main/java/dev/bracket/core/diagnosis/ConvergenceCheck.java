package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import org.jspecify.annotations.Nullable;

/** Tells from the values in hand whether a method has converged as it does on a regular function. Nothing overrules that. */
public final class ConvergenceCheck {
    /** A wide bracket has no room for a jump if its slope is within this factor of the slope outside it. */
    private static final double NO_JUMP_SLOPE = 1.5;

    private ConvergenceCheck() {}

    /**
     * How far rounding can have moved a root across which f steps by so much within that width; NaN unless f has far
     * outgrown the step at a scale far above rounding. A jump is as high there, and a pole lower.
     */
    public static double ofRoot(Samples samples, Sample place, double width, double step) {
        Sample left = samples.beyond(place, Tolerances.ABOVE_ROUNDING * width, -1);
        Sample right = samples.beyond(place, Tolerances.ABOVE_ROUNDING * width, 1);
        Sample far = place.nearerOf(left, right);
        if (far == null || !outgrows(left, place, width, step) || !outgrows(right, place, width, step)) {
            return Double.NaN;
        }
        double distance = place.distanceTo(far);
        Sample further = samples.beyond(place, 2 * distance, 0);
        double growth = further == null ? 0 : Math.abs(further.fx() / far.fx());
        double apart = further == null ? 1 : place.distanceTo(further) / distance;
        double share = step / Math.abs(far.fx());
        boolean straight = growth < Tolerances.SAME_SIZE * apart && apart < Tolerances.SAME_SIZE * growth;
        double blur = distance
                * (straight || !(growth > 1)
                        ? share
                        : Math.pow(share, Math.min(4, Math.log(apart) / Math.log(growth))));
        return blur <= Math.max(Tolerances.SAME_SIZE * width, samples.scales().fine(place.x())) ? blur : Double.NaN;
    }

    /** By the fourth root of the distance at least, so that a cube root passes. */
    private static boolean outgrows(@Nullable Sample far, Sample place, double width, double step) {
        double share = far == null ? 0 : step / far.fx();
        return far == null || share * share * share * share <= width / place.distanceTo(far);
    }

    /** Where the tolerance or the doubles leave no room for that: a pole or a jump is steeper than the ground outside. */
    public static boolean isGentle(Samples samples, Sample place, double width, double step) {
        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, new Sample(place.x(), 0), width, step, 0);
        return outlook.steepness()
                <= (width <= samples.scales().fine(place.x()) ? 2 * Tolerances.SAME_SIZE : NO_JUMP_SLOPE);
    }

    /**
     * Whether a wall is no higher than the parabola through the samples further out makes it, and less steep than the
     * bracket was. At a pole, a jump or in noise it is. That parabola has its vertex within {@code offset} of the best point.
     */
    public static boolean ofMinimum(Sample best, Sample neighbour, SampleTriple bracket, double bend, double offset) {
        Sample end = neighbour.x() < best.x() ? bracket.a() : bracket.c();
        double rise = neighbour.fx() - best.fx();
        double distance = best.distanceTo(neighbour) + offset;
        return rise <= Tolerances.STEEP * bend * distance * distance + Scales.significant(best.fx(), 0)
                && rise / best.distanceTo(neighbour) <= (end.fx() - best.fx()) / best.distanceTo(end);
    }

    /** For a loose tolerance: whether neither wall is steeper than the ground beyond it. At a pole one is, at any width. */
    public static boolean isConvex(Samples samples, Valley valley) {
        Sample best = valley.bottom();
        return valley.isEnclosed()
                && valley.sides().stream().allMatch(side -> {
                    Sample further = samples.beyond(best, 2 * side.gap(), side.direction());
                    return further != null
                            && side.rise() / side.gap()
                                    < (1 + Tolerances.IN_LINE) * (further.fx() - best.fx()) / further.distanceTo(best);
                });
    }
}
