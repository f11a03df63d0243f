package dev.bracket.service;

import java.util.function.DoubleFunction;

/** Ridders' method: central differences with ever shorter steps, extrapolated to none. */
final class Derivative {
    private static final int RUNGS = 16;
    private static final double SHRINK = 4;

    /** Errors, as shares of the result, at which it is settled, and above which it is no derivative. */
    private static final double SETTLED = 1e-8;

    private static final double USABLE = 1e-4;

    /** One difference, without extrapolation, is right to this share. */
    private static final double AGREES = 1e-3;

    /** NaN if the differences have no limit. {@code step} is the one at which they showed it. */
    record Estimate(double value, double step) {}

    /** A difference quotient, how far the slopes on its two sides differ, and how much of either may be rounding. */
    record Quotient(double value, double gap, double noise) {
        static Quotient across(double before, double middle, double after, double step, double noise) {
            return new Quotient((after - before) / 2 / step, Math.abs(after - 2 * middle + before) / step, noise);
        }
    }

    private Derivative() {}

    /**
     * A first step that is a share of a large offset can be far longer than the feature at x, and differences then settle on what
     * lies around it. So the result has to agree with the difference at {@code shortStep}, or the steps begin again near that.
     */
    static Estimate checkedAt(double shortStep, DoubleFunction<Quotient> quotient, double firstStep) {
        Estimate wide = of(quotient, firstStep);
        if (wide.step() <= shortStep) {
            return wide;
        }
        Quotient close = quotient.apply(shortStep);
        if (Math.abs(close.value() - wide.value()) <= AGREES * Math.abs(wide.value()) + close.noise()) {
            return wide;
        }
        Estimate narrow = of(quotient, Math.min(firstStep, SHRINK * SHRINK * shortStep));
        return Double.isNaN(narrow.value()) ? wide : narrow;
    }

    static Estimate of(DoubleFunction<Quotient> quotient, double firstStep) {
        double[] row = new double[0];
        Estimate best = new Estimate(Double.NaN, firstStep);
        double least = Double.POSITIVE_INFINITY;
        double gap = 0;
        double step = firstStep;
        for (int rung = 0; rung < RUNGS; rung++, step /= SHRINK) {
            Quotient here = quotient.apply(step);
            // At a corner the central differences agree, but that gap does not shrink.
            boolean smooth =
                    here.gap() <= Math.max(gap / 2, Math.max(SHRINK * here.noise(), USABLE * Math.abs(here.value())));
            gap = here.gap();
            double[] above = row;
            row = new double[Double.isFinite(here.value()) ? above.length + 1 : 0];
            for (int k = 0; k < row.length; k++) {
                row[k] = k == 0
                        ? here.value()
                        : row[k - 1] + (row[k - 1] - above[k - 1]) / (Math.pow(SHRINK, 2 * k) - 1);
                double error =
                        k == 0 ? least : Math.max(Math.abs(row[k] - row[k - 1]), Math.abs(row[k] - above[k - 1]));
                // A value that is lost in rounding is zero, as by symmetry.
                boolean zero = Math.max(Math.abs(row[k]), error) <= here.noise();
                if (k > 0 && smooth && (zero || error <= USABLE * Math.abs(row[k])) && error < least) {
                    least = error;
                    best = new Estimate(zero ? 0 : row[k], step);
                }
            }
            if (least <= Math.max(SETTLED * Math.abs(best.value()), here.noise())) {
                break;
            }
        }
        return best;
    }
}
