package dev.bracket.core.root;

import dev.bracket.core.auto.FloorEdge;
import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.OptionalDouble;

/** f is exactly 0 somewhere, with no change of sign around it. Tells a root from a value that has underflowed. */
final class ZeroCheck implements Strategy {
    private final Sample zero;
    private final Plan plan;
    private final Samples sizes;
    private final FloorEdge floorEdge;

    ZeroCheck(Sample zero, Plan plan, Samples sizes) {
        this.zero = zero;
        this.plan = plan;
        this.sizes = sizes;
        floorEdge = new FloorEdge(plan, sizes);
    }

    @Override
    public Move next() {
        Valley valley = Valley.around(zero, sizes, plan);
        double beside =
                0x1p-20 * Math.max(Math.abs(zero.x()), Math.min(1, plan.starts().span()));
        for (Side side : valley.sides()) {
            boolean unseen = side.beyond() == null || side.gap() > 2 * beside;
            OptionalDouble x = unseen && !valley.isLevel()
                    ? sizes.vacancy(zero.x() + side.direction() * beside)
                    : OptionalDouble.empty();
            if (x.isPresent()) {
                return Move.look(x.getAsDouble());
            }
        }
        if (!valley.isLevel()) {
            return found(
                    valley.isEnclosed()
                            ? Verdict.of(Ending.TOUCHING, zero)
                            : Verdict.across(Ending.ROOT, new Gap(zero, zero)));
        }
        if (valley.sides(Kind.RISES).isEmpty()) {
            return Verdict.of(Ending.FLAT, null);
        }
        Move move = floorEdge.next(valley, valley.sides(Kind.RISES).get(0));
        if (!(move instanceof Verdict verdict) || verdict.ending() == Ending.ASYMPTOTE) {
            return move;
        }
        return found(Verdict.of(Ending.TOUCHING, zero)
                .with(new Caveat.Level(valley.behind().end(), valley.ahead().end())));
    }

    private Verdict found(Verdict verdict) {
        return verdict.with(new Estimate(zero, 0, true));
    }
}
