package dev.bracket.core.model;

import java.util.List;

/**
 * The options that decide which points are evaluated.
 *
 * @param expansionLimit {@code growLimit} if the caller set it, and else infinite
 * @param known the values that the caller already had, by x. They are the first samples
 */
public record SearchSettings(
        Limits limits,
        Starts starts,
        double growLimit,
        int scan,
        Accuracy tolerance,
        double expansionLimit,
        int maxfun,
        Abscissas abscissas,
        boolean refine,
        List<Sample> known) {
    public SearchSettings with(Starts otherStarts, Accuracy other, List<Sample> otherKnown) {
        return new SearchSettings(
                limits, otherStarts, growLimit, scan, other, expansionLimit, maxfun, abscissas, refine, otherKnown);
    }

    /** Whether f may be evaluated at x. */
    public boolean admits(double x) {
        return limits.contains(x) && abscissas.contains(x);
    }

    /** Whether the caller named this x, as a start or a limit. */
    public boolean isGiven(double x) {
        return limits.isLimit(x)
                || (!starts.given().isEmpty() && starts.given().stream().anyMatch(start -> start == x));
    }

    public boolean isDefaultStart(double x) {
        return (x == starts.first() || x == starts.second())
                && starts.given().isEmpty()
                && known.isEmpty()
                && !limits.isLimit(x);
    }
}
