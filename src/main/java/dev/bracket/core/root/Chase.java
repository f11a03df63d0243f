package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.Survey;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;

/** Goes towards smaller |f|: by secants that overshoot a little while that is plain, and else as {@code auto} would. */
final class Chase implements Strategy {
    private static final int MOST_SECANTS = 10;
    private static final double OVERSHOOT = 1.2;

    private final Plan plan;
    private final Samples sizes;
    private final Survey survey;
    private int secants;

    Chase(Plan plan, Samples sizes) {
        this.plan = plan;
        this.sizes = sizes;
        survey = new Survey(plan, sizes);
    }

    @Override
    public Move next() {
        OptionalDouble x = secants < MOST_SECANTS && !sizes.isFeatureless() ? secant() : OptionalDouble.empty();
        secants++;
        return x.isPresent() ? new Move.Probe(x.getAsDouble(), true) : survey.next();
    }

    private OptionalDouble secant() {
        Valley valley = Valley.around(requireNonNull(sizes.best()), sizes, plan);
        if (valley.isLevel()
                || valley.sides(Kind.OPEN).isEmpty()
                || valley.sides(Kind.RISES).isEmpty()) {
            return OptionalDouble.empty();
        }
        Side behind = valley.sides(Kind.RISES).get(0);
        double growth = OVERSHOOT * valley.bottom().fx() / behind.rise();
        double step = behind.gap() * Math.max(Math.min(2, 2 * growth * secants), Math.min(growth, 30));
        return sizes.vacancy(plan.limits().clamp(valley.bottom().x() - behind.direction() * step));
    }
}
