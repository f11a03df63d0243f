package dev.bracket.core.auto;

import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Starts;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Fixed points to visit in order, passing over any that are already known. */
public final class Grid {
    private static final double[] EIGHTHS_COARSE_TO_FINE = {0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875};

    private final int size;
    private final IntToDoubleFunction position;
    private int index;

    private Grid(int size, IntToDoubleFunction position) {
        this.size = size;
        this.position = position;
    }

    /** The scan if one was asked for, with any starts that the caller gave; else the two starts. */
    public static Grid seeds(Plan plan) {
        Starts starts = plan.starts();
        Limits limits = plan.limits();
        if (plan.scan() > 0 && limits.isTwoSided()) {
            Grid scan = evenly(limits.end(-starts.direction()), limits.end(starts.direction()), plan.scan());
            return new Grid(
                    scan.size + starts.given().size(),
                    i -> i < scan.size
                            ? scan.position.applyAsDouble(i)
                            : starts.given().get(i - scan.size));
        }
        return evenly(starts.first(), starts.second(), Math.max(2, plan.scan()));
    }

    static Grid between(Starts starts) {
        return new Grid(
                EIGHTHS_COARSE_TO_FINE.length,
                i -> Line.partWay(starts.first(), starts.second(), EIGHTHS_COARSE_TO_FINE[i]));
    }

    private static Grid evenly(double from, double to, int count) {
        int last = count - 1;
        // Multiplying before dividing keeps round grids round: 3 * 10 / 10, not 0.3 * 10.
        boolean overflows = !Double.isFinite((to - from) * last);
        return new Grid(count, i -> {
            if (i == last) {
                return to;
            }
            return overflows ? Line.partWay(from, to, (double) i / last) : from + (to - from) * i / last;
        });
    }

    public OptionalDouble nextUnknown(Samples samples) {
        for (; index < size; index++) {
            double x = samples.snap(position.applyAsDouble(index));
            if (!samples.contains(x)) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }
}
