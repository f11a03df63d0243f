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

/**
 * The two classic methods of bracketing a minimum: order two starts, add a third point, and move on while it is lower.
 *
 * <p>Method {@code parabolic} is described in W. H. Press et al., Numerical Recipes, "Initially Bracketing a Minimum".
 */
public final class DownhillBracketing {
    private static final Supervisor UNSUPERVISED = new Supervisor() {};

    private final SearchSettings settings;
    private final boolean parabolic;
    private final Supervisor supervisor;

    /** A method that watches each step, and may take over. */
    public interface Supervisor {
        /** What to do in place of evaluating x, or null to go on. {@code latest} is null before the first. */
        default @Nullable Step<Verdict> insteadOf(double x, @Nullable Sample latest) {
            return null;
        }

        default Step<Verdict> after(Verdict walked) {
            return Step.done(walked);
        }
    }

    private DownhillBracketing(SearchSettings settings, boolean parabolic, Supervisor supervisor) {
        this.settings = settings;
        this.parabolic = parabolic;
        this.supervisor = supervisor;
    }

    /** Each iteration is one {@link BracketStep}. */
    public static Step<Verdict> parabolic(SearchSettings settings) {
        return parabolic(settings, UNSUPERVISED);
    }

    public static Step<Verdict> parabolic(SearchSettings settings, Supervisor supervisor) {
        return new DownhillBracketing(settings, true, supervisor).start();
    }

    /** Each step is as long as the two before it together. */
    public static Step<Verdict> scmutils(SearchSettings settings) {
        return new DownhillBracketing(settings, false, UNSUPERVISED).start();
    }

    private Step<Verdict> start() {
        return ask(
                null,
                settings.starts().first(),
                false,
                first -> ask(
                        first,
                        settings.starts().second(),
                        false,
                        second -> first.isLowerThan(second)
                                ? third(second, first, second)
                                : third(first, second, second)));
    }

    private Step<Verdict> third(Sample a, Sample b, Sample latest) {
        if (!b.isFinite()) {
            return supervisor.after(Verdict.of(StopReason.NON_FINITE, b));
        }
        double x = parabolic ? Abscissas.extend(a.x(), b.x()) : b.x() + (b.x() - a.x());
        return ask(latest, x, false, c -> from(new SampleTriple(a, b, c), c));
    }

    private Step<Verdict> from(SampleTriple last, Sample latest) {
        Sample c = last.c();
        if (!(c.fx() < last.b().fx() && c.isFinite())) {
            return supervisor.after(Verdict.ofTriple(last));
        }
        return parabolic
                ? take(new BracketStep(last, settings.growLimit()), true, latest)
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
        Step<Verdict> instead = supervisor.insteadOf(x, latest);
        return instead != null ? instead : new Step.Ask<>(x, iteration, Step.Origin.WALK, next);
    }
}
