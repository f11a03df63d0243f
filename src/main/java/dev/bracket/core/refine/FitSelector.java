package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits the kind of curve that would have predicted the latest sample best. */
final class FitSelector {

    private final Samples samples;
    private Function<FitPoints, @Nullable LocalFit> kind = PolynomialFit::fit;
    private @Nullable FitPoints lastBasin;
    private @Nullable LocalFit lastModel;

    FitSelector(Samples samples) {
        this.samples = samples;
    }

    @Nullable
    LocalFit around(Sample best, double noise) {
        FitPoints basin = FitPoints.around(best, noise, samples, null);
        Sample latest = samples.evaluated(samples.size() - 1);
        boolean inBasin = latest.equals(best)
                || basin.flank(latest.x() < best.x() ? -1 : 1).contains(latest);
        if (inBasin && basin.left().size() + basin.right().size() >= 3) {
            FitPoints before = lastBasin != null
                    ? lastBasin
                    : FitPoints.around(basin.lowest(2)[latest.equals(best) ? 1 : 0], noise, samples, latest);
            choose(before, basin, latest, Scales.level(best.fx(), noise));
        }
        LocalFit model = kind.apply(basin);
        lastBasin = basin;
        lastModel = model == null ? PolynomialFit.fit(basin) : model;
        return lastModel;
    }

    private void choose(FitPoints before, FitPoints basin, Sample latest, double level) {
        double smooth = miss(lastModel instanceof PolynomialFit ? lastModel : PolynomialFit.fit(before), latest);
        double change = Math.abs(latest.fx() - before.best().fx());
        kind = PolynomialFit::fit;

        if (smooth <= Tolerances.IN_LINE * change + level) {
            return;
        }
        // The others often fit a smooth function by chance, so they must be well ahead.
        double corner =
                Tolerances.LEVEL * miss(lastModel instanceof CornerFit ? lastModel : CornerFit.fit(before), latest);
        // A cusp costs a hundred times a polynomial to fit, so it is not tried on what is plainly a bowl.

        boolean bowl = !(lastModel instanceof PowerLawFit) && Quartic.bendsEvenly(basin.lowest(Quartic.POINTS));
        double cusp = Tolerances.LEVEL
                * miss(lastModel instanceof PowerLawFit ? lastModel : bowl ? null : PowerLawFit.fit(before), latest);
        if (smooth > Math.min(corner, cusp)) {
            kind = corner <= cusp ? CornerFit::fit : PowerLawFit::fit;
        }
    }

    private static double miss(@Nullable LocalFit model, Sample sample) {
        double miss = model == null ? Double.NaN : model.miss(sample);
        return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
    }
}
