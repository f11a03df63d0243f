package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.core.Point;
import dev.bracket.function.Objective;
import dev.bracket.function.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Samples a script for its picture: coarse to fine, so that a slow function still gets a whole, rougher curve. */
final class PlotSampler {
    private static final Duration BUDGET = Duration.ofSeconds(2);
    private static final int COARSEST_STRIDE = 64;

    private PlotSampler() {}

    /** The search has already succeeded, so a failure here only costs detail. */
    static List<Point> sample(Objective objective, double[] xs) {
        long deadline = System.nanoTime() + BUDGET.toNanos();
        List<Point> curve = new ArrayList<>();
        List<Integer> coarseToFine = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -Integer.lowestOneBit(i | COARSEST_STRIDE)))
                .toList();
        for (int index : coarseToFine) {
            Probe probe = new Probe(xs[index]);
            try {
                objective.evaluate(List.of(probe));
            } catch (ApiException outOfTimeOrMemory) {
                break;
            }
            curve.add(probe.orNan().toPoint());
            if (System.nanoTime() - deadline > 0) {
                break;
            }
        }
        return curve;
    }
}
