package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Tolerances;

/**
 * The polynomial through the lowest three to five samples, in powers of the distance from the lowest. It is written out
 * and not scaled, since it is most of the time that a smooth minimum takes.
 *
 * @param bend half the second derivative, by the lowest three
 * @param even whether every sample shows about that bend
 */
record Quartic(double first, double second, double third, double fourth, double bend, boolean even) {
    /** From a start this good, Newton's method needs two or three. */
    private static final int MOST_STEPS = 12;

    /** By Newton's divided differences. */
    static Quartic through(Sample[] lowest, int count) {
        Sample best = lowest[0];
        double d1 = lowest[1].x() - best.x();
        double d2 = lowest[2].x() - best.x();
        double d3 = count > 3 ? lowest[3].x() - best.x() : 0;
        double d4 = count > 4 ? lowest[4].x() - best.x() : 0;
        double slope = (lowest[1].fx() - best.fx()) / d1;
        double bend = ((lowest[2].fx() - best.fx()) / d2 - slope) / (d2 - d1);
        double bend3 = count > 3 ? ((lowest[3].fx() - best.fx()) / d3 - slope) / (d3 - d1) : bend;
        double bend4 = count > 4 ? ((lowest[4].fx() - best.fx()) / d4 - slope) / (d4 - d1) : bend;
        double cubic = (bend3 - bend) / (d3 - d2);
        double quartic = count > 4 ? ((bend4 - bend) / (d4 - d2) - cubic) / (d4 - d3) : 0;
        double inner = cubic - d3 * quartic;
        double middle = bend - d2 * inner;
        double upper = inner - d2 * quartic;
        boolean even =
                Math.max(bend, Math.max(bend3, bend4)) <= Tolerances.EVEN * Math.min(bend, Math.min(bend3, bend4));
        return new Quartic(slope - d1 * middle, middle - d1 * upper, upper - d1 * quartic, quartic, bend, even);
    }

    /** The step from the lowest sample to its minimum; NaN if it has none nearby. */
    double vertex() {
        double u = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double curvature = 2 * second + u * (6 * third + u * 12 * fourth);
            double change = (first + u * (2 * second + u * (3 * third + u * 4 * fourth))) / curvature;
            u -= change;
            // Newton's method leaves an error of about f‴ change² / 2f″.
            double left = change * change * (Math.abs(3 * third) + Math.abs(12 * fourth * u));
            if (!(left > Tolerances.SETTLED * Math.abs(u) * curvature && curvature > 0)) {
                return curvature > 0 ? u : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
