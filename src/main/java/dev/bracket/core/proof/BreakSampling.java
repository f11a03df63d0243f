package dev.bracket.core.proof;

import dev.bracket.core.check.Proof;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Span;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.range.RangeSearch;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Evaluates f beside the poles and jumps that bounds revealed, since sampling alone may step over them. */
record BreakSampling(BoundsQueries queries, boolean root, Samples samples) {
    /** So many breaks are looked into for a lower minimum. */
    private static final int MOST_BREAKS = 4;

    /** For roots, one break is looked into for every so many evaluations that are left. */
    private static final int BUDGET_PER_BREAK = 32;

    /** Sampling for roots examines every change of sign among the values that it has, so the ends of each break go first. */
    Step<Verdict> before(Step<Verdict> sampling, Proof open) {
        PrimitiveIterator.OfDouble ends =
                ends(open, root ? samples.budgetLeft() / BUDGET_PER_BREAK : 0).iterator();
        return Step.runAll(() -> ends.hasNext() ? Step.evaluate(ends.nextDouble()) : null, () -> sampling);
    }

    /** Follows these places and the breaks wherever they go lower than the sampled minimum. */
    Step<Verdict> lowerAt(DoubleStream places, Proof open, Verdict sampled) {
        return lowerAt(
                DoubleStream.concat(places, ends(open, root ? 0 : MOST_BREAKS)).iterator(), sampled);
    }

    private Step<Verdict> lowerAt(PrimitiveIterator.OfDouble places, Verdict sampled) {
        double x = places.hasNext() ? places.nextDouble() : Double.NaN;
        if (Double.isNaN(x) || sampled.reason() == StopReason.POLE) {
            return places.hasNext() ? lowerAt(places, sampled) : Step.done(sampled);
        }
        return Step.evaluate(x)
                .then(low ->
                        low.isFinite() && !samples.isHidden(x) && outdoes(Verdict.of(StopReason.FLAT, low), sampled)
                                ? RangeSearch.settle(low, samples)
                                : Step.done(sampled))
                .then(found -> lowerAt(places, outdoes(found, sampled) ? found : sampled));
    }

    /** The ends of so many breaks, beginning with those where f may be lowest. */
    private DoubleStream ends(Proof open, int most) {
        return most == 0
                ? DoubleStream.empty()
                : open.undecided().stream()
                        .filter(stretch -> stretch.reason() == Obstacle.BREAK)
                        .map(stretch -> queries.over(stretch.span(), 0, any -> false))
                        .sorted(Comparator.comparingDouble(bound -> bound.lo(0)))
                        .limit(most)
                        .flatMapToDouble(stretch -> DoubleStream.of(
                                stretch.span().from(), stretch.span().to()));
    }

    /** Whether a verdict is about a separate, lower place: a pole, an edge, or a minimum that the bounds left open. */
    boolean outdoes(Verdict one, Verdict other) {
        if (root) {
            return false;
        }
        Sample low = one.lowest(samples);
        Sample rival = other.lowest(samples);
        if (low == null || rival == null || one.reason() == StopReason.POLE) {
            return low != null && other.reason() != StopReason.POLE;
        }
        Estimate at = one.estimate();
        return low.fx() < rival.fx() - Scales.significant(rival.fx(), 0)
                && (at == null || !reaches(at, Span.at(rival.x())));
    }

    static boolean reaches(Estimate estimate, Span span) {
        return span.distanceTo(Span.at(estimate.point().x())) <= 2 * estimate.error();
    }
}
