package dev.bracket.core.refine;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Ladder;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Verdict;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The option {@code refine}: lets a method find a bracket, then refines it. */
public final class Refining implements Strategy {
    private final Strategy method;
    private final Plan plan;
    private final Samples samples;
    private final double noise;
    private @Nullable Refinement refinement;
    private @Nullable Ladder besideWall;

    /** {@code noise} is the scatter that is already known, or 0. */
    public Refining(Strategy method, Plan plan, Samples samples, double noise) {
        this.noise = noise;
        this.method = method;
        this.plan = plan;
        this.samples = samples;
    }

    @Override
    public Move next() {
        if (refinement != null) {
            return refinement.next();
        }
        Move move = method.next();
        if (!(move instanceof Verdict verdict)) {
            return move;
        }
        if (verdict.bracket() != null) {
            refinement = new Refinement(verdict, plan, samples, noise);
            return refinement.next();
        }
        return verdict.ending() == Ending.NON_FINITE && !method.isClassic() ? poleOr(verdict) : withError(verdict);
    }

    @Override
    public Verdict cutShort(Ending cap) {
        return refinement == null ? withError(method.cutShort(cap)) : refinement.soFar();
    }

    @Override
    public boolean isClassic() {
        return refinement == null && method.isClassic();
    }

    private Verdict withError(Verdict verdict) {
        if (verdict.bracket() != null) {
            return new Refinement(verdict, plan, samples, noise).soFar();
        }
        if (verdict.ending() != Ending.BOUNDARY) {
            return verdict;
        }
        Sample limit = requireNonNull(verdict.place());
        return verdict.with(Estimate.of(
                Valley.around(limit, 4 * Math.max(noise, Math.ulp(limit.fx())), samples, plan), plan, true));
    }

    /** The search may have stepped right on a pole. */
    private Move poleOr(Verdict blocked) {
        Sample wall = requireNonNull(blocked.place());
        Sample best = samples.lowerNeighbour(wall);
        if (best == null || plan.integer()) {
            return blocked;
        }
        if (besideWall == null || !besideWall.foot().equals(best)) {
            double unit = Math.max(
                    best.distanceTo(wall),
                    0x1p-40 * Math.max(Math.abs(best.x()), plan.starts().span()));
            besideWall = new Ladder(best, Math.copySign(unit, best.x() - wall.x()), samples);
        }
        Ladder ladder = besideWall;
        boolean plausible = Math.abs(ladder.unit())
                < 0x1p-16 * Math.max(Math.abs(best.x()), plan.starts().span());
        return Move.lookOrElse(
                plausible ? ladder.missing(4) : OptionalDouble.empty(),
                () -> ladder.showsPole() ? Verdict.of(Ending.POLE, best) : blocked);
    }
}
