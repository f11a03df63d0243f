package dev.bracket.core.classic;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The two classic methods: order two starts, add a third point, and move on while it is lower. */
public final class DownhillBracketing {
    private static final Escort ALONE = new Escort() {};

    private final SearchSettings plan;
    private final boolean parabolic;
    private final Escort escort;

    /** A method that follows a walk, and may take over from it. */
    public interface Escort {
        /** What to do in place of evaluating x, or null to go on. {@code latest} is null before the first. */
        default @Nullable Step<Verdict> insteadOf(double x, @Nullable Sample latest) {
            return null;
        }

        default Step<Verdict> after(Verdict walked) {
            return Step.done(walked);
        }
    }

    private DownhillBracketing(SearchSettings plan, boolean parabolic, Escort escort) {
        this.plan = plan;
        this.parabolic = parabolic;
        this.escort = escort;
    }

    /** Each iteration is one {@link BracketStep}. */
    public static Step<Verdict> parabolic(SearchSettings plan) {
        return parabolic(plan, ALONE);
    }

    public static Step<Verdict> parabolic(SearchSettings plan, Escort escort) {
        return new DownhillBracketing(plan, true, escort).start();
    }

    /** Each step is as long as the two before it together. */
    public static Step<Verdict> scmutils(SearchSettings plan) {
        return new DownhillBracketing(plan, false, ALONE).start();
    }

    private Step<Verdict> start() {
        return ask(
                null,
                plan.starts().first(),
                false,
                first -> ask(
                        first,
                        plan.starts().second(),
                        false,
                        second -> first.isLowerThan(second)
                                ? third(second, first, second)
                                : third(first, second, second)));
    }

    private Step<Verdict> third(Sample a, Sample b, Sample latest) {
        if (!b.isFinite()) {
            return escort.after(Verdict.of(StopReason.NON_FINITE, b));
        }
        double x = parabolic ? Abscissas.extend(a.x(), b.x()) : b.x() + (b.x() - a.x());
        return ask(latest, x, false, c -> from(new SampleTriple(a, b, c), c));
    }

    private Step<Verdict> from(SampleTriple last, Sample latest) {
        Sample c = last.c();
        if (!(c.fx() < last.b().fx() && c.isFinite())) {
            return escort.after(Verdict.judging(last));
        }
        return parabolic
                ? take(new BracketStep(last, plan.growLimit()), true, latest)
                : ask(
                        latest,
                        c.x() + (c.x() - last.a().x()),
                        true,
                        next -> from(new SampleTriple(last.b(), c, next), next));
    }

    private Step<Verdict> take(BracketStep step, boolean begins, Sample latest) {
        return ask(
                latest,
                step.nextX(),
                begins,
                sample -> step.accept(sample) ? from(step.triple(), sample) : take(step, false, sample));
    }

    private Step<Verdict> ask(
            @Nullable Sample latest, double x, boolean iteration, Function<Sample, Step<Verdict>> next) {
        Step<Verdict> instead = escort.insteadOf(x, latest);
        return instead != null ? instead : new Step.Ask<>(x, iteration, Step.Origin.WALK, next);
    }
}
