package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Vertex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Evaluates inside those dips among the samples that could go lower than the best sample, until they do or cannot. */
final class CompetingMinima {
    /** A dip that could beat the best by less than this share of its own depth is not followed. */
    private static final double NEGLIGIBLE_LEAD = 0x1p-14;

    private static final int MOST_DIPS = 64;

    /** Without convexity, the samples of a dip give no lower bound. Such a dip gets this many evaluations. */
    private static final int PROBES_FOR_A_WELL = 4;

    private final Samples samples;
    private final List<Dip> dips;
    private int budget;

    CompetingMinima(Samples samples, int budget) {
        this.samples = samples;
        this.budget = budget;
        this.dips = SampledMinima.among(samples.all(), 0).stream()
                .map(SampleTriple::b)
                .map(Dip::new)
                .sorted(Comparator.comparingDouble(dip -> dip.lowerBound))
                .limit(MOST_DIPS)
                .toList();
    }

    OptionalDouble next() {
        Sample best = requireNonNull(samples.best());
        dips.forEach(Dip::update);
        Optional<Dip> competitor =
                dips.stream().filter(dip -> dip.couldBeat(best)).min(Comparator.comparingDouble(dip -> dip.lowerBound));
        if (budget <= 0 || competitor.isEmpty()) {
            return OptionalDouble.empty();
        }
        budget--;
        competitor.get().probes++;
        return competitor.get().nextX;
    }

    private final class Dip {
        private final double firstDepth;
        private Sample bottom;
        private double lowerBound;
        private boolean convex;
        private OptionalDouble nextX = OptionalDouble.empty();
        private int probes;

        Dip(Sample bottom) {
            this.bottom = bottom;
            update();
            firstDepth = bottom.fx() - lowerBound;
        }

        boolean couldBeat(Sample best) {
            boolean unexplored = !convex && probes < PROBES_FOR_A_WELL;
            return !bottom.equals(best)
                    && nextX.isPresent()
                    && (lowerBound < best.fx() - NEGLIGIBLE_LEAD * firstDepth || unexplored);
        }

        /**
         * Estimates how low the dip can go. A convex f stays above the lines through neighbouring samples; twice that
         * drop is allowed.
         */
        void update() {
            int forward = samples.settings().starts().direction();
            for (int direction : List.of(forward, -forward)) {
                Sample neighbour = samples.next(bottom, direction);
                bottom = neighbour != null && neighbour.isFinite() && neighbour.fx() < bottom.fx() ? neighbour : bottom;
            }
            lowerBound = bottom.fx();
            convex = true;
            nextX = OptionalDouble.empty();
            for (int direction : List.of(forward, -forward)) {
                Sample near = samples.next(bottom, direction);
                if (near != null && near.isFinite()) {
                    consider(near, direction);
                }
            }
        }

        private void consider(Sample near, int direction) {
            Sample opposite = samples.next(bottom, -direction);
            double inner = slope(bottom, near);
            double outer = slope(near, samples.next(near, direction));
            convex &= !(outer < inner);
            double fall =
                    Double.isFinite(slope(bottom, opposite)) ? slope(bottom, opposite) : Math.max(0, outer - inner);
            double lowest = bottom.fx() - 2 * fall * bottom.distanceTo(near);
            if (lowest < lowerBound) {
                SamplePair gap = new SamplePair(bottom, near);
                double vertex = opposite == null ? Double.NaN : Vertex.of(opposite, bottom, near);
                boolean useful = Abscissas.isBetween(vertex, gap.partWay(0.1), near.x());
                lowerBound = lowest;
                nextX = samples.unvisited(useful ? vertex : gap.partWay(0.25));
            }
        }

        private static double slope(Sample from, @Nullable Sample to) {
            return to == null ? Double.NaN : (to.fx() - from.fx()) / from.distanceTo(to);
        }
    }
}
