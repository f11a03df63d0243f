package dev.bracket.core.strategy;

/**
 * The options that choose points.
 *
 * @param gallopLimit {@code growLimit} if the caller set it, and else infinite
 */
public record Plan(
        Limits limits,
        Starts starts,
        double growLimit,
        int scan,
        double xtol,
        double gallopLimit,
        int maxfun,
        boolean integer) {

    public Plan with(Starts otherStarts, double otherXtol) {
        return new Plan(limits, otherStarts, growLimit, scan, otherXtol, gallopLimit, maxfun, integer);
    }
}
