package dev.bracket.core.root;

import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import org.jspecify.annotations.Nullable;

/** A root that lies outside a limit by no more than the limit's own rounding, as that of sin x does for a limit of π. */
record RootAtLimit(Samples samples, int outward) {
    /** Null unless f at the limit is so small that there may be one. The step gives {@code TOUCHING} or {@code NO_ROOT}. */
    @Nullable
    Step<Verdict> examine() {
        double x = samples.settings().limits().end(outward);
        Sample limit = samples.settings().abscissas().areDense()
                        && samples.settings().limits().isLimit(x)
                ? samples.at(x)
                : null;
        Sample inside =
                limit == null ? null : samples.beyond(limit, samples.scales().fine(x) / 2, -outward);
        if (limit == null
                || inside == null
                || !(overshoot(limit, inside) <= samples.scales().rounding(x))) {
            return null;
        }
        // Only a sample close by gives the slope at the limit.
        boolean close = limit.distanceTo(inside) <= samples.scales().coarse(x);
        return Step.evaluate(close ? inside.x() : x - outward * samples.scales().fine(x))
                .map(near -> {
                    double error = Tolerances.ROUNDING_OF_LIMIT * Math.ulp(x);
                    return overshoot(limit, near) <= error
                            ? Verdict.of(StopReason.TOUCHING, limit).with(new Estimate(limit, error, true))
                            : Verdict.of(StopReason.NO_ROOT, null);
                });
    }

    /** How far past the limit the secant through these two is zero; NaN if it is zero anywhere else. */
    private static double overshoot(Sample limit, Sample inside) {
        double share = limit.fx() / (inside.fx() - limit.fx());
        return share > 0 ? share * limit.distanceTo(inside) : Double.NaN;
    }
}
