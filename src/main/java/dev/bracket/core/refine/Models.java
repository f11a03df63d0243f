package dev.bracket.core.refine;

import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fits the kind of curve that would have predicted the latest sample best. */
final class Models {
    /** The others must beat the smooth curve by this factor, since they often fit a smooth function by chance. */
    private static final double HANDICAP = 4;

    /** A prediction this good, as a share of the change that it predicts, makes trying the others a waste of time. */
    private static final double GOOD_ENOUGH = 0.01;

    private final Samples samples;
    private Function<Basin, Optional<Model>> kind = Bowl::fit;

    Models(Samples samples) {
        this.samples = samples;
    }

    Optional<Model> around(Sample best, double level) {
        Basin basin = Basin.around(best, level, samples, null);
        Sample latest = samples.latest();
        List<Sample> lowest = basin.lowest(9);
        if (lowest.size() > 3 && lowest.contains(latest)) {
            choose(Basin.around(lowest.get(latest.equals(best) ? 1 : 0), level, samples, latest), latest, level);
        }
        return kind.apply(basin).or(() -> Bowl.fit(basin));
    }

    private void choose(Basin before, Sample latest, double level) {
        double smooth = miss(Bowl.fit(before), latest);
        if (smooth <= GOOD_ENOUGH * Math.abs(latest.fx() - before.best().fx()) + level) {
            kind = Bowl::fit;
            return;
        }
        double corner = HANDICAP * miss(Kink.fit(before), latest);
        double law = HANDICAP * miss(PowerLaw.fit(before), latest);
        if (smooth <= Math.min(corner, law)) {
            kind = Bowl::fit;
        } else {
            kind = corner <= law ? Kink::fit : PowerLaw::fit;
        }
    }

    private static double miss(Optional<Model> model, Sample sample) {
        return model.map(curve -> curve.miss(sample))
                .filter(miss -> !miss.isNaN())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
