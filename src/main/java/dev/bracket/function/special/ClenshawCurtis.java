package dev.bracket.function.special;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The rule for a smooth function on a finite range, which needs a third of the nodes of a {@link DoubleExponentialRule}. */
final class ClenshawCurtis {
    /** Node j of the finest rule is at cos(jπ / this). The coarser one takes every other. */
    private static final int GAPS = 64;

    /** So many of the last Chebyshev coefficients must have died away, which no kink or jump allows. */
    private static final int LAST = 4;

    private static final double[] COSINES = IntStream.range(0, 2 * GAPS)
            .mapToDouble(j -> Math.cos(j * Math.PI / GAPS))
            .toArray();
    private static final double[][] WEIGHTS = {weights(1), weights(2)};

    private ClenshawCurtis() {}

    /** NaN unless it has converged. */
    static double integral(DoubleUnaryOperator f, double a, double b) {
        double[] values = new double[GAPS + 1];
        for (int stride = 2; stride > 0; stride--) {
            double sum = 0;
            double size = 0;
            for (int j = 0; j <= GAPS && Double.isFinite(size); j += stride) {
                if (stride == 2 || j % 2 == 1) {
                    values[j] = f.applyAsDouble(j == 0 ? b : a + (b - a) * (1 + COSINES[j]) / 2);
                }
                sum += WEIGHTS[stride - 1][j] * values[j];
                size += WEIGHTS[stride - 1][j] * Math.abs(values[j]);
            }
            if (!Double.isFinite(size) || (size > 0 && tail(values, stride) <= 10 * Quadrature.AIM * size)) {
                return Double.isFinite(size) ? (b - a) * sum : Double.NaN;
            }
        }
        return Double.NaN;
    }

    private static double tail(double[] values, int stride) {
        int gaps = GAPS / stride;
        double tail = 0;
        for (int order = gaps; order > gaps - LAST; order--) {
            double coefficient = 0;
            for (int j = 0; j <= GAPS; j += stride) {
                coefficient += values[j] * COSINES[order * j % (2 * GAPS)] * (j % GAPS == 0 ? 1 : 2);
            }
            tail += Math.abs(coefficient) / gaps;
        }
        return tail;
    }

    /** They add up to 1. */
    private static double[] weights(int stride) {
        int gaps = GAPS / stride;
        return IntStream.rangeClosed(0, GAPS)
                .mapToDouble(j -> (j % GAPS == 0 ? 0.5 : 1)
                        / gaps
                        * (1
                                - IntStream.rangeClosed(1, gaps / 2)
                                        .mapToDouble(k -> (2 * k == gaps ? 1 : 2)
                                                * COSINES[2 * k * j % (2 * GAPS)]
                                                / (4.0 * k * k - 1))
                                        .sum()))
                .toArray();
    }
}
