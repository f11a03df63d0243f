package dev.bracket.core.auto;

import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Verdict;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The last resort when the way downhill never ends: a local minimum between the starts, which the walk left behind. */
final class DipSearch {
    private final Plan plan;
    private final Samples samples;
    private final Grid betweenStarts;

    DipSearch(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
        this.betweenStarts = Grid.between(plan.starts());
    }

    Move orElse(Supplier<Move> ending) {
        Optional<Valley> dip = lowestDip();
        if (dip.isPresent()) {
            return Verdict.judging(dip.get().enclosure());
        }
        OptionalDouble x = betweenStarts.nextUnknown(samples);
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : ending.get();
    }

    private Optional<Valley> lowestDip() {
        boolean scannedLimits = plan.scan() > 0 && plan.limits().isTwoSided();
        Collection<Sample> candidates = scannedLimits
                ? samples.all()
                : samples.within(plan.starts().first(), plan.starts().second());
        return candidates.stream()
                .filter(this::isFootOfSlope)
                .map(point -> Valley.around(point, samples, plan))
                .filter(Valley::isEnclosed)
                .min(Comparator.comparingDouble(valley -> valley.bottom().fx()));
    }

    /** True of one point per level run at most, so a long plateau is not walked once for each of its points. */
    private boolean isFootOfSlope(Sample point) {
        Sample before = samples.next(point, -plan.starts().direction());
        return point.isFinite() && before != null && before.fx() > point.fx();
    }
}
