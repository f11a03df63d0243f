package dev.bracket.core.auto;

import dev.bracket.core.strategy.Valley;

/**
 * How closely a limit or an edge is worth examining. Any closer, and rounding noise in f could pass for a dip. Both
 * tolerances are relative to the value, and tighten when the problem's own scale is small beside a large offset.
 */
record Resolution(double relativeX, double width, double relief) {
    static final double AT_LIMIT = 0x1p-36;

    /** Coarser, since functions lose accuracy as they approach overflow. */
    static final double AT_EDGE = 0x1p-26;

    private static final double RELATIVE_F = 0x1p-40;
    private static final double OF_PROBLEM_SCALE = 0x1p-20;

    double inX(double x) {
        return Math.max(Math.ulp(x), Math.min(relativeX * Math.abs(x), OF_PROBLEM_SCALE * width));
    }

    double inF(double fx) {
        return Math.max(4 * Math.ulp(fx), Math.min(RELATIVE_F * Math.abs(fx), OF_PROBLEM_SCALE * relief));
    }

    /** How far above the bottom rounding can put a value: a few ulps, or a few of the larger ones that have cancelled. */
    static double roundingIn(Valley enclosed, double relief) {
        double rise = Math.min(enclosed.ahead().rise(), enclosed.behind().rise());
        boolean fewBits = Long.numberOfTrailingZeros(Double.doubleToLongBits(rise)) >= 50;
        return Math.max(4 * Math.ulp(enclosed.bottom().fx()), fewBits && rise <= 0x1p-44 * relief ? 4 * rise : 0);
    }
}
