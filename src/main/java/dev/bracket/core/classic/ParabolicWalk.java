package dev.bracket.core.classic;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;
import org.jspecify.annotations.Nullable;

/** Method {@code parabolic}: each iteration is one {@link BracketStep}. */
public final class ParabolicWalk extends DownhillWalk {
    private final double growLimit;
    private @Nullable BracketStep step;

    public ParabolicWalk(Plan plan, Samples samples) {
        super(plan.starts(), samples);
        this.growLimit = plan.growLimit();
    }

    @Override
    double thirdX(Sample a, Sample b) {
        return Line.extend(a.x(), b.x());
    }

    @Override
    Move stepFrom(Trio downhill) {
        step = new BracketStep(downhill, growLimit);
        return new Move.Probe(step.nextX(), true);
    }

    @Override
    Move after(Sample seen) {
        if (step == null) {
            return super.after(seen);
        }
        return step.accept(seen) ? arriveAt(step.triple()) : new Move.Probe(step.nextX(), false);
    }
}
