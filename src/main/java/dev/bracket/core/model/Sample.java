package dev.bracket.core.model;

import org.jspecify.annotations.Nullable;

/** An x and its value, oriented so that lower is better. */
public record Sample(double x, double fx) {
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(fx);
    }

    /** NaN ranks above every number, so that it is never chosen as the lower point. */
    public boolean isLowerThan(Sample other) {
        return fx < other.fx || (Double.isNaN(other.fx) && !Double.isNaN(fx));
    }

    public Sample magnitude() {
        return new Sample(x, Math.abs(fx));
    }

    public double distanceTo(Sample other) {
        return Abscissas.distance(x, other.x);
    }

    /** Of two as near, the first. */
    public @Nullable Sample nearerOf(@Nullable Sample one, @Nullable Sample other) {
        return one == null || (other != null && distanceTo(other) < distanceTo(one)) ? other : one;
    }
}
