package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.refine.Refinement;
import dev.bracket.core.root.Chandrupatla;
import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Proof.Obstacle;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Triplet;
import dev.bracket.core.strategy.Verdict;
import java.util.Optional;

/** Confirms the answer that sampling gave. If that is false, or there is none, it looks for the nearest true one. */
final class LocalProof {
    /** A place is looked for up to so many times its sampled error away, and further only as a new answer. */
    private static final double TRUST = 64;

    private final Oracle oracle;
    private final int order;
    private final boolean refine;
    private final Samples samples;
    private final Plan plan;
    private final Locator locator;
    private final Vicinity vicinity;

    LocalProof(Oracle oracle, int order, boolean refine, Samples samples) {
        this.oracle = oracle;
        this.order = order;
        this.refine = refine;
        this.samples = samples;
        this.plan = samples.plan();
        this.locator = new Locator(oracle, order, samples);
        this.vicinity = new Vicinity(oracle, order, locator, plan);
    }

    Step<Verdict> of(Verdict sampled) {
        return settle(sampled, refine)
                .map(verdict -> refine ? verdict : verdict.withoutEstimate())
                .ifCapped(cap -> sampled.with(Proof.failed(Obstacle.BUDGET)));
    }

    private Step<Verdict> settle(Verdict sampled, boolean refined) {
        Step<Optional<Verdict>> confirmed = switch (sampled.ending()) {
            case BRACKETED -> confirmMinimum(sampled);
            case ROOT -> confirmRoot(sampled);
            case BOUNDARY ->
                Step.done(Optional.of(sampled)
                        .filter(verdict -> locator.isBoundary(place(verdict)))
                        .map(LocalProof::exact));
            default -> Step.done(Optional.empty());
        };
        return confirmed.then(
                found -> found.isPresent() ? orNearerRoot(found.get().proven()) : unconfirmed(sampled, refined));
    }

    private Step<Optional<Verdict>> confirmMinimum(Verdict sampled) {
        Triplet bracket = requireNonNull(sampled.bracket());
        boolean continuous = oracle.isContinuous(bracket.a().x(), bracket.c().x());
        Estimate estimate = sampled.estimate();
        if (estimate == null) {
            return Step.done(Optional.of(sampled)
                    .filter(same -> continuous
                            && isLowest(
                                    bracket.b().x(),
                                    bracket.a().x(),
                                    bracket.c().x())));
        }
        double x = estimate.point().x();
        double width = bracket.a().distanceTo(bracket.c());
        double tolerance = Math.max(locator.tolerance(x, width), allowedError(estimate, bracket));
        Span first = locator.around(x, tolerance, Math.min(width, TRUST * Math.max(tolerance, estimate.error())));
        if (first == null) {
            return Step.done(Optional.of(sampled).filter(same -> continuous && isFloor(estimate, bracket)));
        }
        boolean inside = continuous
                && bracket.a().x() <= first.from()
                && first.to() <= bracket.c().x();
        if (!inside && !oracle.isContinuous(first.from(), first.to())) {
            return Step.done(Optional.empty());
        }
        Span span = first.reachFrom(x) <= 2 * tolerance ? first : locator.narrow(first, width);
        Step<Estimate> located = span.equals(first)
                ? Step.done(new Estimate(estimate.point(), span.reachFrom(x), true))
                : locator.estimate(span);
        return located.then(at -> inside && at.point().isFinite()
                ? Step.done(Optional.of(sampled.with(at)))
                : locator.bracket(at, 2 * at.error()));
    }

    /** A sampled error that meets an absolute tolerance is confirmed as it is, as far as the bracket has room. */
    private double allowedError(Estimate at, Triplet bracket) {
        double x = at.point().x();
        boolean met =
                plan.tolerance().fatol() > 0 || at.error() <= plan.tolerance().xatol();
        return met
                ? Math.min(at.error(), Math.min(x - bracket.a().x(), bracket.c().x() - x))
                : 0;
    }

    /** A level floor has no slope to go by. */
    private boolean isFloor(Estimate at, Triplet bracket) {
        double x = at.point().x();
        return at.converged()
                && Line.isBetween(x, bracket.a().x(), bracket.c().x())
                && isLowest(
                        x,
                        Math.max(bracket.a().x(), x - at.error()),
                        Math.min(bracket.c().x(), x + at.error()));
    }

    private boolean isLowest(double x, double left, double right) {
        return oracle.at(x, 0).hi(0)
                <= Math.min(oracle.at(left, 0).lo(0), oracle.at(right, 0).lo(0));
    }

    private Step<Optional<Verdict>> confirmRoot(Verdict sampled) {
        Gap crossing = requireNonNull(sampled.crossing());
        double from = crossing.from().x();
        double to = crossing.to().x();
        Estimate estimate = sampled.estimate();
        if (estimate == null && oracle.sign(from, 0) * oracle.sign(to, 0) < 0) {
            return Step.done(Optional.of(sampled).filter(same -> oracle.isContinuous(from, to)));
        }
        Sample place = requireNonNull(sampled.location());
        double tolerance = Math.max(2 * locator.tolerance(place.x(), 0), estimate == null ? 0 : to - from);
        double most = Math.max(samples.scales().near(place.x()), estimate == null ? 0 : TRUST * estimate.error());
        Span span = locator.around(place.x(), tolerance, Math.max(tolerance, most));
        if (span == null || !oracle.isContinuous(Math.min(from, span.from()), Math.max(to, span.to()))) {
            return Step.done(Optional.empty());
        }
        if (estimate == null && span.from() < span.to()) {
            return locator.verdict(span);
        }
        boolean converged = estimate == null || estimate.converged();
        return Step.done(Optional.of(sampled.with(new Estimate(place, span.reachFrom(place.x()), converged))));
    }

    /** A root that does not lie between the starts must be the nearest to them. */
    private Step<Verdict> orNearerRoot(Verdict root) {
        Gap crossing = root.crossing();
        if (crossing == null || vicinity.isBetweenStarts(crossing)) {
            return Step.done(root);
        }
        Estimate at = root.estimate();
        double margin = at == null ? 0 : at.error();
        Span own = new Span(crossing.from().x() - margin, crossing.to().x() + margin, 0);
        double reach = vicinity.reachOf(own);
        Span nearest = vicinity.nearest(vicinity.zerosWithin(reach));
        if (nearest == null || nearest.distanceTo(own.from(), own.to()) == 0 || vicinity.distance(nearest) >= reach) {
            return Step.done(root);
        }
        boolean nearer = at != null ? vicinity.distance(nearest) < vicinity.distance(own) : isNearer(nearest, own);
        return nearer ? replace(root, nearest).ifCapped(cap -> root) : Step.done(root);
    }

    private boolean isNearer(Span other, Span bracket) {
        Span own = vicinity.nearest(vicinity.zeros(bracket.from(), bracket.to()));
        return vicinity.distance(other) < vicinity.distance(own == null ? bracket : own);
    }

    private Step<Verdict> unconfirmed(Verdict sampled, boolean refined) {
        Triplet bracket = sampled.bracket();
        Gap crossing = sampled.ending() == Ending.ROOT ? sampled.crossing() : null;
        Gap ends = bracket != null ? new Gap(bracket.a(), bracket.c()) : crossing;
        if (ends == null || refined) {
            return lookFurther(sampled);
        }
        Zeros inside = vicinity.zeros(ends.from().x(), ends.to().x());
        Span span = vicinity.nearest(inside);
        if (span != null) {
            return replace(sampled.with(Proof.failed(Obstacle.ROUNDING)), span)
                    .then(found -> order == 0 && found.isProven() ? orNearerRoot(found) : Step.done(found));
        }
        // Narrowing shows a pole or a jump for what it is. A minimum at a jump is a true one, so that needs none.
        boolean suspect = order == 0
                ? !oracle.isContinuous(ends.from().x(), ends.to().x()) && oracle.left() > 0
                : inside.open().stream().anyMatch(oracle::mayFallForEver);
        if (!suspect) {
            return lookFurther(sampled);
        }
        Step<Verdict> narrowed =
                crossing == null ? Refinement.of(sampled, 0, samples) : Chandrupatla.of(crossing, true, samples);
        return narrowed.then(cause -> settle(cause, true));
    }

    /** A sampled answer gives way only if the bounds refute it, or for a root if there is a nearer one. */
    private Step<Verdict> lookFurther(Verdict sampled) {
        Ending ending = sampled.ending();
        boolean answer = ending == Ending.BRACKETED
                || ending == Ending.BOUNDARY
                || ending == Ending.ROOT
                || ending == Ending.TOUCHING;
        Verdict unproven = sampled.with(
                Proof.failed(answer && ending != Ending.TOUCHING ? obstacleAt(sampled) : Obstacle.NO_CLAIM));
        boolean stands = answer && !isRefuted(sampled);
        if (order == 1 && (stands || ending == Ending.POLE)) {
            return Step.done(unproven);
        }
        double reach = stands ? vicinity.distance(region(sampled)) : Double.POSITIVE_INFINITY;
        Zeros all = vicinity.zerosWithin(reach);
        Span nearest = vicinity.nearest(all);
        if (nearest != null && vicinity.distance(nearest) < reach) {
            return replace(unproven, nearest);
        }
        return Step.done(ending == Ending.NO_ROOT ? sampled.with(RangeProof.proofWith(all.open())) : unproven);
    }

    private Obstacle obstacleAt(Verdict sampled) {
        Span region = region(sampled);
        boolean continuous = oracle.isContinuous(region.from(), region.to());
        return oracle.left() <= 0 ? Obstacle.BUDGET : continuous ? Obstacle.ROUNDING : Obstacle.BREAK;
    }

    private boolean isRefuted(Verdict sampled) {
        if (sampled.ending() == Ending.BOUNDARY) {
            return oracle.sign(place(sampled), 1)
                    == (place(sampled) == plan.limits().min() ? -1 : 1);
        }
        Span region = region(sampled);
        Enclosure there = oracle.over(region.from(), region.to(), order, plain -> plain.sign(order) != 0);
        return there.isContinuous() && there.sign(order) != 0;
    }

    /** Where a verdict says that its answer is. */
    private Span region(Verdict verdict) {
        Estimate at = verdict.estimate();
        Triplet bracket = verdict.bracket();
        Gap ends = bracket != null ? new Gap(bracket.a(), bracket.c()) : verdict.crossing();
        if (at == null && ends != null) {
            return new Span(ends.from().x(), ends.to().x(), 0);
        }
        double error = at == null ? samples.scales().near(place(verdict)) : at.error();
        return new Span(
                plan.limits().clamp(place(verdict) - error), plan.limits().clamp(place(verdict) + error), 0);
    }

    private Step<Verdict> replace(Verdict otherwise, Span span) {
        return locator.verdict(span).map(found -> found.map(Verdict::proven).orElse(otherwise));
    }

    private static double place(Verdict verdict) {
        return requireNonNull(verdict.location()).x();
    }

    /** A limit that is proven to be the optimum has no error, unless f is level there. */
    private static Verdict exact(Verdict boundary) {
        boolean level = boundary.estimate() == null || boundary.caveat() instanceof Caveat.Level;
        return level ? boundary : boundary.with(new Estimate(requireNonNull(boundary.place()), 0, true));
    }
}
