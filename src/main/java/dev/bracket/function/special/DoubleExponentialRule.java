package dev.bracket.function.special;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The double-exponential rule on one stretch, whose upper end may be infinite.
 *
 * @param size the integral of |f|
 * @param error what splitting could gain
 * @param blur the error from the rounding of the nodes, which it could not
 * @param split where f is least like a smooth function
 */
record DoubleExponentialRule(
        double from, double to, double value, double size, double error, double blur, double split) {
    private static final double STEP = 1.0 / 22;

    /** Nodes on each side: the last is 1e-275 of the width from its end, and so many reach 2e-16 of it. */
    private static final int MOST = 132;

    private static final int LEAST = 69;

    /** Differences of this order all but vanish where the rule converges. */
    private static final int ORDER = 8;

    /** By node, the odds of its distances from the two ends, and the derivative of their logarithm. */
    private static final double[] ODDS = IntStream.rangeClosed(-MOST, MOST)
            .mapToDouble(k -> Math.exp(Math.PI * Math.sinh(k * STEP)))
            .toArray();

    private static final double[] RATES = IntStream.rangeClosed(-MOST, MOST)
            .mapToDouble(k -> STEP * Math.PI * Math.cosh(k * STEP))
            .toArray();

    /** On a finite stretch, the share of the way at which each lies. */
    private static final double[] SHARES =
            Arrays.stream(ODDS).map(odds -> odds / (1 + odds)).toArray();

    private static final double[] COSINES = IntStream.rangeClosed(-MOST, MOST)
            .mapToDouble(k -> Math.cos(3.0625 * k))
            .toArray();
    private static final double[] SINES = IntStream.rangeClosed(-MOST, MOST)
            .mapToDouble(k -> Math.sin(3.0625 * k))
            .toArray();

    /** {@code scale} is the length of the stretch, or if that is infinite the distance to its middle node. */
    static DoubleExponentialRule of(DoubleUnaryOperator f, double from, double to, double scale) {
        double[] terms = new double[ODDS.length];
        double centre = node(from, to, scale, MOST);
        double atCentre = f.applyAsDouble(centre);
        if (!Double.isFinite(atCentre)) {
            return new DoubleExponentialRule(from, to, 0, 0, Double.POSITIVE_INFINITY, 0, centre);
        }
        terms[MOST] = atCentre * weight(to, scale, MOST);
        double size = Math.abs(terms[MOST]);
        double missed = 0;
        double blur = 0;
        for (int side = -1; side <= 1; side += 2) {
            double last = atCentre;
            for (int k = 1, i = MOST + side;
                    k <= LEAST || !(Math.abs(terms[i - side]) < 1e-16 * size);
                    k++, i += side) {
                double x = k > MOST ? Double.NaN : node(from, to, scale, i);
                // A node that rounds to an end takes the last value, and the jumps before it show what that costs.
                double fx = x == from || x == to ? last : k > MOST ? x : f.applyAsDouble(x);
                double weight = k > MOST ? 0 : weight(to, scale, i);
                if (!Double.isFinite(fx * weight)) {
                    missed += Math.abs(terms[i - side]) / STEP;
                    break;
                }
                terms[i] = fx * weight;
                size += Math.abs(terms[i]);
                blur += Math.abs(fx - last) * Math.min(Math.ulp(x), weight * (1 / STEP));
                last = fx;
            }
        }
        return summed(terms, new DoubleExponentialRule(from, to, 0, size, missed, blur, centre), scale);
    }

    /** The error shows as a wave with two nodes to a period. One nearly as short is read too, so that two faults cannot cancel. */
    private static DoubleExponentialRule summed(double[] terms, DoubleExponentialRule walked, double scale) {
        double sum = 0;
        double alternating = 0;
        double cosine = 0;
        double sine = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += terms[i];
            alternating = terms[i] - alternating;
            cosine += terms[i] * COSINES[i];
            sine += terms[i] * SINES[i];
        }
        double wave = Math.max(Math.abs(alternating), Math.max(Math.abs(cosine), Math.abs(sine)));
        double error = Math.max(0, wave - walked.blur) + walked.error;
        double split = error > Quadrature.AIM * walked.size
                ? node(walked.from, walked.to, scale, roughest(terms))
                : walked.split;
        return new DoubleExponentialRule(
                walked.from,
                walked.to,
                sum,
                walked.size,
                error,
                walked.blur,
                split > walked.from && split < walked.to ? split : walked.split);
    }

    private static int roughest(double[] terms) {
        int roughest = 0;
        for (int order = 1; order <= ORDER; order++) {
            for (int i = 0; i < terms.length - order; i++) {
                terms[i] -= terms[i + 1];
            }
        }
        for (int i = 0; i < terms.length - ORDER; i++) {
            roughest = Math.abs(terms[i]) > Math.abs(terms[roughest]) ? i : roughest;
        }
        return roughest + ORDER / 2;
    }

    /** Each is measured from its nearer end, so that no digits are lost there. */
    private static double node(double from, double to, double scale, int i) {
        if (Double.isInfinite(to)) {
            return from + scale * ODDS[i];
        }
        return i <= MOST ? from + scale * SHARES[i] : to - scale * SHARES[2 * MOST - i];
    }

    private static double weight(double to, double scale, int i) {
        return scale * RATES[i] * (Double.isInfinite(to) ? ODDS[i] : SHARES[i] * SHARES[2 * MOST - i]);
    }
}
