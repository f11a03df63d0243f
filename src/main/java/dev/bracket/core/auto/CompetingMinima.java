package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Vertex;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Follows the dips among the samples that could go lower than the best point, until they do or cannot. */
final class CompetingMinima {
    private static final int MOST_DIPS = 64;

    /** A dip that is not convex is a well seen from its rim, and may have any depth. It gets this many probes. */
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
                .sorted(Comparator.comparingDouble(dip -> dip.floor))
                .limit(MOST_DIPS)
                .toList();
    }

    OptionalDouble next() {
        Sample best = requireNonNull(samples.best());
        dips.forEach(Dip::update);
        Optional<Dip> rival =
                dips.stream().filter(dip -> dip.couldBeat(best)).min(Comparator.comparingDouble(dip -> dip.floor));
        if (budget <= 0 || rival.isEmpty()) {
            return OptionalDouble.empty();
        }
        budget--;
        rival.get().probes++;
        return rival.get().nextX;
    }

    private final class Dip {
        private final double firstDepth;
        private Sample foot;
        private double floor;
        private boolean convex;
        private OptionalDouble nextX = OptionalDouble.empty();
        private int probes;

        Dip(Sample foot) {
            this.foot = foot;
            update();
            firstDepth = foot.fx() - floor;
        }

        boolean couldBeat(Sample best) {
            boolean unexplored = !convex && probes < PROBES_FOR_A_WELL;
            return !foot.equals(best)
                    && nextX.isPresent()
                    && (floor < best.fx() - Tolerances.TIE * firstDepth || unexplored);
        }

        /** A convex f stays above the lines through the samples on either side of a gap. Twice that drop is allowed. */
        void update() {
            int forward = samples.plan().starts().direction();
            for (int direction : List.of(forward, -forward)) {
                Sample neighbour = samples.next(foot, direction);
                foot = neighbour != null && neighbour.isFinite() && neighbour.fx() < foot.fx() ? neighbour : foot;
            }
            floor = foot.fx();
            convex = true;
            nextX = OptionalDouble.empty();
            for (int direction : List.of(forward, -forward)) {
                Sample near = samples.next(foot, direction);
                if (near != null && near.isFinite()) {
                    consider(near, direction);
                }
            }
        }

        private void consider(Sample near, int direction) {
            Sample opposite = samples.next(foot, -direction);
            double inner = slope(foot, near);
            double outer = slope(near, samples.next(near, direction));
            convex &= !(outer < inner);
            double fall = Double.isFinite(slope(foot, opposite)) ? slope(foot, opposite) : Math.max(0, outer - inner);
            double lowest = foot.fx() - 2 * fall * foot.distanceTo(near);
            if (lowest < floor) {
                SamplePair gap = new SamplePair(foot, near);
                double vertex = opposite == null ? Double.NaN : Vertex.of(opposite, foot, near);
                boolean useful = Abscissas.isBetween(vertex, gap.partWay(0.1), near.x());
                floor = lowest;
                nextX = samples.vacancy(useful ? vertex : gap.partWay(0.25));
            }
        }

        private static double slope(Sample from, @Nullable Sample to) {
            return to == null ? Double.NaN : (to.fx() - from.fx()) / from.distanceTo(to);
        }
    }
}
