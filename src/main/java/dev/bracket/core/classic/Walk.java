package dev.bracket.core.classic;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Verdict;
import java.util.function.Function;

/** The two classic methods: order two starts, add a third point, and move on while it is lower. */
public final class Walk {
    private final Plan plan;
    private final boolean parabolic;

    private Walk(Plan plan, boolean parabolic) {
        this.plan = plan;
        this.parabolic = parabolic;
    }

    /** Each iteration is one {@link BracketStep}. */
    public static Step<Verdict> parabolic(Plan plan) {
        return new Walk(plan, true).start();
    }

    /** Each step is as long as the two before it together. */
    public static Step<Verdict> scmutils(Plan plan) {
        return new Walk(plan, false).start();
    }

    private Step<Verdict> start() {
        return ask(
                plan.starts().first(),
                false,
                first -> ask(
                        plan.starts().second(),
                        false,
                        second -> first.isLowerThan(second) ? third(second, first) : third(first, second)));
    }

    private Step<Verdict> third(Sample a, Sample b) {
        if (!b.isFinite()) {
            return Step.done(Verdict.of(Ending.NON_FINITE, b));
        }
        double x = parabolic ? Line.extend(a.x(), b.x()) : b.x() + (b.x() - a.x());
        return ask(x, false, c -> from(new Trio(a, b, c)));
    }

    private Step<Verdict> from(Trio last) {
        Sample c = last.c();
        if (!(c.fx() < last.b().fx() && c.isFinite())) {
            return Step.done(Verdict.judging(last));
        }
        return parabolic
                ? take(new BracketStep(last, plan.growLimit()), true)
                : ask(c.x() + (c.x() - last.a().x()), true, next -> from(new Trio(last.b(), c, next)));
    }

    private Step<Verdict> take(BracketStep step, boolean begins) {
        return ask(step.nextX(), begins, sample -> step.accept(sample) ? from(step.triple()) : take(step, false));
    }

    private static Step<Verdict> ask(double x, boolean iteration, Function<Sample, Step<Verdict>> next) {
        return new Step.Ask<>(x, iteration, true, Verdict::capped, next);
    }
}
