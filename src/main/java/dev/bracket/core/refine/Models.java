package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits the kind of curve that would have predicted the latest sample best. */
final class Models {

    private final Samples samples;
    private Function<Basin, @Nullable Model> kind = Bowl::fit;
    private @Nullable Basin lastBasin;
    private @Nullable Model lastModel;

    Models(Samples samples) {
        this.samples = samples;
    }

    @Nullable
    Model around(Sample best, double noise) {
        Basin basin = Basin.around(best, noise, samples, null);
        Sample latest = samples.evaluated(samples.size() - 1);
        boolean inBasin = latest.equals(best)
                || basin.flank(latest.x() < best.x() ? -1 : 1).contains(latest);
        if (inBasin && basin.left().size() + basin.right().size() >= 3) {
            Basin before = lastBasin != null
                    ? lastBasin
                    : Basin.around(basin.lowest(2)[latest.equals(best) ? 1 : 0], noise, samples, latest);
            choose(before, basin, latest, Scales.level(best.fx(), noise));
        }
        Model model = kind.apply(basin);
        lastBasin = basin;
        lastModel = model == null ? Bowl.fit(basin) : model;
        return lastModel;
    }

    private void choose(Basin before, Basin basin, Sample latest, double level) {
        double smooth = miss(lastModel instanceof Bowl ? lastModel : Bowl.fit(before), latest);
        double change = Math.abs(latest.fx() - before.best().fx());
        kind = Bowl::fit;

        if (smooth <= Tolerances.IN_LINE * change + level) {
            return;
        }
        // The others often fit a smooth function by chance, so they must be well ahead.
        double corner = Tolerances.LEVEL * miss(lastModel instanceof Kink ? lastModel : Kink.fit(before), latest);
        // A cusp costs a hundred times a polynomial to fit, so it is not tried on what is plainly a bowl.
        Sample[] lowest = basin.lowest(5);
        boolean bowl = !(lastModel instanceof Cusp)
                && Quartic.through(lowest, lowest.length).even();
        double cusp =
                Tolerances.LEVEL * miss(lastModel instanceof Cusp ? lastModel : bowl ? null : Cusp.fit(before), latest);
        if (smooth > Math.min(corner, cusp)) {
            kind = corner <= cusp ? Kink::fit : Cusp::fit;
        }
    }

    private static double miss(@Nullable Model model, Sample sample) {
        double miss = model == null ? Double.NaN : model.miss(sample);
        return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
    }
}
