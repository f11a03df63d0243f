package dev.bracket.core.auto;

import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Looks where a better optimum could hide, before an answer is given for a whole range. */
final class UnseenGround {
    /** A {@code boundary} should cost no more evaluations than this, though a third of the range is never skipped. */
    private static final int BOUNDARY_BUDGET = 20;

    private static final int KEPT_FOR_RIVALS = 4;

    /** Off centre, so that a periodic f cannot show the same value at every probe. */
    private static final double CUT = 0.47;

    private final Plan plan;
    private final Samples samples;
    private @Nullable RivalDips rivals;

    UnseenGround(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    OptionalDouble otherLimit(Side atLimit) {
        return plan.limits().isTwoSided()
                ? samples.vacancy(plan.limits().end(-atLimit.direction()))
                : OptionalDouble.empty();
    }

    OptionalDouble beforeBoundary(Side atLimit) {
        if (!plan.limits().isTwoSided() || plan.scan() > 0) {
            return OptionalDouble.empty();
        }
        OptionalDouble x = otherLimit(atLimit);
        x = x.isPresent() ? x : interior(atLimit);
        return x.isPresent() ? x : rivals(Math.max(2, BOUNDARY_BUDGET - samples.size()));
    }

    /** At least half of what the scan has left of {@code maxfun} is kept for the winner. */
    OptionalDouble afterScan() {
        return plan.scan() > 0
                ? rivals(Math.min(plan.scan() + 12, (plan.maxfun() - samples.size()) / 2))
                : OptionalDouble.empty();
    }

    private OptionalDouble interior(Side atLimit) {
        Gap widest = samples.widestGap(atLimit.end(), samples.outermost(-atLimit.direction()));
        double parts = samples.size() < BOUNDARY_BUDGET - KEPT_FOR_RIVALS ? 8 : 3;
        boolean seen =
                widest.width() <= plan.limits().max() / parts - plan.limits().min() / parts;
        return seen ? OptionalDouble.empty() : samples.vacancy(widest.partWay(CUT));
    }

    private OptionalDouble rivals(int budget) {
        if (rivals == null) {
            rivals = new RivalDips(plan, samples, budget);
        }
        return rivals.next();
    }
}
