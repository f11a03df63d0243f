package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * f falls to a level line that it does not leave. Tells a floor that f reaches from an asymptote that doubles can no
 * longer show falling, by how it arrives: an asymptote is nearly level for a long way, and then jumps the last bit.
 *
 * @param value the value of f on the line
 * @param slope from the last sample above the line back to the first that is half way up
 */
public record PlateauCheck(double value, double height, Sample firstLevel, List<Sample> slope) {
    /** Over this last part of its descent an asymptote is faint, as only a power above the seventh would be. */
    private static final double LAST_PART = 1.0 / 8;

    /** Enough to cross thirty decades and then find a transition a thousandth as wide. */
    private static final int MOST_PROBES = 24;

    /** How a look at a level line ends. */
    public enum Finding {
        REACHED,
        ASYMPTOTE,
        /** A value below the line turned up. */
        LOWER
    }

    /**
     * Looks into the gap between the line and the rise on that side, until it can say.
     *
     * @param brief whether to stop once the rise is located on its own scale, which is all that rules out a well
     */
    public static Step<Finding> examine(Sample onLine, double level, int direction, boolean brief, Samples samples) {
        Supplier<Side> side = () -> Valley.around(onLine, level, samples).side(direction);
        return new Look(side, side.get().neighbour().x(), brief, samples, new Bisection(samples.scales())).after(0);
    }

    private record Look(Supplier<Side> side, double firstRise, boolean brief, Samples samples, Bisection bisection) {
        Step<Finding> after(int probes) {
            Side rising = side.get();
            if (rising.kind() != Kind.RISES) {
                return Step.done(rising.kind() == Kind.FALLS ? Finding.LOWER : Finding.REACHED);
            }
            PlateauCheck floor = below(rising, samples);
            boolean fades = floor.endsInJump() && floor.isLongFaint(probes < MOST_PROBES ? 1 : Tolerances.DWARFS);
            boolean located = rising.gap() <= Math.abs(floor.last().x() - firstRise);
            Step<Finding> finding = Step.done(fades ? Finding.ASYMPTOTE : Finding.REACHED);
            if (probes == MOST_PROBES || (located && (brief || fades || floor.arrivesPlainly()))) {
                return finding;
            }
            return Step.iterateOrElse(next(floor, brief || fades), () -> after(probes + 1), () -> finding);
        }

        private OptionalDouble next(PlateauCheck floor, boolean onlyLocate) {
            boolean mayFade = !onlyLocate && floor.endsInJump() && floor.isFaint(floor.last(), 1);
            OptionalDouble x = mayFade ? samples.vacancy(floor.startOfLastPart()) : OptionalDouble.empty();
            return x.isPresent()
                    ? x
                    : samples.vacancy(bisection.next(floor.last().x(), floor.firstLevel.x()));
        }
    }

    private static PlateauCheck below(Side rising, Samples samples) {
        double value = rising.end().fx();
        List<Sample> above = samples.within(rising.neighbour().x(), rising.direction() * Double.POSITIVE_INFINITY);
        above.removeIf(sample -> !sample.isFinite());
        double height = above.stream().mapToDouble(Sample::fx).max().orElseThrow() - value;
        int top = (int) above.stream()
                .takeWhile(sample -> sample.fx() - value < height / 2)
                .count();
        return new PlateauCheck(value, height, rising.end(), above.subList(0, top + 1));
    }

    private boolean isFaint(Sample sample, double slack) {
        return rise(sample)
                <= slack
                        * Math.max(
                                Tolerances.FAINT * height,
                                Math.min(4 * Scales.level(value, 0), height / Tolerances.DWARFS));
    }

    private boolean isLongFaint(double slack) {
        return slope.stream()
                .anyMatch(sample ->
                        isFaint(sample, slack) && sample.distanceTo(last()) >= LAST_PART * top().distanceTo(last()));
    }

    /** A little before it, so that the sample there counts as in it. */
    private double startOfLastPart() {
        return Abscissas.partWay(last().x(), top().x(), 1.05 * LAST_PART);
    }

    /** Whether f is still well above the line in the last part, or runs into it at an angle. */
    private boolean arrivesPlainly() {
        double leastLength = slope.get(Math.max(0, slope.size() - 2)).distanceTo(firstLevel);
        Predicate<Sample> high =
                sample -> !isFaint(sample, 1) && sample.distanceTo(firstLevel) <= LAST_PART * leastLength;
        Predicate<Sample> steep = sample ->
                rise(sample) >= 3 * rise(last()) && sample.distanceTo(firstLevel) <= Tolerances.WIDE * leastLength;
        return slope.stream().anyMatch(high.or(steep));
    }

    /** A convex curve that meets the line loses height at least in proportion to the distance left. */
    private boolean endsInJump() {
        if (rise(last()) <= 2 * Scales.level(value, 0)
                || (value == 0 && rise(last()) <= Tolerances.UNDERFLOW * height)) {
            return true;
        }
        double left = last().distanceTo(firstLevel);
        return slope.stream()
                .anyMatch(earlier -> 2 * rise(earlier) / rise(last()) < earlier.distanceTo(firstLevel) / left);
    }

    private double rise(Sample sample) {
        return sample.fx() - value;
    }

    private Sample last() {
        return slope.get(0);
    }

    private Sample top() {
        return slope.get(slope.size() - 1);
    }
}
