package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses among a polynomial, a corner and a power law, by which would have predicted the latest sample best. */
final class FitSelector {

    private final Samples samples;
    private Function<FitPoints, @Nullable LocalFit> kind = PolynomialFit::fit;
    private @Nullable FitPoints lastPoints;
    private @Nullable LocalFit lastFit;

    FitSelector(Samples samples) {
        this.samples = samples;
    }

    @Nullable
    LocalFit around(Sample best, double noise) {
        FitPoints points = FitPoints.around(best, noise, samples, null);
        Sample latest = samples.evaluated(samples.size() - 1);
        boolean amongPoints = latest.equals(best)
                || points.flank(latest.x() < best.x() ? -1 : 1).contains(latest);
        if (amongPoints && points.left().size() + points.right().size() >= 3) {
            FitPoints before = lastPoints != null
                    ? lastPoints
                    : FitPoints.around(points.lowest(2)[latest.equals(best) ? 1 : 0], noise, samples, latest);
            choose(before, points, latest, Scales.tie(best.fx(), noise));
        }
        LocalFit fit = kind.apply(points);
        lastPoints = points;
        lastFit = fit == null ? PolynomialFit.fit(points) : fit;
        return lastFit;
    }

    private void choose(FitPoints before, FitPoints points, Sample latest, double level) {
        double smooth = miss(lastFit instanceof PolynomialFit ? lastFit : PolynomialFit.fit(before), latest);
        double change = Math.abs(latest.fx() - before.best().fx());
        kind = PolynomialFit::fit;

        if (smooth <= Tolerances.IN_LINE * change + level) {
            return;
        }
        // The other two often fit a smooth function by chance, so they must be several times better.
        double corner =
                Tolerances.TIE_FACTOR * miss(lastFit instanceof CornerFit ? lastFit : CornerFit.fit(before), latest);
        // A power law costs a hundred times as much to fit, so it is not tried where the curvature is even.

        boolean bowl = !(lastFit instanceof PowerLawFit) && Quartic.bendsEvenly(points.lowest(Quartic.POINTS));
        double cusp = Tolerances.TIE_FACTOR
                * miss(lastFit instanceof PowerLawFit ? lastFit : bowl ? null : PowerLawFit.fit(before), latest);
        if (smooth > Math.min(corner, cusp)) {
            kind = corner <= cusp ? CornerFit::fit : PowerLawFit::fit;
        }
    }

    private static double miss(@Nullable LocalFit fit, Sample sample) {
        double miss = fit == null ? Double.NaN : fit.miss(sample);
        return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
    }
}
