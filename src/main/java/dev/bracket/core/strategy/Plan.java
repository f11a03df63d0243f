package dev.bracket.core.strategy;

import java.util.List;

/**
 * The options that choose points.
 *
 * @param gallopLimit {@code growLimit} if the caller set it, and else infinite
 * @param known the values that the caller already had, by x. They are the first samples
 */
public record Plan(
        Limits limits,
        Starts starts,
        double growLimit,
        int scan,
        Tolerance tolerance,
        double gallopLimit,
        int maxfun,
        boolean integer,
        List<Sample> known) {
    public Plan with(Starts otherStarts, Tolerance other, List<Sample> otherKnown) {
        return new Plan(limits, otherStarts, growLimit, scan, other, gallopLimit, maxfun, integer, otherKnown);
    }
}
