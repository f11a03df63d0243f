package dev.bracket.core.proof;

import dev.bracket.core.range.RangeSearch;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Scales;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Verdict;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Bounds see poles and wells that sampling steps over. This follows them where they go lower than a sampled verdict. */
record Hints(Oracle oracle, Locator locator, Samples samples) {
    /** So many stretches that may go lower than the sampled best are looked into. */
    private static final int MOST_STRETCHES = 4;

    /** The ends of the breaks at which f may fall without bound. */
    DoubleStream among(List<Proof.Stretch> open) {
        return open.stream()
                .filter(oracle::mayFallForEver)
                .limit(MOST_STRETCHES)
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()));
    }

    Step<Verdict> improve(Verdict sampled, PrimitiveIterator.OfDouble hints) {
        if (!hints.hasNext() || sampled.ending() == Ending.POLE) {
            return Step.done(sampled);
        }
        return locator.value(hints.nextDouble())
                .then(hint -> {
                    if (!hint.isFinite()
                            || samples.isHidden(hint.x())
                            || !outdoes(Verdict.of(Ending.FLAT, hint), sampled)) {
                        return improve(sampled, hints);
                    }
                    return RangeSearch.settle(hint, samples)
                            .then(found -> improve(outdoes(found, sampled) ? found : sampled, hints));
                })
                .ifCapped(cap -> sampled);
    }

    /** Whether a sampled verdict is on a place of its own that is lower: a pole, an edge, or a minimum left open. */
    boolean outdoes(Verdict sampled, Verdict other) {
        Sample low = samples.finiteAt(sampled.location());
        Sample rival = samples.finiteAt(other.location());
        Estimate at = sampled.estimate();
        if (low == null || rival == null || sampled.ending() == Ending.POLE) {
            return low != null && other.ending() != Ending.POLE;
        }
        return low.fx() < rival.fx() - Scales.clear(rival.fx(), 0)
                && (at == null || !reaches(at, rival.x(), rival.x()));
    }

    static boolean reaches(Estimate estimate, double from, double to) {
        return new Span(from, to, 0)
                        .distanceTo(estimate.point().x(), estimate.point().x())
                <= 2 * estimate.error();
    }
}
