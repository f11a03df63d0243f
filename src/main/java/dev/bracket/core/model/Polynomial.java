package dev.bracket.core.model;

/** The polynomial through some samples, in Newton's form. Both axes are scaled by powers of two, so no term overflows. */
public final class Polynomial {
    /** Newton's method takes about five steps, and the bisection that safeguards it fewer than this. */
    private static final int MOST_STEPS = 100;

    private final Sample origin;
    private final double width;
    private final double height;
    private final double[] nodes;
    private final double[] coefficients;

    /** Through {@code count} of the points, from index {@code first}. It is most accurate near that one. */
    public Polynomial(Sample[] points, int first, int count) {
        origin = points[first];
        double widest = Double.MIN_NORMAL;
        double highest = Double.MIN_NORMAL;
        for (int i = first; i < first + count; i++) {
            widest = Math.max(widest, points[i].distanceTo(origin));
            highest = Math.max(highest, Math.abs(points[i].fx() - origin.fx()));
        }
        width = powerOfTwoBelow(widest);
        height = powerOfTwoBelow(highest);
        nodes = new double[count];
        coefficients = new double[count];
        double perWidth = 1 / width;
        double perHeight = 1 / height;
        for (int i = 0; i < count; i++) {
            nodes[i] = (points[first + i].x() - origin.x()) * perWidth;
            coefficients[i] = (points[first + i].fx() - origin.fx()) * perHeight;
        }
        for (int j = 0; j < count; j++) {
            for (int i = j + 1; i < count; i++) {
                coefficients[i] = (coefficients[i] - coefficients[j]) / (nodes[i] - nodes[j]);
            }
        }
    }

    private static double powerOfTwoBelow(double positive) {
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(positive) & Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
    }

    public double valueAt(double x) {
        double u = (x - origin.x()) / width;
        double value = 0;
        for (int i = nodes.length - 1; i >= 0; i--) {
            value = value * (u - nodes[i]) + coefficients[i];
        }
        return origin.fx() + height * value;
    }

    /** Whether its slope at the first sample is negative. */
    public boolean fallsAtFirst() {
        return derivatives(0).slope() < 0;
    }

    /** Its minimum between the first sample and a bound downhill of that; NaN unless it is rising again at the bound. */
    public double lowestBefore(double bound) {
        double end = (bound - origin.x()) / width;
        if (!(derivatives(end).slope() * end >= 0)) {
            return Double.NaN;
        }
        double low = Math.min(0, end);
        double high = Math.max(0, end);
        double u = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Derivatives here = derivatives(u);
            low = here.slope() < 0 ? u : low;
            high = here.slope() < 0 ? high : u;
            double newton = u - here.slope() / here.curvature();
            if (Math.abs(newton - u) <= Tolerances.MODEL_PRECISION * Math.abs(u) && here.curvature() > 0) {
                return origin.x() + newton * width;
            }
            u = Abscissas.isBetween(newton, low, high) ? newton : Abscissas.midpoint(low, high);
        }
        return origin.x() + u * width;
    }

    private record Derivatives(double slope, double curvature) {}

    private Derivatives derivatives(double u) {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int i = nodes.length - 1; i >= 0; i--) {
            curvature = curvature * (u - nodes[i]) + 2 * slope;
            slope = slope * (u - nodes[i]) + value;
            value = value * (u - nodes[i]) + coefficients[i];
        }
        return new Derivatives(slope, curvature);
    }
}
