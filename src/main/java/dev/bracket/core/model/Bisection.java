package dev.bracket.core.model;

/**
 * Bisection that works at any scale. Plain halving takes a thousand steps to reach a place that is very near one end, or
 * near zero. So when the steps keep going the same way, this halves the exponent of the distance instead.
 */
public final class Bisection {

    /** After so many cuts in a row on the same side, the place is taken to be right beside the other end. */
    private static final int STREAK = 4;

    /** Once the place is known to within this factor of its distance from an end, halving is as fast. */
    private static final double SAME_SCALE = 4;

    private final double span;
    private double lastFrom = Double.NaN;
    private double lastTo = Double.NaN;
    private double stayed = Double.NaN;
    private double anchor = Double.NaN;
    private int streak;
    private int cuts;

    public Bisection(Scales scales) {
        span = scales.span();
    }

    /**
     * That fraction of the way, or the geometric mean if one x is on a larger scale than the other and than {@code span}.
     */
    public static double cut(double from, double to, double fraction, double span) {
        double outer = Math.abs(from) > Math.abs(to) ? from : to;
        double inner = Math.max(span, Math.min(Math.abs(from), Math.abs(to)));
        return Scales.isOtherScale(Math.abs(outer), inner)
                ? Math.copySign(Abscissas.geometricMean(inner, Math.abs(outer)), outer)
                : Abscissas.partWay(from, to, fraction);
    }

    public double next(double from, double to) {
        return next(from, to, Double.MAX_EXPONENT);
    }

    /** The next x between these two, or one of them if there is none. One step gains at most {@code mostHalvings}. */
    public double next(double from, double to, int mostHalvings) {
        double kept = from == lastFrom || from == lastTo ? from : to;
        streak = kept == stayed ? streak + 1 : Math.min(cuts, 1);
        stayed = kept;
        lastFrom = from;
        lastTo = to;
        if (++cuts >= STREAK && Abscissas.isBetween(0, from, to)) {
            return 0;
        }
        if (streak >= STREAK) {
            anchor = kept;
            double other = kept == from ? to : from;
            int halvings = Math.min(mostHalvings, 2 << Math.min(streak - STREAK, Double.SIZE / 4));
            double x = Abscissas.partWay(kept, other, Math.scalb(1.0, -halvings));
            return x == kept ? Math.nextAfter(kept, other) : x;
        }
        double near = Math.min(Math.abs(from - anchor), Math.abs(to - anchor));
        double far = Math.max(Math.abs(from - anchor), Math.abs(to - anchor));
        if (near > 0 && far > SAME_SCALE * near && Double.isFinite(far)) {
            return anchor + Math.copySign(Abscissas.geometricMean(near, far), from - anchor);
        }
        return cut(from, to, 0.5, span);
    }
}
