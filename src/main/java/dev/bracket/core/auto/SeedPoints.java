package dev.bracket.core.auto;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A fixed list of points to evaluate in order. They depend on the options alone, so known values do not move them. */
public final class SeedPoints {
    private static final double[] EIGHTHS_COARSE_TO_FINE = {0.5, 0.25, 0.75, 0.125, 0.375, 0.625, 0.875};

    /**
     * The tails of a well underflow some hundred widths from it. So a well beside zero or a limit shows at one of these
     * shares.
     */
    private static final double[] CLOSE_SHARES = {0x1p-11, 0x1p-22, 0x1p-44};

    /** Exploring strides grow slowly at first, so as not to jump a nearby well, and then fast enough for any scale. */
    private static final int GOLDEN_STRIDES = 14;

    private static final double[] LATER_GROWTH = {2.5, 4, 10, 100, 1e4, 1e8, 1e16, 1e32, 1e64, 1e128};

    private final double[] xs;
    private int index;

    private SeedPoints(double... xs) {
        this.xs = xs;
    }

    /** The scan if one was asked for, with any starts that the caller gave; else the two starts. */
    public static SeedPoints seeds(SearchSettings settings) {
        Starts starts = settings.starts();
        Limits limits = settings.limits();
        if (settings.scan() == 0) {
            return new SeedPoints(starts.first(), starts.second());
        }
        if (!limits.isTwoSided()) {
            return new SeedPoints(
                    evenly(starts.first(), starts.second(), settings.scan()).toArray());
        }
        DoubleStream scan = evenly(limits.end(-starts.direction()), limits.end(starts.direction()), settings.scan());
        return new SeedPoints(DoubleStream.concat(scan, starts.given().stream().mapToDouble(x -> x))
                .toArray());
    }

    static SeedPoints between(Starts starts) {
        return new SeedPoints(eighths(starts).toArray());
    }

    /**
     * Where to look for any variation at all: between the starts, close to zero and to the limits, and outward both ways. The
     * side of zero that a guess is on comes first.
     */
    public static SeedPoints exploring(Starts starts, Limits limits) {
        DoubleStream.Builder xs = DoubleStream.builder().add(starts.first()).add(starts.second());
        eighths(starts).forEach(xs);
        double nearZero = limits.clamp(0);
        for (double share : CLOSE_SHARES) {
            xs.add(Abscissas.partWay(nearZero, nearZero == starts.second() ? starts.first() : starts.second(), share));
        }
        for (double limit : new double[] {limits.end(starts.direction()), limits.end(-starts.direction())}) {
            if (limit != nearZero && limits.isLimit(limit)) {
                xs.add(limit);
                double inward = limit == starts.second() ? starts.first() : starts.second();
                Arrays.stream(CLOSE_SHARES).forEach(share -> xs.add(Abscissas.partWay(limit, inward, share)));
            }
        }
        double ahead = starts.second();
        double behind = starts.first();
        double stride = starts.direction() * starts.span();
        for (int i = 0; i < GOLDEN_STRIDES + LATER_GROWTH.length; i++) {
            stride *= i < GOLDEN_STRIDES ? Abscissas.PHI : LATER_GROWTH[i - GOLDEN_STRIDES];
            ahead = limits.clamp(ahead + stride);
            behind = limits.clamp(behind - stride);
            xs.add(ahead).add(behind);
        }

        double[] all = xs.build().toArray();
        double side = starts.guessed() ? starts.side() : 0;
        return new SeedPoints(DoubleStream.concat(
                        Arrays.stream(all).filter(x -> side * x >= 0),
                        Arrays.stream(all).filter(x -> side * x < 0))
                .toArray());
    }

    private static DoubleStream eighths(Starts starts) {
        return Arrays.stream(EIGHTHS_COARSE_TO_FINE)
                .map(share -> Abscissas.partWay(starts.first(), starts.second(), share));
    }

    private static DoubleStream evenly(double from, double to, int count) {
        int last = count - 1;
        // Multiplying before dividing keeps round grids round: 3 * 10 / 10, not 0.3 * 10.
        boolean overflows = !Double.isFinite((to - from) * last);
        DoubleStream before = IntStream.range(0, last)
                .mapToDouble(i ->
                        overflows ? Abscissas.partWay(from, to, (double) i / last) : from + (to - from) * i / last);
        return DoubleStream.concat(before, DoubleStream.of(to));
    }

    public OptionalDouble nextUnknown(Samples samples) {
        for (; index < xs.length; index++) {
            OptionalDouble x = samples.unvisited(samples.snap(xs[index]));
            if (x.isPresent()) {
                return x;
            }
        }
        return OptionalDouble.empty();
    }

    public DoubleStream points() {
        return Arrays.stream(xs);
    }
}
