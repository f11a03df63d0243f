package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.EdgeFinder;
import dev.bracket.core.auto.Gallop;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Looks for a change of sign on both sides of all that is known, up to the limits or the edges of where f is finite. */
final class Outskirts implements Strategy {
    private static final int PROBES_PER_EDGE = 12;

    private final List<Flank> flanks;
    private final Plan plan;
    private final Samples sizes;
    private int turn;

    Outskirts(Plan plan, Samples sizes) {
        this.plan = plan;
        this.sizes = sizes;
        flanks = List.of(
                new Flank(plan.starts().direction()), new Flank(-plan.starts().direction()));
    }

    @Override
    public Move next() {
        OptionalDouble x = OptionalDouble.empty();
        for (int tries = 0; tries < 2 && x.isEmpty() && !sizes.isFeatureless(); tries++) {
            x = flanks.get(turn++ % 2).next();
        }
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : Verdict.of(Ending.NO_ROOT, null);
    }

    private final class Flank {
        private final int direction;
        private final Gallop gallop = new Gallop(plan, sizes);
        private @Nullable EdgeFinder edge;
        private int edgeProbes;

        Flank(int direction) {
            this.direction = direction;
        }

        OptionalDouble next() {
            Sample outermost = sizes.outermost(direction);
            if (outermost.isFinite()) {
                return sizes.size() > 1
                        ? gallop.next(new Side(Kind.OPEN, direction, outermost, null))
                        : OptionalDouble.empty();
            }
            Sample end = requireNonNull(sizes.nearest(outermost, -direction, Sample::isFinite));
            Side wall = new Side(Kind.WALL, direction, end, sizes.next(end, direction));
            edge = edge == null ? new EdgeFinder(plan, sizes, sizes.size()) : edge;
            boolean overflow = Math.abs(end.x())
                    > 0x1p20 * plan.starts().span() + Math.abs(plan.starts().first());
            OptionalDouble x = !overflow && edgeProbes++ < PROBES_PER_EDGE ? edge.next(wall) : OptionalDouble.empty();
            return x.isEmpty() && !overflow && sinksToZero(wall)
                    ? sizes.vacancy(new Gap(end, wall.neighbour()).partWay(0.5))
                    : x;
        }

        /** As a square root does, whose only root is the edge itself. */
        private boolean sinksToZero(Side wall) {
            Sample inland =
                    sizes.nearest(wall.end(), -direction, sample -> sample.distanceTo(wall.end()) >= 64 * wall.gap());
            return inland != null
                    && wall.end().fx() > 0
                    && wall.end().fx() < inland.fx() / 3
                    && wall.gap() > 0x1p-60 * plan.starts().span();
        }
    }
}
