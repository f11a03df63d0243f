package dev.bracket.core.refine;

import dev.bracket.core.strategy.Ladder;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.Comparator;
import java.util.Optional;

/** Examines a minimum whose walls are steeper than the samples farther out would suggest: a cusp, noise or a pole. */
record Spike(Valley valley, Samples samples) {
    /** Nearer samples say too little about the shape outside the walls. */
    private static final double FAR = 32;

    boolean isPresent(double level) {
        return !valley.sides(Kind.WALL).isEmpty()
                || valley.sides(Kind.RISES).stream().anyMatch(side -> isSteep(side, level));
    }

    /** Scales the rise farther out down to the wall: as a line if the samples there lie on one, else up to a square. */
    private boolean isSteep(Side side, double level) {
        Sample best = valley.bottom();
        Sample wall = side.neighbour();
        Sample far = samples.endOfRun(
                wall,
                side.direction(),
                sample -> sample.isFinite() && best.distanceTo(sample) < FAR * best.distanceTo(wall));
        Sample near = finiteAfter(far, side).orElse(far);
        double power = finiteAfter(near, side)
                .map(next ->
                        Math.log(rise(next) / rise(near)) / Math.log(best.distanceTo(next) / best.distanceTo(near)))
                .orElse(2.0);
        double expected = rise(near)
                * Math.pow(best.distanceTo(wall) / best.distanceTo(near), power > 1 ? Math.min(power, 2) : 1);
        return rise(wall) > 3 * expected + 16 * level;
    }

    private Optional<Sample> finiteAfter(Sample sample, Side side) {
        return Optional.ofNullable(samples.next(sample, side.direction())).filter(Sample::isFinite);
    }

    /** On the side of the lower wall, since f may come back from the other infinity on the far side of a pole. */
    Optional<Ladder> ladder() {
        return valley.sides(Kind.RISES).stream()
                .min(Comparator.comparingDouble(side -> side.neighbour().fx()))
                .map(side -> new Ladder(valley.bottom(), side.direction() * valley.reach(), samples));
    }

    /**
     * Where a denominator cancels, f jumps about among huge values all over a small core, and only outside that does it
     * look like a pole. This is a ladder from the core's edge, if there is such a core.
     *
     * @param rim the value of f well outside
     */
    Optional<Ladder> ladderFromCore(double rim, double noise, double largestCore) {
        Sample best = valley.bottom();
        double depth = rim - best.fx();
        double core = samples.within(best.x() - 4 * largestCore, best.x() + 4 * largestCore).stream()
                .filter(sample -> Math.abs(sample.fx() - rim) > depth / 4)
                .mapToDouble(best::distanceTo)
                .max()
                .orElse(0);
        double smoothUpTo = valley.isLevel() || valley.reach() < core / 32 ? depth / 64 : 1.5 * depth;
        boolean wild = noise > depth / 64
                || valley.sides().stream().anyMatch(side -> !(Math.abs(rise(side.outermost())) < smoothUpTo));
        return wild && depth > 0x1p20 * Math.abs(rim) && core > 0 && core < largestCore
                ? Optional.of(new Ladder(best, valley.ahead().direction() * core, samples))
                : Optional.empty();
    }

    /** Whether the first rung shows the rise growing about as fast as the distance, which settles the matter. */
    boolean opensOut(Ladder ladder) {
        return valley.isEnclosed()
                && ladder.value(1) - valley.bottom().fx()
                        >= 8
                                * Math.max(
                                        rise(valley.ahead().neighbour()),
                                        rise(valley.behind().neighbour()));
    }

    private double rise(Sample sample) {
        return sample.fx() - valley.bottom().fx();
    }
}
