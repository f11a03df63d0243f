package dev.bracket.core.auto;

import dev.bracket.core.classic.ParabolicWalk;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Method {@code auto}: the parabolic walk for as long as it is allowed and informative, then a {@link Survey}. */
public final class Auto implements Strategy {

    /** After this many evaluations a walk has gone some 1e15 first steps, and would spend the budget getting nowhere. */
    private static final int LONGEST_WALK = 150;

    private final Plan plan;
    private final List<Sample> trail;
    private final ParabolicWalk walk;
    private @Nullable Survey survey;

    /** {@code trail} is the driver's growing list of evaluations. */
    public Auto(Plan plan, List<Sample> trail) {
        this.plan = plan;
        this.trail = trail;
        this.walk = new ParabolicWalk(plan);
    }

    @Override
    public Move start() {
        boolean canWalk =
                plan.scan() == 0 && plan.starts().first() != plan.starts().second();
        return canWalk ? walk.start() : handOver();
    }

    @Override
    public Move after(Sample seen) {
        if (survey != null) {
            return survey.after(seen);
        }
        boolean startsTie = trail.size() == 2 && trail.get(0).fx() == seen.fx();
        if (startsTie || !Double.isFinite(seen.fx())) {
            return handOver();
        }
        Move move = walk.after(seen);
        return isSound(move) ? move : handOver();
    }

    private boolean isSound(Move move) {
        if (move instanceof Move.Probe probe) {

            return plan.limits().contains(probe.x()) && trail.size() < LONGEST_WALK;
        }
        return move instanceof Move.Candidate candidate && !candidate.points().hasTie();
    }

    private Move handOver() {
        survey = new Survey(plan, trail);
        return survey.start();
    }
}
