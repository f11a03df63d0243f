package dev.bracket.function.formula.interval;

/**
 * The digamma function and its derivatives at positive x, each of which goes one way. The library has only the first two,
 * and to ten digits, so they are summed here: by the recurrence up to a large x, and there by Stirling's series.
 */
final class Polygamma {
    /** From here on, the first term of the series that is left out is below 1e-16 of the sum. */
    private static final double LARGE = 32;

    /** The Bernoulli numbers B₂ to B₁₄. */
    private static final double[] BERNOULLI = {1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
    };

    /** Some forty terms each round by a few ulps, of the sum of their sizes. */
    private static final double ERROR = 0x1p-46;

    private Polygamma() {}

    static Interval at(int order, double x) {
        double size = 0;
        double z = x;
        for (; z < LARGE; z++) {
            size += Math.pow(z, -order - 1);
        }
        // The series for Σ (z + k)^-(order + 1), which for order 0 diverges as -log z.
        double leading = order == 0 ? -Math.log(z) : Math.pow(z, -order) / order;
        double power = Math.pow(z, -order - 1);
        size += power / 2;
        double factor = power * (order + 1) / (2 * z);
        for (int k = 1; k <= BERNOULLI.length; k++) {
            size += BERNOULLI[k - 1] * factor;
            factor *= (order + 2.0 * k) * (order + 2 * k + 1) / ((2 * k + 1) * (2 * k + 2)) / z / z;
        }
        double scale = -1;
        for (int k = 1; k <= order; k++) {
            scale *= -k;
        }
        double sum = leading + size;
        double error = Double.isInfinite(sum) ? 0 : ERROR * (Math.abs(leading) + size) + Double.MIN_NORMAL;
        return Interval.near(sum, 0, error).times(scale);
    }
}
