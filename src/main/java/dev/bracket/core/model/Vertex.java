package dev.bracket.core.model;

/**
 * The vertex of the parabola through three samples, at {@code b.x + p / q}. {@code q} is never negative,
 * and is 0 for collinear points; {@code p} then points downhill.
 */
public record Vertex(double p, double q) {
    private static final double SAFE_MIN = 0x1p-900;
    private static final double COLLINEAR_JUMP = 0x1p100;

    public static Vertex through(Sample a, Sample b, Sample c) {
        double dxa = b.x() - a.x();
        double dxc = b.x() - c.x();
        double dfa = b.fx() - a.fx();
        double dfc = b.fx() - c.fx();
        Vertex plain = fromDifferences(dxa, dxc, dfa, dfc);
        double size = Math.abs(dxa * dfc) + Math.abs(dxc * dfa);
        boolean underflows = size < SAFE_MIN || size * Math.abs(dxa) < SAFE_MIN;
        return underflows || !Double.isFinite(plain.p + plain.q) ? rescaled(a, b, c) : plain;
    }

    /** The vertex; for collinear points a very large finite jump downhill, and for level ones b.x. */
    public static double of(Sample a, Sample b, Sample c) {
        Vertex parabola = through(a, b, c);
        if (parabola.p == 0) {
            return b.x();
        }
        double step = parabola.q == 0
                ? Math.copySign(COLLINEAR_JUMP * Math.max(1, b.distanceTo(a) + b.distanceTo(c)), parabola.p)
                : parabola.p / parabola.q;
        return Abscissas.clampToFinite(b.x() + step);
    }

    private static Vertex fromDifferences(double dxa, double dxc, double dfa, double dfc) {
        double r = dxa * dfc;
        double s = dxc * dfa;
        double p = dxa * r - dxc * s;
        if (s == r) {
            double slope = Math.signum(dfa) * Math.signum(dxa);
            return new Vertex(Math.copySign(p, -slope) + 0.0, 0);
        }
        return new Vertex(s > r ? p : -p, 2 * Math.abs(s - r));
    }

    /** Scaling by powers of two is exact, so p / q is what unlimited range would have given. */
    private static Vertex rescaled(Sample a, Sample b, Sample c) {
        int ex = exponentOfLargest(a.x(), b.x(), c.x());
        int ef = exponentOfLargest(a.fx(), b.fx(), c.fx());
        Vertex unit = fromDifferences(
                difference(b.x(), a.x(), ex),
                difference(b.x(), c.x(), ex),
                difference(b.fx(), a.fx(), ef),
                difference(b.fx(), c.fx(), ef));
        return new Vertex(Math.scalb(unit.p, ex / 2), Math.scalb(unit.q, ex / 2 - ex));
    }

    private static int exponentOfLargest(double u, double v, double w) {
        return Math.getExponent(Math.max(Math.abs(u), Math.max(Math.abs(v), Math.abs(w))));
    }

    private static double difference(double u, double v, int exponent) {
        return Math.scalb(u, -exponent) - Math.scalb(v, -exponent);
    }
}
