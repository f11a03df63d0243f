package dev.bracket.core.proof;

import dev.bracket.core.check.Certificate;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Span;
import dev.bracket.core.check.Witness;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the witness of a root (order 0) or a minimum (order 1), narrows it, and evaluates the points of its verdict. */
record WitnessFinder(BoundsQueries queries, int order, Samples samples) {
    /** A stretch whose ends do not show the signs is widened by this factor. */
    private static final double WIDENING = 4;

    /** Newton's method needs a handful, and bisection across all the doubles fewer than this. */
    private static final int MOST_STEPS = 200;

    Span limits() {
        return new Span(
                samples.settings().limits().end(-1), samples.settings().limits().end(1));
    }

    /** So far each way from x, as far as the limits allow. */
    Span about(double x, double reach) {
        return new Span(
                samples.settings().limits().clamp(x - reach),
                samples.settings().limits().clamp(x + reach));
    }

    /** Half the width to which a place at x is to be pinned down, within a bracket this wide. */
    double tolerance(double xtol, double x, double width) {
        Scales scales = samples.scales();
        return order == 0
                ? Math.max(scales.rootTolerance(xtol, x) / 2, x == 0 ? scales.lastBit(0) : Math.ulp(x))
                : scales.optimumTolerance(xtol, x, width, Math.abs(x) < scales.rounding(x));
    }

    /**
     * A witness near x, by one interval Newton step, or else by the signs at ends that widen from {@code least}; or null.
     */
    @Nullable
    Witness near(double x, double least, Span within) {
        Enclosure point = queries.at(x, order);
        if (order == 0 && point.isZero(0)) {
            return new Witness.Bolzano(point, point, List.of(point));
        }
        Witness newton = new Witness.Newton(point, queries.over(within, order + 1, Enclosure::isContinuous), order);
        if (newton.isValid(order)) {
            return newton;
        }
        Span span = Span.at(x);
        for (double reach = least; !span.holds(within) && queries.left() > 0; reach *= WIDENING) {
            span = new Span(Math.max(within.from(), x - reach), Math.min(within.to(), x + reach));
            Witness signs = across(span);
            if (signs != null) {
                return signs;
            }
        }
        return null;
    }

    /** A witness from the signs at the ends of a span; or null. */
    @Nullable
    Witness across(Span span) {
        Enclosure left = queries.at(span.from(), order);
        Enclosure right = queries.at(span.to(), order);
        boolean signs = left.sign(order) * right.sign(order) < 0 && (order == 0 || right.sign(1) > 0);
        return signs ? valid(new Witness.Bolzano(left, right, queries.continuity(span))) : null;
    }

    /** A witness from the values at x and at the ends, which is the only kind that a level floor has; or null. */
    @Nullable
    Witness dip(double x, Span span) {
        return valid(new Witness.Dip(
                queries.at(span.from(), 0), queries.at(x, 0), queries.at(span.to(), 0), queries.continuity(span)));
    }

    @Nullable
    Witness atLimit(double limit) {
        int inward = limit == limits().from() ? 1 : -1;
        Enclosure there = queries.at(limit, 1);
        Predicate<Enclosure> shows = beside -> new Witness.Limit(limit, inward, there, beside).isValid(1);
        Scales scales = samples.scales();
        for (double reach = scales.coarse(limit);
                there.isContinuous() && reach >= scales.lastBit(limit);
                reach /= WIDENING * WIDENING * WIDENING) {
            Enclosure beside = queries.over(about(limit, reach), 1, shows);
            if (shows.test(beside)) {
                return new Witness.Limit(limit, inward, there, beside);
            }
        }
        return null;
    }

    /** The witness of a root that lies outside this limit by no more than the limit's rounding; or null. */
    @Nullable
    Witness pastLimit(double limit) {
        double past = (limit == limits().from() ? -1 : 1) * Span.ROUNDING_OF_LIMIT * Math.ulp(limit);
        return order == 0 && samples.settings().limits().isLimit(limit)
                ? across(Span.at(limit).hull(Span.at(limit + past)))
                : null;
    }

    private @Nullable Witness valid(Witness witness) {
        return witness.isValid(order) ? witness : null;
    }

    /**
     * Narrows a witness to the tolerance, or as far as rounding lets signs be told, by Newton's method safeguarded with
     * bisection. Null if the budget ran out first, since sampling then places the answer better.
     */
    @Nullable
    Witness narrow(Witness wide, double xtol, double width) {
        Span span = wide.span();
        int before = signBefore(wide);
        double x = BoundsQueries.roundest(span) == 0 ? 0 : span.middle();
        double lastStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && span.width() > 2 * tolerance(xtol, x, width); i++) {
            Enclosure here = queries.at(x, order + 1);
            int side = here.isContinuous() ? before * here.sign(order) : 0;
            if (side == 0) {
                break;
            }
            span = side > 0 ? new Span(x, span.to()) : new Span(span.from(), x);
            double step = here.middle(order) / ((order + 1) * here.middle(order + 1));
            if (Math.abs(step) <= tolerance(xtol, x, width) / 2) {
                x -= step;
                break;
            }
            boolean converging =
                    Abscissas.isBetween(x - step, span.from(), span.to()) && Math.abs(step) <= lastStep / 2;
            lastStep = converging ? Math.abs(step) : Double.POSITIVE_INFINITY;
            x = converging ? x - step : queries.split(span, true);
        }
        Witness narrow = wide.span().width() == 0 ? wide : closest(x, tolerance(xtol, x, width), span, wide);
        return queries.left() > 0 || narrow.span().width() <= WIDENING * tolerance(xtol, x, width) ? narrow : null;
    }

    /** The sign of f, or of its slope, to the left of a witness; 0 if it does not tell. */
    private int signBefore(Witness witness) {
        return order == 1
                ? -1
                : witness instanceof Witness.Bolzano signs ? signs.left().sign(0) : 0;
    }

    /** The narrowest witness near x. It also tries a round number, since a hole or an exact root often lies at one. */
    private Witness closest(double x, double least, Span known, Witness wide) {
        Span most = wide.span();
        double reach = Math.max(samples.scales().fine(x), least);
        Witness found = near(x, least, new Span(Math.max(most.from(), x - reach), Math.min(most.to(), x + reach)));
        // Rounding may hide the signs for longer than that.
        found = found == null ? near(x, reach, most) : found;
        Span span = found == null ? known : found.span();
        Witness round =
                span.width() > WIDENING * WIDENING * least ? near(BoundsQueries.roundest(span), least, span) : null;
        Witness narrow = round != null && round.span().width() < span.width() ? round : found;
        return narrow != null && most.holds(narrow.span()) ? narrow : wide;
    }

    /** Evaluates f at the place that a witness holds. At a hole, it takes the point nearby whose computed value is best. */
    Step<Estimate> estimate(Witness witness) {
        double middle = samples.settings().limits().clamp(witness.span().middle());
        double x = middle;
        double least = worstValue(x);
        boolean hole = Double.isInfinite(least);
        for (double reach = samples.scales().resolution(1 + Math.abs(x));
                hole && reach < samples.scales().coarse(middle);
                reach *= WIDENING) {
            double beside = limits().to() - middle >= reach
                    ? middle + reach
                    : samples.settings().limits().clamp(middle - reach);
            x = worstValue(beside) < least ? beside : x;
            least = Math.min(least, worstValue(beside));
        }
        return Step.evaluate(x)
                .map(sample -> new Estimate(sample, witness.span().reachFrom(sample.x()), true));
    }

    /** The worst value that can be computed at x: the largest |f| for a root, and the highest f for a minimum. */
    private double worstValue(double x) {
        Enclosure plain = queries.bounds().over(x, x, 0);
        return !plain.isContinuous()
                ? Double.POSITIVE_INFINITY
                : order == 0 ? Math.max(plain.hi(0), -plain.lo(0)) : plain.hi(0);
    }

    /** The claim of a verdict, with the numbers that it reports. */
    Certificate.Local claim(Verdict verdict, Witness witness) {
        Span bracket = verdict.span();
        Estimate at = verdict.estimate();
        Certificate.Entry entry = at == null
                ? new Certificate.Entry(bracket.from(), Double.POSITIVE_INFINITY, witness)
                : entry(at, witness);
        boolean shown = bracket.isContinuousBy(witness.continuity());
        return new Certificate.Local(
                order, limits(), entry, bracket, shown ? witness.continuity() : queries.continuity(bracket));
    }

    static Certificate.Entry entry(Estimate at, Witness witness) {
        return new Certificate.Entry(at.point().x(), at.error(), witness);
    }

    /** The verdict for a witness, or nothing if the computed values do not form a valid bracket around it. */
    Step<Optional<Verdict>> verdict(Witness witness) {
        if (order == 0) {
            return limits().holds(witness.span())
                    ? root(witness.span(), 0)
                    : estimate(witness)
                            .map(at -> Optional.of(
                                    Verdict.of(StopReason.TOUCHING, at.point()).with(at)));
        }
        return estimate(witness).then(at -> {
            if (!at.point().isFinite() || witness instanceof Witness.Limit) {
                return Step.done(
                        Optional.of(Verdict.of(StopReason.BOUNDARY, at.point()).with(at))
                                .filter(any -> at.point().isFinite() && at.error() == 0));
            }
            return bracket(at);
        });
    }

    /** Rounding may give the computed values other signs than the true ones, until the ends are further apart. */
    private Step<Optional<Verdict>> root(Span span, double margin) {
        if (margin > samples.scales().fine(span.from())) {
            return Step.done(Optional.empty());
        }
        return Step.evaluate(about(span.from(), margin).from())
                .then(lo -> Step.evaluate(about(span.to(), margin).to()).then(hi -> {
                    SamplePair crossing = new SamplePair(lo, hi);
                    Estimate at = new Estimate(
                            crossing.nearerZero(),
                            span.reachFrom(crossing.nearerZero().x()),
                            true);
                    return crossing.holdsRoot()
                            ? Step.done(Optional.of(
                                    Verdict.across(StopReason.ROOT, crossing).with(at)))
                            : root(
                                    span,
                                    Math.max(
                                            Math.max(span.width(), tolerance(0, span.from(), 0)),
                                            WIDENING * WIDENING * margin));
                }));
    }

    /** Widens until the bounds show f to be clearly higher on both sides. Only those two points are then evaluated. */
    private Step<Optional<Verdict>> bracket(Estimate at) {
        double x = at.point().x();
        double least = Math.max(
                2 * at.error(),
                Math.max(samples.scales().resolution(x), samples.scales().lastBit(x)));
        double lowest = Math.max(queries.at(x, 0).hi(0), at.point().fx());
        double from = higher(x, -least, lowest);
        double to = higher(x, least, lowest);
        if (Double.isNaN(from + to)) {
            return Step.done(Optional.empty());
        }
        return Step.evaluate(from)
                .then(lo -> Step.evaluate(to)
                        .map(hi -> Optional.of(new SampleTriple(lo, at.point(), hi))
                                .filter(SampleTriple::isBracket)
                                .map(bracket -> Verdict.ofTriple(bracket).with(at))));
    }

    private double higher(double x, double least, double than) {
        for (double offset = least; queries.left() > 0; offset *= WIDENING) {
            double side = samples.settings().limits().clamp(x + offset);
            Enclosure there = queries.at(side, 0);
            if (there.isContinuous() && there.lo(0) - there.width(0) > than) {
                return side;
            }
            if (side != x + offset || !there.isContinuous()) {
                break;
            }
        }
        return Double.NaN;
    }
}
