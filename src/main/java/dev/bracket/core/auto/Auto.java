package dev.bracket.core.auto;

import dev.bracket.core.classic.ParabolicWalk;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Verdict;
import org.jspecify.annotations.Nullable;

/** Method {@code auto}: the parabolic walk for as long as it is allowed and informative, then a {@link Survey}. */
public final class Auto implements Strategy {
    /** By then a walk has gone some 100,000 first steps. At its pace, the end of the doubles is 1,400 steps further. */
    private static final int LONGEST_WALK = 30;

    /** A bracket this shallow, beside the fall that led to it, may be a tie or an asymptote spoilt by rounding. */
    private static final double SHALLOW = 0x1p-12;

    private final Plan plan;
    private final Samples samples;
    private final ParabolicWalk walk;
    private @Nullable Survey survey;
    private double askedX = Double.NaN;

    public Auto(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
        this.walk = new ParabolicWalk(plan, samples);
    }

    @Override
    public Move next() {
        if (survey == null && canWalk()) {
            Move move = walk.next();
            askedX = move instanceof Move.Probe probe ? probe.x() : Double.NaN;
            if (isSound(move)) {
                return move;
            }
        }
        if (survey == null) {
            survey = new Survey(plan, samples);
        }
        return survey.next();
    }

    @Override
    public Verdict cutShort(Ending cap) {
        return survey == null ? Verdict.of(cap, null) : survey.cutShort(cap);
    }

    @Override
    public boolean isClassic() {
        return survey == null;
    }

    private boolean canWalk() {
        if (samples.size() == 0) {
            return plan.scan() == 0
                    && !plan.integer()
                    && plan.starts().first() != plan.starts().second();
        }
        boolean startsTie = samples.size() == 2 && samples.isFeatureless();
        return samples.latest().x() == askedX && samples.latest().isFinite() && !startsTie;
    }

    private boolean isSound(Move move) {
        if (move instanceof Move.Probe probe) {
            return plan.limits().contains(probe.x()) && samples.size() < LONGEST_WALK;
        }
        Trio bracket = ((Verdict) move).bracket();
        return bracket != null
                && Math.min(bracket.a().fx(), bracket.c().fx()) - bracket.b().fx() > SHALLOW * samples.relief();
    }
}
