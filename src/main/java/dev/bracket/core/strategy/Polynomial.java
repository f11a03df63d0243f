package dev.bracket.core.strategy;

import java.util.List;

/** The polynomial through some samples, in Newton's form and in units that keep every term in range. */
public final class Polynomial {
    private final Sample origin;
    private final double width;
    private final double height;
    private final double[] nodes;
    private final double[] coefficients;

    /** It is most accurate near the first sample. */
    public Polynomial(List<Sample> points) {
        origin = points.get(0);
        double widest = 0;
        double highest = Double.MIN_NORMAL;
        for (Sample point : points) {
            widest = Math.max(widest, point.distanceTo(origin));
            highest = Math.max(highest, Math.abs(point.fx() - origin.fx()));
        }
        width = Math.scalb(1.0, Math.getExponent(widest));
        height = Math.scalb(1.0, Math.getExponent(highest));
        nodes = new double[points.size()];
        coefficients = new double[points.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = (points.get(i).x() - origin.x()) / width;
            coefficients[i] = (points.get(i).fx() - origin.fx()) / height;
            for (int j = 0; j < i; j++) {
                coefficients[i] = (coefficients[i] - coefficients[j]) / (nodes[i] - nodes[j]);
            }
        }
    }

    public double valueAt(double x) {
        double u = (x - origin.x()) / width;
        double value = 0;
        for (int i = nodes.length - 1; i >= 0; i--) {
            value = value * (u - nodes[i]) + coefficients[i];
        }
        return origin.fx() + height * value;
    }

    /** A minimum between a point where it falls and one where it rises; NaN if these are not such points. */
    public double lowestBetween(double left, double right) {
        double low = (left - origin.x()) / width;
        double high = (right - origin.x()) / width;
        if (!(derivatives(low).slope() <= 0 && derivatives(high).slope() >= 0)) {
            return Double.NaN;
        }
        double u = Math.abs(low) < Math.abs(high) ? low : high;
        for (int step = 0; step < 100; step++) {
            Derivatives here = derivatives(u);
            low = here.slope() < 0 ? u : low;
            high = here.slope() < 0 ? high : u;
            double newton = u - here.slope() / here.curvature();
            if (Math.abs(newton - u) <= 0x1p-50 * Math.abs(u) && here.curvature() > 0) {
                break;
            }
            u = Line.isBetween(newton, low, high) ? newton : Line.midpoint(low, high);
        }
        return origin.x() + u * width;
    }

    public boolean fallsAt(double x) {
        return derivatives((x - origin.x()) / width).slope() < 0;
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
