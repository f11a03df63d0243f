package dev.bracket.core.classic;

import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;

/** Method {@code scmutils}: each step is as long as the two before it together. */
public final class ScmutilsWalk extends DownhillWalk {

    public ScmutilsWalk(Plan plan, Samples samples) {
        super(plan.starts(), samples);
    }

    @Override
    double thirdX(Sample a, Sample b) {
        return b.x() + (b.x() - a.x());
    }

    @Override
    Move stepFrom(Trio downhill) {
        double last = downhill.c().x();
        return new Move.Probe(last + (last - downhill.a().x()), true);
    }
}
