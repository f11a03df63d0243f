package dev.bracket.core.strategy;

/** Two samples with nothing of note between them, in either order. */
public record Gap(Sample from, Sample to) {

    public double width() {
        return from.distanceTo(to);
    }

    public double partWay(double fraction) {
        return Line.partWay(from.x(), to.x(), fraction);
    }

    public boolean surrounds(double x) {
        return Line.isBetween(x, from.x(), to.x());
    }

    public Gap leftToRight() {
        return from.x() <= to.x() ? this : new Gap(to, from);
    }

    /** The validity check for roots: in order, finite, and of different signs unless one is zero. */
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
