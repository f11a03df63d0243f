package dev.bracket.core.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first two points of a search, and those of them that the caller chose. */
public record Starts(double first, double second, List<Double> given) {
    public Starts(double first, double second) {
        this(first, second, List.of());
    }

    /** Fills in a start that was left out: with its default where that is usable, else with a point nearby. */
    public static Starts choose(@Nullable Double xa, @Nullable Double xb, Limits limits) {
        if (xa != null && xb != null) {
            return new Starts(xa, xb, List.of(xa, xb));
        }
        if (xa != null) {
            return new Starts(xa, partner(xa, 1, limits), List.of(xa));
        }
        if (xb != null) {
            return new Starts(partner(xb, 0, limits), xb, List.of(xb));
        }
        if (limits.contains(0)) {
            return new Starts(0, partner(0, 1, limits));
        }
        if (limits.contains(1)) {
            return new Starts(beside(1, limits), 1);
        }
        // Functions are often singular at a limit, so begin a step inside it.
        double first = beside(limits.clamp(0), limits);
        return new Starts(first, beside(first, limits));
    }

    public double span() {
        return Line.clampToFinite(Math.abs(second - first));
    }

    /** +1 if the second start is to the right of the first, else -1. */
    public int direction() {
        return second >= first ? 1 : -1;
    }

    private static double partner(double start, double byDefault, Limits limits) {
        return start != byDefault && limits.contains(byDefault) ? byDefault : beside(start, limits);
    }

    /** A modest step from x towards the side with more room. */
    private static double beside(double x, Limits limits) {
        int direction = limits.max() - x >= x - limits.min() && x < Double.MAX_VALUE ? 1 : -1;
        double end = limits.end(direction);
        double step = Math.min(Math.max(1, Math.abs(x) / 10), Math.abs(end - x) / 3);
        double chosen = x + direction * step;
        return chosen == x ? end : chosen;
    }
}
