package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.Valley.Kind;
import dev.bracket.core.auto.Valley.Side;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Takes over where the parabolic walk cannot go on. After every evaluation it looks at the {@link Valley} around the
 * best point, and hands each side that does not yet rise to the strategy for that kind of side.
 */
final class Survey implements Strategy {
    private final Plan plan;
    private final Samples samples = new Samples();
    private final Grid seeds;
    private final Explorer explorer;
    private final Gallop gallop;
    private final PlateauCrossing plateau;
    private final EdgeFinder edges;
    private final InwardCheck inward;
    private final DipSearch dips;

    Survey(Plan plan, List<Sample> known) {
        this.plan = plan;
        known.forEach(samples::add);
        seeds = Grid.seeds(plan);
        explorer = new Explorer(plan, samples);
        gallop = new Gallop(plan, samples);
        plateau = new PlateauCrossing(plan, samples);
        edges = new EdgeFinder(plan, samples);
        inward = new InwardCheck(plan, samples);
        dips = new DipSearch(plan, samples);
    }

    @Override
    public Move after(Sample seen) {
        samples.add(seen);
        return start();
    }

    @Override
    public Move start() {
        OptionalDouble seed = seeds.nextUnknown(samples);
        if (seed.isPresent()) {
            return new Move.Probe(seed.getAsDouble(), false);
        }
        if (samples.isFeatureless()) {
            return probeOrElse(explorer.next(), explorer::verdict);
        }
        Valley valley = Valley.around(requireNonNull(samples.best()), samples, plan);
        if (valley.isEnclosed()) {
            return new Move.Candidate(valley.enclosure());
        }
        return probeOrElse(closeSides(valley), () -> conclude(valley));
    }

    private OptionalDouble closeSides(Valley valley) {
        for (Side open : valley.sides(Kind.OPEN)) {
            OptionalDouble x = valley.isLevel() ? plateau.next(valley, open) : gallop.next(open);
            if (x.isPresent()) {
                return x;
            }
        }
        for (Side wall : valley.sides(Kind.WALL)) {
            OptionalDouble x = edges.next(wall);
            if (x.isPresent()) {
                return x;
            }
        }
        return OptionalDouble.empty();
    }

    /** Neither side can be pushed further, and at most one rises. */
    private Move conclude(Valley valley) {
        List<Side> rising = valley.sides(Kind.RISES);
        if (rising.isEmpty()) {
            return hemmedIn(valley);
        }
        Side inner = rising.get(0);
        Side outer = valley.opposite(inner);
        if (PlateauCrossing.isFloor(valley, inner, plan.limits())) {
            Move floor = new Move.Candidate(new Trio(inner.neighbour(), inner.end(), outer.end()));
            return plateau.isAsymptote(inner) ? dips.orElse(floor) : floor;
        }
        return probeOrElse(inward.next(outer, inner), () -> stopAt(outer));
    }

    private Move hemmedIn(Valley valley) {
        List<Side> walls = valley.sides(Kind.WALL);
        List<Side> limits = valley.sides(Kind.LIMIT);
        boolean limitDecides = walls.isEmpty() || (valley.isLevel() && !limits.isEmpty());
        return stopAt(limitDecides ? limits.get(0) : walls.get(0));
    }

    private Move stopAt(Side side) {
        if (side.kind() == Kind.WALL) {
            return dips.orElse(new Move.Stop(Ending.NON_FINITE, side.neighbour()));
        }
        return plan.limits().isLimit(side.end().x())
                ? new Move.Stop(Ending.BOUNDARY, side.end())
                : dips.orElse(new Move.Stop(Ending.UNBOUNDED, null));
    }

    private static Move probeOrElse(OptionalDouble x, Supplier<Move> otherwise) {
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : otherwise.get();
    }
}
