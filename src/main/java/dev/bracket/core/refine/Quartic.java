package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Tolerances;

/**
 * The lowest three to five samples of a basin, and the polynomial through them. It is written out in primitives and not
 * scaled, since fitting it is most of the time that a smooth minimum takes.
 */
final class Quartic {
    static final int POINTS = 5;

    /** From so good a start, Newton's method needs two or three steps. */
    private static final int MOST_NEWTON_STEPS = 12;

    /** Lowest first. The last place is room for the sample that drops out. */
    private final double[] xs = new double[POINTS + 1];

    private final double[] fxs = new double[POINTS + 1];
    private int count;

    // The coefficients of u, u², u³ and u⁴, where u is the distance from the lowest sample.
    private double first;
    private double second;
    private double third;
    private double fourth;

    private double bend;

    /** Whether these samples, lowest first, all show about the same curvature. */
    static boolean bendsEvenly(Sample... lowest) {
        Quartic curve = new Quartic();
        for (Sample sample : lowest) {
            curve.add(sample.x(), sample.fx());
        }
        return curve.fit();
    }

    double bestX() {
        return xs[0];
    }

    double bestFx() {
        return fxs[0];
    }

    void add(double x, double fx) {
        int place = count;
        for (; place > 0 && fxs[place - 1] > fx; place--) {
            xs[place] = xs[place - 1];
            fxs[place] = fxs[place - 1];
        }
        xs[place] = x;
        fxs[place] = fx;
        count = Math.min(count + 1, POINTS);
    }

    void replaceBest(double x, double fx) {
        xs[0] = x;
        fxs[0] = fx;
    }

    /** Fits the polynomial by Newton's divided differences. Says whether every sample shows about the same curvature. */
    boolean fit() {
        double d1 = xs[1] - xs[0];
        double d2 = xs[2] - xs[0];
        double d3 = count > 3 ? xs[3] - xs[0] : 0;
        double d4 = count > 4 ? xs[4] - xs[0] : 0;
        double slope = (fxs[1] - fxs[0]) / d1;
        bend = ((fxs[2] - fxs[0]) / d2 - slope) / (d2 - d1);
        double bend3 = count > 3 ? ((fxs[3] - fxs[0]) / d3 - slope) / (d3 - d1) : bend;
        double bend4 = count > 4 ? ((fxs[4] - fxs[0]) / d4 - slope) / (d4 - d1) : bend;
        double cubic = (bend3 - bend) / (d3 - d2);
        fourth = count > 4 ? ((bend4 - bend) / (d4 - d2) - cubic) / (d4 - d3) : 0;
        double inner = cubic - d3 * fourth;
        double middle = bend - d2 * inner;
        double upper = inner - d2 * fourth;
        first = slope - d1 * middle;
        second = middle - d1 * upper;
        third = upper - d1 * fourth;
        return Math.max(bend, Math.max(bend3, bend4))
                <= Tolerances.EVEN_CURVATURE * Math.min(bend, Math.min(bend3, bend4));
    }

    /** Half the second derivative of the parabola through the lowest three samples, as of the last {@link #fit}. */
    double bend() {
        return bend;
    }

    /** The step from the lowest sample to the minimum of the last {@link #fit}; NaN if it has none nearby. */
    double vertex() {
        double u = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double curvature = 2 * second + u * (6 * third + u * 12 * fourth);
            double change = (first + u * (2 * second + u * (3 * third + u * 4 * fourth))) / curvature;
            u -= change;
            // Newton's method leaves an error of about f‴ change² / 2f″.
            double left = change * change * (Math.abs(3 * third) + Math.abs(12 * fourth * u));
            if (!(left > Tolerances.MODEL_PRECISION * Math.abs(u) * curvature && curvature > 0)) {
                return curvature > 0 ? u : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
