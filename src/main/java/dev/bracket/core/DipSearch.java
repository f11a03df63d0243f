package dev.bracket.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;

/** The last resort when the way downhill never ends: a local minimum between the starts, which the walk left behind. */
final class DipSearch {
    private final Options options;
    private final Samples samples;
    private final Grid betweenStarts;

    DipSearch(Options options, Samples samples) {
        this.options = options;
        this.samples = samples;
        this.betweenStarts = Grid.between(options.starts());
    }

    Move orElse(Move ending) {
        Optional<Valley> dip = lowestDip();
        if (dip.isPresent()) {
            return new Move.Candidate(dip.get().enclosure());
        }
        OptionalDouble x = betweenStarts.nextUnknown(samples);
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : ending;
    }

    private Optional<Valley> lowestDip() {
        boolean scannedLimits = options.scan() > 0 && options.limits().isTwoSided();
        Collection<Point> candidates =
                scannedLimits ? samples.all() : samples.within(options.firstX(), options.secondX());
        return candidates.stream()
                .filter(this::isFootOfSlope)
                .map(point -> Valley.around(point, samples, options))
                .filter(Valley::isEnclosed)
                .min(Comparator.comparingDouble(valley -> valley.bottom().fx()));
    }

    /** True of one point per level run at most, so a long plateau is not walked once for each of its points. */
    private boolean isFootOfSlope(Point point) {
        Point before = samples.next(point, -options.starts().direction());
        return point.isFinite() && before != null && before.fx() > point.fx();
    }
}
