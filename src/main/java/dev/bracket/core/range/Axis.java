package dev.bracket.core.range;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Maps a range to positions from 0 to 1: evenly in x, or in log |x| if the range spans several decades. */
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
                ? Math.copySign(
                        Math.exp(Abscissas.partWay(log(limits.min()), log(limits.max()), position)), limits.min())
                : evenX(position);
        return limits.clamp(x);
    }

    /**
     * The inner points of a grid of this size, and on a logarithmic axis as many again by their logarithm. Multiples of
     * the golden ratio jitter them, in a way that has no period and is the same every time.
     */
    DoubleStream grid(int size) {
        return IntStream.range(1, size - 1)
                .mapToDouble(i -> (i + 0.5 * (i * Abscissas.PHI % 1 - 0.5)) / (size - 1))
                .flatMap(at -> isLogarithmic() ? DoubleStream.of(evenX(at), x(at)) : DoubleStream.of(evenX(at)));
    }

    private double evenX(double position) {
        return limits.clamp(Abscissas.partWay(limits.min(), limits.max(), position));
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
