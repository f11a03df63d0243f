package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Span;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import java.util.stream.DoubleStream;

/** Decides whether bounds show a sampled answer to be an effect of rounding. */
record Refutation(WitnessFinder finder) {
    /** {@code region} is where the answer says that it lies. */
    boolean refutes(Verdict sampled, Span region) {
        BoundsQueries queries = finder.queries();
        if (sampled.reason() == StopReason.BOUNDARY) {
            double limit = sampled.span().from();
            return queries.at(limit, 1).sign(1) == (limit == finder.limits().from() ? -1 : 1);
        }
        int order = finder.order();
        Enclosure there = queries.over(region, order, plain -> plain.sign(order) != 0);
        return (there.isContinuous() && there.sign(order) != 0) || (order == 0 && refutesRoot(sampled, region));
    }

    private boolean refutesRoot(Verdict sampled, Span region) {
        double x = requireNonNull(sampled.location()).x();
        // Where rounding hides whether f touches zero, it hides the sign from the bounds too.
        boolean clearOfZero = sampled.reason() == StopReason.TOUCHING
                && sampled.caveat() instanceof Caveat.Noise
                && finder.queries().at(x, 0).sign(0) != 0;
        return clearOfZero
                || hasOneSignAround(region)
                || isFadedZero(x)
                || isFadedZero(x < 0 ? region.from() : region.to());
    }

    /** Beside a hole, only an expansion about the hole itself shows the sign. Holes mostly lie at round numbers. */
    private boolean hasOneSignAround(Span region) {
        Span around = finder.about(region.middle(), finder.samples().scales().coarse(region.middle()))
                .hull(region);
        double round = BoundsQueries.roundest(around);
        Enclosure fromHole = finder.queries()
                .bounds()
                .about(Math.min(round, region.from()), Math.max(round, region.to()), round, true);
        return fromHole.isContinuous() && fromHole.sign(0) != 0;
    }

    /**
     * Whether f is within rounding of zero from x on, over a distance as large as x itself. That is what rounding makes of an
     * asymptote, as in sqrt(x² + 1) − x. A true floor is exactly level, or exactly zero at a power of two, and an identity has no
     * sign nearer in either.
     */
    boolean isFadedZero(double x) {
        double unit = Math.scalb(
                1.0,
                Math.getExponent(Math.max(Math.abs(x), finder.samples().scales().length(x))));
        return !finder.queries().at(x, 0).isZero(0)
                && DoubleStream.of(-unit, unit)
                        .anyMatch(step ->
                                isLostInRounding(x + step / 2) && isLostInRounding((Math.rint(x / step) + 1) * step))
                && DoubleStream.of(-1, 1, x * Tolerances.FINE)
                        .anyMatch(nearer -> finder.queries().at(nearer, 0).sign(0) != 0);
    }

    private boolean isLostInRounding(double x) {
        Enclosure there = finder.queries().at(Abscissas.clampToFinite(x), 1);
        return there.isContinuous()
                && there.sign(0) == 0
                && Double.isFinite(there.width(0))
                && !there.isZero(0)
                && !there.isZero(1);
    }

    /** Where only rounding makes f zero over a stretch, the root may lie anywhere along it. */
    Verdict widened(Verdict sampled) {
        Estimate at = sampled.estimate();
        if (finder.order() == 0
                && at != null
                && sampled.caveat() instanceof Caveat.Level level
                && isLostInRounding(at.point().x())) {
            double reach = Span.at(level.one().x())
                    .hull(Span.at(level.other().x()))
                    .reachFrom(at.point().x());
            return sampled.with(new Estimate(at.point(), Math.max(reach, at.error()), at.converged()));
        }
        return sampled;
    }
}
