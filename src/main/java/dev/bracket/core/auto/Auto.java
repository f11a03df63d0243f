package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.classic.DownhillBracketing;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import org.jspecify.annotations.Nullable;

/** Method {@code auto}: the parabolic walk for as long as it is allowed and informative, then a {@link LocalSearch}. */
public final class Auto implements DownhillBracketing.Supervisor {
    /** By then a walk has gone some 100,000 first steps. At its pace, the end of the doubles is 1,400 steps further. */
    private static final int LONGEST_WALK = 30;

    private final Samples samples;
    private final int known;
    private int steps;

    private Auto(Samples samples) {
        this.samples = samples;
        this.known = samples.size();
    }

    public static Step<Verdict> search(Samples samples) {
        SearchSettings settings = samples.settings();
        Auto auto = new Auto(samples);
        boolean walks = settings.scan() == 0
                && settings.abscissas().areDense()
                && settings.starts().first() != settings.starts().second();
        return walks ? DownhillBracketing.parabolic(settings, auto) : auto.searchLocally();
    }

    /** The walk is blind to other points, so where some are known it is followed only as far as they hold it. */
    @Override
    public @Nullable Step<Verdict> insteadOf(double x, @Nullable Sample latest) {
        boolean informative = latest == null || (latest.isFinite() && !samples.isFeatureless());
        Starts starts = samples.settings().starts();
        boolean allowed = samples.settings().limits().contains(x)
                && !(starts.guessed() && starts.side() != 0 && starts.side() * x <= 0)
                && steps++ < LONGEST_WALK
                && (known == 0 || samples.contains(x));
        return informative && allowed ? null : searchLocally();
    }

    @Override
    public Step<Verdict> after(Verdict walked) {
        return isTrustworthy(walked.bracket()) ? Step.done(walked) : searchLocally();
    }

    private boolean isTrustworthy(@Nullable SampleTriple bracket) {
        return bracket != null
                && Abscissas.isBetween(
                        requireNonNull(samples.best()).x(),
                        bracket.a().x(),
                        bracket.c().x())
                && Math.min(bracket.a().fx(), bracket.c().fx()) - bracket.b().fx()
                        > Tolerances.SHALLOW * samples.valueRange();
    }

    private Step<Verdict> searchLocally() {
        return LocalSearch.of(samples, known);
    }
}
