package dev.bracket.core.refine;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.NoiseTest;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Suspects noise where a sample near the best one is above both its neighbours, and has it tested. */
final class Bumps {
    private static final int WINDOW = 4;

    /** A function that has shown this many bumps to be real has more, and testing each would be a waste. */
    private static final int MOST_TESTS = 3;

    private final Samples samples;
    private final double widestSpacing;
    private final Set<Sample> cleared = new HashSet<>();
    private @Nullable NoiseTest test;
    private int tests;

    /** A ripple much longer than {@code widestSpacing} is part of the function. */
    Bumps(Samples samples, double widestSpacing) {
        this.samples = samples;
        this.widestSpacing = widestSpacing;
    }

    /** Only bumps between {@code from} and {@code to} count. */
    NoiseTest.Finding check(Sample best, double level, double from, double to) {
        while (test != null || suspect(best, level, from, to)) {
            NoiseTest running = requireNonNull(test);
            NoiseTest.Finding finding = running.run(samples);
            if (finding.wanted().isPresent() || finding.scatter() > 0) {
                return finding;
            }
            cleared.addAll(samples.within(running.at().x(), running.at().x() + 5 * running.spacing()));
            test = null;
        }
        return NoiseTest.Finding.CLEAN;
    }

    private boolean suspect(Sample best, double level, double from, double to) {
        for (int direction = -1; direction <= 1 && tests < MOST_TESTS; direction += 2) {
            Sample inner = best;
            Sample bump = samples.next(best, direction);
            for (int i = 0; i < WINDOW && bump != null && Line.isBetween(bump.x(), from, to); i++) {
                Sample outer = requireNonNull(samples.next(bump, direction));
                double height = bump.fx() - Math.max(inner.fx(), outer.fx());
                if (height > level && Double.isFinite(height) && !cleared.contains(bump)) {
                    double room = Math.min(bump.distanceTo(inner), bump.distanceTo(outer));
                    double spacing = Math.max(Math.ulp(bump.x()), Math.min(room / 256, widestSpacing));
                    test = new NoiseTest(bump, direction * spacing, height / 64);
                    tests++;
                    return true;
                }
                inner = bump;
                bump = outer;
            }
        }
        return false;
    }
}
