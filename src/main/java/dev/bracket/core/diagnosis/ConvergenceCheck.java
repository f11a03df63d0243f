package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a method has converged as it does on a regular function, from the values in hand and with no new
 * evaluation. What passes is the answer. What fails goes on to the other classes of this package.
 */
public final class ConvergenceCheck {
    /** A wide bracket has no room for a jump if its slope is within this factor of the slope outside it. */
    private static final double NO_JUMP_SLOPE = 1.5;

    private ConvergenceCheck() {}

    /**
     * The ratio test for a root, given the step in f across a bracket of that width. Far outside the bracket, |f| is much
     * larger than the step at a root, about as large at a jump, and smaller at a pole.
     *
     * @return how far rounding can have moved the root, or NaN if the test fails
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

    /** Whether |f| has grown at least as the fourth root of the distance, so that a cube root passes. */
    private static boolean outgrows(@Nullable Sample far, Sample place, double width, double step) {
        double share = far == null ? 0 : step / far.fx();
        return far == null || share * share * share * share <= width / place.distanceTo(far);
    }

    /**
     * The test for a root where there is no room for the ratio test: across a pole or a jump, f is steeper than outside
     * it.
     */
    public static boolean isGentle(Samples samples, Sample place, double width, double step) {
        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, new Sample(place.x(), 0), width, step, 0);
        return outlook.steepness()
                <= (width <= samples.scales().fine(place.x()) ? 2 * Tolerances.SAME_SIZE : NO_JUMP_SLOPE);
    }

    /**
     * Whether a neighbour of the best sample is no higher than the fitted parabola predicts, and is less steep than the
     * bracket was. A pole, a jump and noise all fail this.
     *
     * @param bend half the parabola's second derivative
     * @param offset how far its vertex may be from the best sample
     */
    public static boolean ofMinimum(Sample best, Sample neighbour, SampleTriple bracket, double bend, double offset) {
        Sample end = neighbour.x() < best.x() ? bracket.a() : bracket.c();
        double rise = neighbour.fx() - best.fx();
        double distance = best.distanceTo(neighbour) + offset;
        return rise <= Tolerances.STEEP * bend * distance * distance + Scales.significant(best.fx(), 0)
                && rise / best.distanceTo(neighbour) <= (end.fx() - best.fx()) / best.distanceTo(end);
    }

    /**
     * The test under a loose tolerance: the slope to each neighbour is less than the slope further out. At a pole it
     * never is.
     */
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
