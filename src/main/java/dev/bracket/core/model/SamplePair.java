package dev.bracket.core.model;

import java.util.List;

/** Two samples in either order, such as the ends of a gap or of a change of sign. */
public record SamplePair(Sample from, Sample to) {

    /** The widest gap between neighbours in a row of samples. Of equal ones, the first. */
    public static SamplePair widestIn(List<Sample> row) {
        SamplePair widest = new SamplePair(row.get(0), row.get(0));
        for (int i = 1; i < row.size(); i++) {
            widest = row.get(i - 1).distanceTo(row.get(i)) > widest.width()
                    ? new SamplePair(row.get(i - 1), row.get(i))
                    : widest;
        }
        return widest;
    }

    public double width() {
        return from.distanceTo(to);
    }

    /** How much f differs between them. */
    public double step() {
        return Math.abs(to.fx() - from.fx());
    }

    public double partWay(double fraction) {
        return Abscissas.partWay(from.x(), to.x(), fraction);
    }

    public boolean surrounds(double x) {
        return Abscissas.isBetween(x, from.x(), to.x());
    }

    public SamplePair leftToRight() {
        return from.x() <= to.x() ? this : new SamplePair(to, from);
    }

    /** Whether this is a valid bracket for a root: in order, finite, and with different signs unless one value is zero. */
    public boolean holdsRoot() {
        return from.isFinite()
                && to.isFinite()
                && from.x() <= to.x()
                && Math.signum(from.fx()) * Math.signum(to.fx()) <= 0;
    }

    public Sample nearerZero() {
        return Math.abs(from.fx()) <= Math.abs(to.fx()) ? from : to;
    }
}
