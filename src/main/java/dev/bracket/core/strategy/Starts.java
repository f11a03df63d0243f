package dev.bracket.core.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first two points of a search, and those of them that the caller chose. */
public record Starts(double first, double second, List<Double> given) {
    public Starts(double first, double second) {
        this(first, second, List.of());
    }

    /** Fills in a start that was left out: with its default where that is usable, else with a point nearby. */
    public static Starts choose(@Nullable Double xa, @Nullable Double xb, Limits limits, boolean integer) {
        if (xa != null && xb != null) {
            return new Starts(xa, xb, List.of(xa, xb));
        }
        if (xa != null) {
            return new Starts(xa, partner(xa, 1, limits, integer), List.of(xa));
        }
        if (xb != null) {
            return new Starts(partner(xb, 0, limits, integer), xb, List.of(xb));
        }
        if (limits.contains(0)) {
            return new Starts(0, partner(0, 1, limits, integer));
        }
        if (limits.contains(1)) {
            return new Starts(beside(1, limits, integer), 1);
        }
        // Functions are often singular at a limit, so begin a step inside it.
        double first = beside(limits.clamp(0), limits, integer);
        return new Starts(first, beside(first, limits, integer));
    }

    /** A guess, and a point that differs from it by a tenth. */
    public static Starts around(double guess, Limits limits, boolean integer) {
        double towards = beside(guess, limits, integer) - guess;
        double step = Math.min(Math.abs(towards), guess == 0 ? 1 : Math.abs(guess) / 10);
        double second = guess + Math.copySign(integer ? Math.ceil(step) : step, towards);
        return new Starts(guess, second == guess ? guess + towards : second, List.of(guess));
    }

    public double span() {
        return Line.clampToFinite(Math.abs(second - first));
    }

    /** +1 if the second start is to the right of the first, else -1. */
    public int direction() {
        return second >= first ? 1 : -1;
    }

    private static double partner(double start, double byDefault, Limits limits, boolean integer) {
        return start != byDefault && limits.contains(byDefault) ? byDefault : beside(start, limits, integer);
    }

    /** A modest step from x towards the side with more room. */
    private static double beside(double x, Limits limits, boolean integer) {
        int direction = limits.max() - x >= x - limits.min() && x < Double.MAX_VALUE ? 1 : -1;
        double end = limits.end(direction);
        double step = Math.min(Math.max(1, Math.abs(x) / 10), Math.abs(end - x) / 3);
        double chosen = x + direction * (integer ? Math.ceil(step) : step);
        return chosen == x ? end : chosen;
    }
}
