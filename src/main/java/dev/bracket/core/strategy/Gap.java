package dev.bracket.core.strategy;

/** Two samples with none between them, in either order. */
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
}
