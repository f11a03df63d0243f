package dev.bracket.core.refine;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.diagnosis.NoiseEstimate;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suspects noise where a sample near the best one is above both its neighbours, and has it tested. */
final class NoiseDetector {
    private static final int WINDOW = 4;

    /** A function that has shown this many bumps to be real has more, and testing each would be a waste. */
    private static final int MOST_TESTS = 3;

    private final Samples samples;
    private final double width;
    private final List<Suspect> tested = new ArrayList<>(0);

    record Suspect(Sample bump, double spacing, double height) {}

    NoiseDetector(Samples samples, double width) {
        this.samples = samples;
        this.width = width;
    }

    /** Only bumps between {@code from} and {@code to} count. */
    @Nullable
    Suspect near(Sample best, double from, double to) {
        for (int direction = -1;
                direction <= 1 && tested.size() < MOST_TESTS && !samples.plan().integer();
                direction += 2) {
            int position = samples.beside(best.x(), direction);
            Sample inner = best;
            Sample bump = samples.get(position);
            for (int i = 1; i <= WINDOW && bump != null && Abscissas.isBetween(bump.x(), from, to); i++) {
                Sample outer = requireNonNullElse(samples.get(position + i * direction), bump);
                double height = bump.fx() - Math.max(inner.fx(), outer.fx());
                if (height > Scales.level(bump.fx(), 0) && Double.isFinite(height) && !isCleared(bump)) {
                    double room = Math.min(bump.distanceTo(inner), bump.distanceTo(outer));
                    double spacing = Math.min(
                            room / Tolerances.DWARFS / NoiseEstimate.reach(1),
                            Tolerances.LONGEST_RIPPLE * samples.scales().blur(width));
                    return new Suspect(bump, direction * spacing, height);
                }
                inner = bump;
                bump = outer;
            }
        }
        return null;
    }

    /** How far the values range among bumps that are too close together to be shape, or 0. One bump may be real. */
    double roughness(Sample best, double noise, double from, double to) {
        if (tested.isEmpty() && noise == 0) {
            return 0;
        }
        double reach = Tolerances.FAR * samples.scales().near(best.x());
        List<Sample> row = samples.within(Math.max(from, best.x() - reach), Math.min(to, best.x() + reach));
        int count = 0;
        double highest = 0;
        for (int i = 1; i + 1 < row.size(); i++) {
            double height = row.get(i).fx() - best.fx();
            double prominence = row.get(i).fx()
                    - Math.max(row.get(i - 1).fx(), row.get(i + 1).fx());
            if (prominence > Math.max(Scales.level(best.fx(), 0), height / Tolerances.DWARFS)) {
                count++;
                highest = Math.max(highest, height);
            }
        }
        return count > (noise > 0 ? 0 : 1) && highest > Scales.level(best.fx(), noise) ? highest : 0;
    }

    Step<Double> test(Suspect suspect) {
        tested.add(suspect);
        return NoiseEstimate.beside(suspect.bump(), suspect.spacing(), suspect.height() / Tolerances.DWARFS, samples);
    }

    private boolean isCleared(Sample bump) {
        return tested.stream()
                .anyMatch(old -> old.bump().distanceTo(bump) <= 2 * Math.abs(NoiseEstimate.reach(old.spacing())));
    }
}
