package dev.bracket.core;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.Valley.Side;
import java.util.OptionalDouble;

/** Runs downhill into unexplored ground, with steps that grow ever faster, up to {@code growLimit} times the last. */
final class Gallop {
    private final Options options;
    private final Samples samples;
    private double growth = 1;

    Gallop(Options options, Samples samples) {
        this.options = options;
        this.samples = samples;
    }

    OptionalDouble next(Side open) {
        Point previous = samples.next(open.end(), -open.direction());
        double lastStep = open.end().distanceTo(requireNonNull(previous));
        growth = Math.max(Line.PHI, Math.min(growth * Line.PHI, options.growLimit()));
        return OptionalDouble.of(options.limits().clamp(open.end().x() + open.direction() * growth * lastStep));
    }
}
