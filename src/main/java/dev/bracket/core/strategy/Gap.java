package dev.bracket.core.strategy;

/** Two samples with nothing of note between them, in either order. */
public record Gap(Sample from, Sample to) {
    public double width() {
        return from.distanceTo(to);
    }

    public double partWay(double fraction) {
        return Line.partWay(from.x(), to.x(), fraction);
    }

    /** As {@link #partWay}, but half way in the exponent if one end is many times the other and the problem's scale. */
    public double cut(double fraction, double scale) {
        double larger = Math.abs(from.x()) > Math.abs(to.x()) ? from.x() : to.x();
        double smaller = Math.max(scale, Math.min(Math.abs(from.x()), Math.abs(to.x())));
        return Math.abs(larger) > 64 * smaller
                ? Math.copySign(Line.geometricMean(smaller, Math.abs(larger)), larger)
                : partWay(fraction);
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
