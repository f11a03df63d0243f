package dev.bracket.core.auto;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * f falls to a level line that it does not leave. Tells a floor that f reaches from an asymptote that doubles can no
 * longer show falling, by how it arrives: an asymptote is nearly level for a long way, and then jumps the last bit.
 */
public final class FloorEdge {
    private static final int MOST_PROBES = 20;

    /** Over this last part of its descent an asymptote is faint, as only a power above the seventh would be. */
    private static final double LAST_PART = 1.0 / 8;

    private static final double FAINT = 0x1p-21;

    /** Starts that lie in the tail show only part of the height, so at the last probe less is asked. */
    private static final double BENEFIT_OF_DOUBT = 64;

    private final Plan plan;
    private final Samples samples;
    private int probes;

    public FloorEdge(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    public Move next(Valley valley, Side rising) {
        Descent descent = Descent.to(valley, rising, samples);
        Sample outerEnd = valley.opposite(rising).end();
        boolean fades = descent.isLongFaint(probes < MOST_PROBES ? 1 : BENEFIT_OF_DOUBT);
        if (descent.endsInJump() && fades) {
            return Verdict.of(Ending.ASYMPTOTE, outerEnd);
        }
        OptionalDouble x = OptionalDouble.empty();
        if (probes < MOST_PROBES && !descent.arrivesPlainly()) {
            x = descent.endsInJump() && descent.isFaint(rising.neighbour())
                    ? samples.vacancy(descent.startOfLastPart())
                    : x;
            x = x.isPresent()
                    ? x
                    : samples.vacancy(new Gap(rising.neighbour(), rising.end())
                            .cut(0.5, plan.starts().span()));
        }
        if (x.isPresent()) {
            probes++;
            return new Move.Probe(x.getAsDouble(), true);
        }
        Sample middle = rising.end().fx() == valley.bottom().fx() ? rising.end() : valley.bottom();
        return Verdict.judging(new Trio(rising.neighbour(), middle, outerEnd))
                .with(new Caveat.Level(rising.end(), outerEnd));
    }

    /** {@code slope} runs from the last sample above the floor back to the first that is half way up. */
    private record Descent(double floor, double height, Sample firstLevel, List<Sample> slope) {
        static Descent to(Valley valley, Side rising, Samples samples) {
            double floor = valley.bottom().fx();
            List<Sample> above = samples.beyond(rising.end(), rising.direction()).stream()
                    .filter(Sample::isFinite)
                    .toList();
            double height = above.stream().mapToDouble(Sample::fx).max().orElseThrow() - floor;
            int top = (int) above.stream()
                    .takeWhile(sample -> sample.fx() - floor < height / 2)
                    .count();
            return new Descent(floor, height, rising.end(), above.subList(0, top + 1));
        }

        double faint() {
            return Math.max(FAINT * height, Math.min(16 * Math.ulp(floor), height / 64));
        }

        boolean isFaint(Sample sample) {
            return rise(sample) <= faint();
        }

        boolean isLongFaint(double slack) {
            return slope.stream()
                    .anyMatch(sample -> rise(sample) <= slack * faint()
                            && sample.distanceTo(last()) >= LAST_PART * top().distanceTo(last()));
        }

        double startOfLastPart() {
            return Line.partWay(last().x(), top().x(), 1.05 * LAST_PART);
        }

        /** Whether f is still well above the floor in the last part, or runs into it at an angle. */
        boolean arrivesPlainly() {
            double leastLength = slope.get(Math.max(0, slope.size() - 2)).distanceTo(firstLevel);
            Predicate<Sample> high =
                    sample -> !isFaint(sample) && sample.distanceTo(firstLevel) <= LAST_PART * leastLength;
            Predicate<Sample> steep =
                    sample -> rise(sample) >= 3 * rise(last()) && sample.distanceTo(firstLevel) <= leastLength / 1024;
            return slope.stream().anyMatch(high.or(steep));
        }

        /** A convex curve that meets the floor loses height at least in proportion to the distance left. */
        boolean endsInJump() {
            if (rise(last()) <= 8 * Math.ulp(floor) || (floor == 0 && rise(last()) <= 0x1p-500 * height)) {
                return true;
            }
            double left = last().distanceTo(firstLevel);
            return slope.stream()
                    .anyMatch(earlier -> 2 * rise(earlier) / rise(last()) < earlier.distanceTo(firstLevel) / left);
        }

        private double rise(Sample sample) {
            return sample.fx() - floor;
        }

        private Sample last() {
            return slope.get(0);
        }

        private Sample top() {
            return slope.get(slope.size() - 1);
        }
    }
}
