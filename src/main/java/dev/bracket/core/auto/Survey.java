package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes over where the parabolic walk cannot go on. After every evaluation it looks at the {@link Valley} around the
 * best point, and hands each side that does not yet rise to the strategy for that kind of side.
 */
public final class Survey implements Strategy {
    private static final int LONG_FALL = 36;

    private final Plan plan;
    private final Samples samples;
    private final Grid seeds;
    private final Explorer explorer;
    private final Gallop gallop;
    private final PlateauCrossing plateau;
    private final FloorEdge floorEdge;
    private final FadingFall fadingFall;
    private final EdgeFinder edges;
    private final InwardCheck inward;
    private final DipSearch dips;
    private final UnseenGround unseen;
    private @Nullable Verdict provisional;

    public Survey(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
        seeds = Grid.seeds(plan);
        explorer = new Explorer(plan, samples);
        gallop = new Gallop(plan, samples);
        plateau = new PlateauCrossing(plan, samples);
        floorEdge = new FloorEdge(plan, samples);
        fadingFall = new FadingFall(plan, samples);
        edges = new EdgeFinder(plan, samples, plan.scan());
        inward = new InwardCheck(plan, samples);
        dips = new DipSearch(plan, samples);
        unseen = new UnseenGround(plan, samples);
    }

    @Override
    public Move next() {
        provisional = null;
        OptionalDouble seed = seeds.nextUnknown(samples);
        if (seed.isPresent()) {
            return Move.look(seed.getAsDouble());
        }
        if (samples.isFeatureless()) {
            return probeOrElse(explorer.next(), explorer::verdict);
        }
        Optional<Move> faded = fadingFall.check();
        if (faded.isPresent()) {
            return orDip(faded.get());
        }
        Valley valley = Valley.around(requireNonNull(samples.best()), samples, plan);
        OptionalDouble rival = unseen.afterScan();
        if (rival.isPresent()) {
            provisional = valley.isEnclosed() ? Verdict.judging(valley.enclosure()) : null;
            return Move.look(rival.getAsDouble());
        }
        if (valley.isEnclosed()) {
            return enclosed(valley);
        }
        Supplier<Move> goOn = () -> probeOrElse(closeSides(valley), () -> conclude(valley));
        // A long fall that has run into overflow will hardly end in a bracket, so its edge can wait.
        boolean overflowed = samples.size() - plan.scan() >= LONG_FALL
                && !valley.sides(Kind.WALL).isEmpty();
        return overflowed ? dips.orElse(goOn) : goOn.get();
    }

    @Override
    public Verdict cutShort(Ending cap) {
        return requireNonNullElse(provisional, Verdict.of(cap, null));
    }

    /** A rise that is only rounding closes nothing, unless no more can be found. */
    private Move enclosed(Valley exact) {
        Valley valley = Valley.around(exact.bottom(), Resolution.roundingIn(exact, samples.relief()), samples, plan);
        if (valley.isEnclosed()) {
            return Verdict.judging(valley.enclosure());
        }
        return probeOrElse(
                closeSides(valley), () -> floorOf(valley).orElseGet(() -> Verdict.judging(exact.enclosure())));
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
        return floorOf(valley).orElseGet(() -> lookInward(valley, rising.get(0)));
    }

    private Optional<Move> floorOf(Valley valley) {
        return valley.sides(Kind.RISES).stream()
                .filter(rising -> PlateauCrossing.isFloor(valley, rising, plan))
                .findFirst()
                .map(rising -> orDip(floorEdge.next(valley, rising)));
    }

    private Move lookInward(Valley valley, Side inner) {
        Side outer = valley.opposite(inner);
        // If the other limit is lower, the rest of the inward check would be wasted.
        boolean likelyBoundary = outer.kind() == Kind.LIMIT && inward.probes() >= 2;
        OptionalDouble otherLimit = likelyBoundary ? unseen.otherLimit(outer) : OptionalDouble.empty();
        return Move.lookOrElse(otherLimit, () -> probeOrElse(inward.next(outer, inner), () -> stopAt(valley, outer)));
    }

    private Move hemmedIn(Valley valley) {
        List<Side> walls = valley.sides(Kind.WALL);
        List<Side> limits = valley.sides(Kind.LIMIT);
        boolean limitDecides = walls.isEmpty() || (valley.isLevel() && !limits.isEmpty());
        return stopAt(valley, limitDecides ? limits.get(0) : walls.get(0));
    }

    private Move stopAt(Valley valley, Side side) {
        if (side.kind() == Kind.WALL) {
            return orDip(Verdict.of(Ending.NON_FINITE, side.neighbour()));
        }
        if (!plan.limits().isLimit(side.end().x())) {
            return orDip(fadingFall.atEndOfRange(side));
        }
        Verdict boundary = Verdict.of(Ending.BOUNDARY, side.end())
                .with(PlateauCrossing.stretchAtLimit(valley, side, samples.relief()));
        provisional = boundary;
        return Move.lookOrElse(unseen.beforeBoundary(side), () -> boundary);
    }

    private Move orDip(Move move) {
        return move instanceof Verdict verdict && verdict.bracket() == null ? dips.orElse(() -> move) : move;
    }

    private static Move probeOrElse(OptionalDouble x, Supplier<Move> otherwise) {
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : otherwise.get();
    }
}
