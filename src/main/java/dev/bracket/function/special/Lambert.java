package dev.bracket.function.special;

/** The real branches of Lambert's W. */
public final class Lambert {
    /** The double nearest to −1/e. It lies below it, by the second number. */
    public static final double BRANCH_POINT = -0.36787944117144233;

    private static final double EXCESS = 1.2428753672788363e-17;

    /** The series at the branch point, in p = ±√(2(ex + 1)), highest power first. It has every digit up to that p. */
    private static final double[] SERIES = {
        -1963.0 / 204120, 680863.0 / 43545600, -221.0 / 8505, 769.0 / 17280, -43.0 / 540, 11.0 / 72, -1.0 / 3, 1, -1
    };

    private static final double SERIES_REACH = 0.03;
    private static final int NEWTON_STEPS = 7;

    private Lambert() {}

    static double value(double x, double branch) {
        if (!(x >= BRANCH_POINT && (branch == 0 || (branch == -1 && x <= 0)))) {
            return Double.NaN;
        }
        if (x == 0 || Double.isInfinite(x)) {
            return branch == 0 ? x : Double.NEGATIVE_INFINITY;
        }
        double p = (branch == 0 ? 1 : -1) * Math.sqrt(2 * Math.E * Math.max(0, x - BRANCH_POINT - EXCESS));
        double w = 0;
        for (double coefficient : SERIES) {
            w = w * p + coefficient;
        }
        return Math.abs(p) < SERIES_REACH
                ? w
                : polished(
                        x, Math.abs(p) < 1 ? w : branch == 0 ? Math.log1p(x) : Math.log(-x) - Math.log(-Math.log(-x)));
    }

    /** Newton's method on w + log(w / x), which cannot overflow. */
    private static double polished(double x, double start) {
        double w = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double logRatio = Math.abs(w) < 100 ? Math.log(w / x) : Math.log(Math.abs(w)) - Math.log(Math.abs(x));
            w -= (w + logRatio) * (w / (1 + w));
        }
        return w;
    }
}
