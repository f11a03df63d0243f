package dev.bracket.core.root;

import static dev.bracket.core.root.SignChangeSearch.NOTHING;

import dev.bracket.core.check.Span;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;

/** A root that lies outside a limit by no more than the limit's own rounding, as that of sin x does for a limit of π. */
record RootAtLimit(Samples samples, int outward) {
    /** Gives {@code TOUCHING} or {@code NO_ROOT}. It evaluates f only if f is so small at the limit that there may be one. */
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
            return Step.done(NOTHING);
        }
        // Only a sample close by gives the slope at the limit.
        boolean close = limit.distanceTo(inside) <= samples.scales().coarse(x);
        return Step.evaluate(close ? inside.x() : x - outward * samples.scales().fine(x))
                .map(near -> {
                    double error = Span.ROUNDING_OF_LIMIT * Math.ulp(x);
                    return overshoot(limit, near) <= error
                            ? Verdict.of(StopReason.TOUCHING, limit).with(new Estimate(limit, error, true))
                            : NOTHING;
                });
    }

    /** How far past the limit the secant through these two is zero; NaN if it is zero anywhere else. */
    private static double overshoot(Sample limit, Sample inside) {
        double share = limit.fx() / (inside.fx() - limit.fx());
        return share > 0 ? share * limit.distanceTo(inside) : Double.NaN;
    }
}
