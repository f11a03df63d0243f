package dev.bracket.core.model;

import dev.bracket.core.check.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first two points of a search, and those of them that the caller chose.
 *
 * @param guessed whether the first is a guess, to which the nearest answer is wanted
 */
public record Starts(double first, double second, List<Double> given, boolean guessed) {
    public Starts(double first, double second, Double... given) {
        this(first, second, List.of(given), false);
    }

    /** Fills in a start that was left out: with its default where that is usable, else with a point nearby. */
    public static Starts choose(@Nullable Double xa, @Nullable Double xb, Limits limits, Abscissas abscissas) {
        if (xa != null) {
            return xb != null ? new Starts(xa, xb, xa, xb) : new Starts(xa, partner(xa, 1, limits, abscissas), xa);
        }
        if (xb != null) {
            return new Starts(partner(xb, 0, limits, abscissas), xb, xb);
        }
        if (limits.contains(0)) {
            return new Starts(0, partner(0, 1, limits, abscissas));
        }
        // Functions are often singular at a limit, so begin a step inside it.
        double first = beside(limits.contains(1) ? 1 : limits.clamp(0), limits, abscissas);
        return new Starts(first, limits.contains(1) ? 1 : beside(first, limits, abscissas));
    }

    /** Starts at a guess, and at a point that differs from it by a tenth. */
    public static Starts around(double guess, Limits limits, Abscissas abscissas) {
        double towards = beside(guess, limits, abscissas) - guess;
        double step = Math.min(Math.abs(towards), guess == 0 ? 1 : Math.abs(guess) / 10);
        double second = guess + Math.copySign(abscissas.stride(step), towards);
        return new Starts(guess, second == guess ? guess + towards : second, List.of(guess), true);
    }

    public double span() {
        return Abscissas.clampToFinite(Math.abs(second - first));
    }

    /** +1 if the second start is to the right of the first, else -1. */
    public int direction() {
        return second >= first ? 1 : -1;
    }

    /** Where the caller expects the answer: at the guess, or else between the starts. */
    public Span preferred() {
        return Span.at(first).hull(Span.at(guessed ? first : second));
    }

    /** The side of zero, -1 or +1, that the caller has chosen by a guess or by both starts; else 0. */
    public double side() {
        return guessed || (given.size() == 2 && first * Math.signum(second) > 0) ? Math.signum(first) : 0;
    }

    private static double partner(double start, double byDefault, Limits limits, Abscissas abscissas) {
        return start != byDefault && limits.contains(byDefault) ? byDefault : beside(start, limits, abscissas);
    }

    /** A modest step from x towards the side with more room. */
    private static double beside(double x, Limits limits, Abscissas abscissas) {
        int direction = limits.max() - x >= x - limits.min() && x < Double.MAX_VALUE ? 1 : -1;
        double end = limits.end(direction);
        double step = Math.min(Math.max(1, Math.abs(x) / 10), Math.abs(end - x) / 3);
        double chosen = x + direction * abscissas.stride(step);
        return chosen == x ? end : chosen;
    }
}
