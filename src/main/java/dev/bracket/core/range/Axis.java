package dev.bracket.core.range;

import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;

/** A range, as positions from 0 to 1: even in x, or in its logarithm if the range spans decades. */
record Axis(Limits limits) {
    private static final double DECADES_FROM = 1000;

    boolean isLogarithmic() {
        double ratio = limits.max() / limits.min();
        return (ratio > DECADES_FROM || ratio < 1 / DECADES_FROM)
                && Math.signum(limits.min()) == Math.signum(limits.max());
    }

    double position(double x) {
        return isLogarithmic()
                ? (log(x) - log(limits.min())) / (log(limits.max()) - log(limits.min()))
                : evenPosition(x);
    }

    double x(double position) {
        double x = isLogarithmic()
                ? Math.copySign(Math.exp(Line.partWay(log(limits.min()), log(limits.max()), position)), limits.min())
                : evenX(position);
        return limits.clamp(x);
    }

    double evenX(double position) {
        return limits.clamp(Line.partWay(limits.min(), limits.max(), position));
    }

    /** The share of the range that lies between two x, by whichever measure makes it larger. */
    double share(double left, double right) {
        return Math.max(position(right) - position(left), evenPosition(right) - evenPosition(left));
    }

    private double evenPosition(double x) {
        return (x / 2 - limits.min() / 2) / (limits.max() / 2 - limits.min() / 2);
    }

    private static double log(double x) {
        return Math.log(Math.abs(x));
    }
}
