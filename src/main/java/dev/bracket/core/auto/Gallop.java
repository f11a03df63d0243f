package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.Valley.Side;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import java.util.OptionalDouble;

/** Runs downhill into unexplored ground, with steps that grow ever faster, up to {@code growLimit} times the last. */
final class Gallop {
    private final Plan plan;
    private final Samples samples;
    private double growth = 1;

    Gallop(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    OptionalDouble next(Side open) {
        Sample previous = samples.next(open.end(), -open.direction());
        double lastStep = open.end().distanceTo(requireNonNull(previous));
        growth = Math.max(Line.PHI, Math.min(growth * Line.PHI, plan.growLimit()));
        return OptionalDouble.of(plan.limits().clamp(open.end().x() + open.direction() * growth * lastStep));
    }
}
