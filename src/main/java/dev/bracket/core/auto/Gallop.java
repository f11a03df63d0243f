package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;

/** Runs downhill into unexplored ground, with steps that grow so fast as to cross all the doubles in about 22. */
public final class Gallop {
    private final Plan plan;
    private final Samples samples;
    private double growth = 1;

    public Gallop(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    public OptionalDouble next(Side open) {
        Sample previous = samples.next(open.end(), -open.direction());
        // The walk can end on two points close together, which says nothing of its pace.
        double travelled = Math.abs(open.end().x() - plan.starts().first());
        double lastStep = Math.max(open.end().distanceTo(requireNonNull(previous)), travelled / 8);
        growth = Math.max(Line.PHI, Math.min(Math.max(growth * Line.PHI, Math.pow(growth, 1.3)), plan.gallopLimit()));
        return samples.vacancy(plan.limits().clamp(open.end().x() + open.direction() * growth * lastStep));
    }
}
