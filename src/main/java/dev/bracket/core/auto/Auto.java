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

/**
 * Method {@code auto}. It follows {@link DownhillBracketing} for as long as that stays inside the limits and gives
 * finite, differing values. Otherwise a {@link LocalSearch} takes over.
 */
public final class Auto implements DownhillBracketing.Supervisor {
    /**
     * After so many steps the search is some 100,000 first steps out. Golden steps would need 1,400 more to reach the
     * largest double.
     */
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

    /**
     * Downhill bracketing ignores other samples. So where some were known beforehand, it is followed only through those.
     */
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

    /** Whether the bracket holds the best sample, and is too deep to be rounding error. */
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
