package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Scales;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Triplet;
import dev.bracket.core.strategy.Verdict;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Pins a root (order 0) or a minimum (order 1) down by the signs of bounds, and evaluates the points of its verdict. */
final class Locator {
    /** A stretch whose ends do not show the signs is widened by this factor. */
    private static final double WIDENING = 4;

    /** Newton's method needs a handful, and bisection across all the doubles fewer than this. */
    private static final int MOST_STEPS = 200;

    private final Oracle oracle;
    private final int order;
    private final Samples samples;
    private final Limits limits;

    Locator(Oracle oracle, int order, Samples samples) {
        this.oracle = oracle;
        this.order = order;
        this.samples = samples;
        this.limits = samples.plan().limits();
    }

    /** Half the width to which a place at x is to be pinned down, within a bracket this wide. */
    double tolerance(double x, double width) {
        Scales scales = samples.scales();
        double xtol = samples.plan().tolerance().xtol();
        return order == 0
                ? Math.max(scales.rootTolerance(xtol, x) / 2, Math.max(Math.ulp(x), x == 0 ? scales.lastBit(0) : 0))
                : scales.optimumTolerance(xtol, x, width, Math.abs(x) < scales.rounding(x));
    }

    /** The narrowest stretch about x, from {@code least} to {@code most} each way, whose ends have the signs; or null. */
    @Nullable
    Span around(double x, double least, double most) {
        for (double reach = least; reach <= most && oracle.left() > 0; reach *= WIDENING) {
            double from = limits.clamp(x - reach);
            double to = limits.clamp(x + reach);
            int before = oracle.sign(from, order);
            if ((order == 0 ? before != 0 : before < 0) && oracle.sign(to, order) == -before) {
                return new Span(from, to, before);
            }
            if (order == 0 && reach == least && oracle.at(x, 0).isZero(0)) {
                return Span.at(x);
            }
        }
        return null;
    }

    /** Narrows a span to the tolerance, or as far as rounding lets the sign be told. By Newton's method, kept inside it. */
    Span narrow(Span span, double width) {
        double from = span.from();
        double to = span.to();
        double x = span.middle();
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && to - from > 2 * tolerance(x, width); i++) {
            Enclosure here = oracle.at(x, order + 1);
            int sign = here.isContinuous() ? here.sign(order) : 0;
            from = sign == span.signBefore() ? x : from;
            to = sign == -span.signBefore() ? x : to;
            double step = sign == 0 ? 0 : here.middle(order) / ((order + 1) * here.middle(order + 1));
            if (Math.abs(step) <= tolerance(x, width) / 2) {
                return about(x - step, new Span(from, to, span.signBefore()), width);
            }
            boolean converging = Line.isBetween(x - step, from, to) && Math.abs(step) <= lastStep / 2;
            lastStep = converging ? Math.abs(step) : Double.POSITIVE_INFINITY;
            x = converging ? x - step : oracle.split(from, to, true);
        }
        return new Span(from, to, span.signBefore());
    }

    private Span about(double x, Span known, double width) {
        if (order == 0 && oracle.at(x, 0).isZero(0) && known.distanceTo(x, x) == 0) {
            return Span.at(x);
        }
        double from = known.from();
        double to = known.to();
        for (double reach = tolerance(x, width);
                (x - reach > from || x + reach < to) && oracle.left() > 0;
                reach *= WIDENING) {
            from = x - reach > from && x - reach < to && oracle.sign(x - reach, order) == known.signBefore()
                    ? x - reach
                    : from;
            to = x + reach < to && x + reach > from && oracle.sign(x + reach, order) == -known.signBefore()
                    ? x + reach
                    : to;
        }
        return new Span(from, to, known.signBefore());
    }

    /** Whether f gets no better on some stretch inward of a limit. */
    boolean isBoundary(double limit) {
        int inward = limit == limits.min() ? 1 : -1;
        Enclosure at = oracle.at(limit, 1);
        ToDoubleFunction<Enclosure> leastSlope = bound -> inward > 0 ? bound.lo(1) : -bound.hi(1);
        Predicate<Enclosure> rises = bound -> bound.isContinuous()
                && (leastSlope.applyAsDouble(bound) >= 0
                        || bound.lo(0) >= at.hi(0)
                        || (leastSlope.applyAsDouble(at) >= 0 && bound.lo(2) >= 0));
        Scales scales = samples.scales();
        for (double reach = scales.wide(limit);
                at.isContinuous() && reach >= scales.lastBit(limit);
                reach /= WIDENING * WIDENING * WIDENING) {
            double end = limits.clamp(limit + inward * reach);
            if (rises.test(oracle.over(Math.min(limit, end), Math.max(limit, end), 1, rises))) {
                return true;
            }
        }
        return false;
    }

    /** Evaluates the place that a span holds. */
    Step<Estimate> estimate(Span span) {
        return value(span.middle()).map(sample -> new Estimate(sample, span.reachFrom(sample.x()), true));
    }

    /** The proven verdict for a span, or nothing if the computed values do not bear it out. */
    Step<Optional<Verdict>> verdict(Span span) {
        if (order == 0) {
            return root(span, Math.max(span.to() - span.from(), tolerance(span.from(), 0)), 0);
        }
        if (span.from() == span.to()) {
            return estimate(span)
                    .map(at -> Optional.of(
                                    Verdict.of(Ending.BOUNDARY, at.point()).with(at))
                            .filter(verdict -> at.point().isFinite()));
        }
        return estimate(span)
                .then(at -> bracket(
                        at,
                        Math.max(
                                WIDENING * at.error(),
                                samples.scales().resolution(at.point().x()))));
    }

    /** Rounding may give the computed values other signs than the true ones, until the ends are further apart. */
    private Step<Optional<Verdict>> root(Span span, double reach, double margin) {
        double from = limits.clamp(span.from() - margin);
        double to = limits.clamp(span.to() + margin);
        if (margin > samples.scales().near(from) || (margin > 0 && !oracle.isContinuous(from, to))) {
            return Step.done(Optional.empty());
        }
        return value(from)
                .then(lo -> value(to).then(hi -> {
                    Gap crossing = new Gap(lo, hi);
                    if (!crossing.holdsRoot()) {
                        return root(span, reach, Math.max(reach, WIDENING * WIDENING * margin));
                    }
                    Estimate at = new Estimate(
                            crossing.nearerZero(),
                            span.reachFrom(crossing.nearerZero().x()),
                            true);
                    return Step.done(
                            Optional.of(Verdict.across(Ending.ROOT, crossing).with(at)));
                }));
    }

    /** Widens until the bounds show f clearly higher on both sides, so that only those two points are evaluated. */
    Step<Optional<Verdict>> bracket(Estimate at, double least) {
        double x = at.point().x();
        double lowest = Math.max(oracle.at(x, 0).hi(0), at.point().fx());
        double from = higher(x, -least, lowest);
        double to = higher(x, least, lowest);
        if (Double.isNaN(from + to) || !oracle.isContinuous(from, to)) {
            return Step.done(Optional.empty());
        }
        return value(from)
                .then(lo -> value(to).map(hi -> {
                    Triplet triplet = new Triplet(lo, at.point(), hi);
                    return triplet.isBracket() ? Optional.of(Verdict.judging(triplet).with(at)) : Optional.empty();
                }));
    }

    private double higher(double x, double least, double than) {
        for (double offset = least; oracle.left() > 0; offset *= WIDENING) {
            double side = limits.clamp(x + offset);
            Enclosure there = oracle.at(side, 0);
            if (there.isContinuous() && there.lo(0) - there.width(0) > than) {
                return side;
            }
            if (side != x + offset || !there.isContinuous()) {
                break;
            }
        }
        return Double.NaN;
    }

    Step<Sample> value(double x) {
        return Step.look(x, () -> Step.done(requireNonNull(samples.at(x))));
    }
}
