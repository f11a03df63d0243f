package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Certificate;
import dev.bracket.core.check.Checker;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Proof;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Span;
import dev.bracket.core.check.Witness;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.refine.Refinement;
import dev.bracket.core.root.RootRefinement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Confirms the answer that sampling gave. If that is false, or there is none, it looks for the nearest true one. */
public final class LocalProof {

    private final WitnessFinder locator;
    private final BoundsQueries oracle;
    private final int order;
    private final Samples samples;
    private final SearchSettings plan;

    private LocalProof(WitnessFinder locator) {
        this.locator = locator;
        this.oracle = locator.oracle();
        this.order = locator.order();
        this.samples = locator.samples();
        this.plan = samples.plan();
    }

    /** A root is a zero of f, and a minimum one of its slope. */
    public static Step<Verdict> of(Verdict sampled, Bounds bounds, boolean root, Samples samples) {
        if (sampled.isCapped() || bounds.left() <= 0) {
            return Step.done(sampled.with(Proof.failed(sampled.isCapped() ? Obstacle.NO_CLAIM : Obstacle.BUDGET)));
        }
        return new LocalProof(new WitnessFinder(new BoundsQueries(bounds, samples.scales()), root ? 0 : 1, samples))
                .settle(sampled)
                .ifCapped(cap -> sampled.with(Proof.failed(Obstacle.BUDGET)));
    }

    private Step<Verdict> settle(Verdict sampled) {
        Witness witness = witness(sampled);
        Estimate at = sampled.estimate();
        if (witness == null) {
            return unconfirmed(sampled);
        }
        if (at == null
                || witness instanceof Witness.Dip
                || (witness instanceof Witness.Limit && sampled.caveat() != null)) {
            return confirm(sampled, witness, sampled);
        }
        double reach = witness.span().reachFrom(at.point().x());
        if (order == 0 || reach <= 2 * tolerance(sampled, at)) {
            return confirm(
                    sampled.with(new Estimate(at.point(), reach, order == 1 || at.converged())), witness, sampled);
        }
        Witness narrow =
                locator.narrow(witness, plan.tolerance().xtol(), sampled.span().width());
        return locator.estimate(narrow)
                .then(closer -> confirm(closer.point().isFinite() ? sampled.with(closer) : sampled, narrow, sampled));
    }

    /** No bounds can show a root that only touches zero. */
    private static boolean claims(Verdict sampled) {
        return sampled.isAnswer() && sampled.ending() != StopReason.TOUCHING;
    }

    private @Nullable Witness witness(Verdict sampled) {
        if (!claims(sampled)) {
            return null;
        }
        Estimate at = sampled.estimate();
        SampleTriple bracket = sampled.bracket();
        if (sampled.ending() == StopReason.BOUNDARY || (bracket != null && at == null)) {
            return bracket == null
                    ? locator.atLimit(sampled.span().from())
                    : locator.dip(bracket.b().x(), sampled.span());
        }
        double x = requireNonNull(sampled.location()).x();
        if (at == null) {
            Witness ends = sampled.span().width() > 0 ? locator.across(sampled.span()) : null;
            return ends != null ? ends : nearRoot(x, 0);
        }
        if (bracket == null) {
            return nearRoot(x, at.error());
        }
        double least = tolerance(sampled, at);
        Witness slopes = locator.near(
                x,
                least,
                locator.about(x, Math.min(sampled.span().width(), Tolerances.DWARFS * Math.max(least, at.error()))));
        Span level = new Span(
                Math.max(bracket.a().x(), Math.nextUp(x - at.error())),
                Math.min(bracket.c().x(), Math.nextDown(x + at.error())));
        return slopes != null || !at.converged() ? slopes : locator.dip(x, level);
    }

    private @Nullable Witness nearRoot(double x, double error) {
        double least = 2 * locator.tolerance(plan.tolerance().xtol(), x, 0);
        return locator.near(
                x,
                least,
                locator.about(x, Math.max(samples.scales().near(x), Tolerances.DWARFS * Math.max(least, error))));
    }

    /** A sampled error that meets an absolute tolerance needs no narrowing. */
    private double tolerance(Verdict minimum, Estimate at) {
        boolean met =
                plan.tolerance().fatol() > 0 || at.error() <= plan.tolerance().xatol();
        return Math.max(
                locator.tolerance(
                        plan.tolerance().xtol(), at.point().x(), minimum.span().width()),
                met ? at.error() / 2 : 0);
    }

    /** The sampled bracket is kept if the checker takes it, and else one is made around the witness. */
    private Step<Verdict> confirm(Verdict candidate, Witness witness, Verdict sampled) {
        Verdict checked = check(candidate, witness);
        Step<Verdict> answer = checked.isProven() ? Step.done(checked) : replace(checked, witness);
        return answer.then(found -> found.isProven() ? orPreferred(found, witness) : unconfirmed(sampled));
    }

    private Verdict check(Verdict candidate, Witness witness) {
        Verdict reported = reported(candidate);
        return reported.with(Checker.check(locator.claim(reported, witness), oracle.bounds()));
    }

    private Verdict reported(Verdict verdict) {
        return plan.refine() ? verdict : verdict.withoutEstimate();
    }

    private Step<Verdict> replace(Verdict otherwise, Witness witness) {
        return locator.verdict(witness)
                .map(found -> found.map(verdict -> check(verdict, witness))
                        .filter(Verdict::isProven)
                        .orElse(otherwise));
    }

    private Step<Verdict> orPreferred(Verdict answer, Witness own) {
        Span place = answer.span().width() == 0 ? answer.span() : own.span();
        boolean atGiven = plan.isGiven(place.from()) && place.width() == 0;
        if (order == 0 && atGiven) {
            return Step.done(noting(answer, place.hull(own.span())));
        }
        Witness other = order == 0 && plan.isDefaultStart(place.from()) && place.width() == 0
                ? new NearestWitness(plan.starts().home(), false, place.hull(own.span()), locator).nearest(null)
                : preferredTo(own);
        return other == null || other.span().distanceTo(own.span()) == 0
                ? Step.done(answer)
                : replace(answer, other).ifCapped(cap -> answer);
    }

    private Verdict noting(Verdict root, Span place) {
        Witness other = root.caveat() == null
                ? new NearestWitness(locator.limits(), false, place, locator).nearest(null)
                : null;
        return other == null ? root : root.with(new Caveat.Another(other.span().middle()));
    }

    /** The nearest on the starts' own side, and failing that anywhere. A minimum need be nearest only to a guess. */
    private @Nullable Witness preferredTo(Witness own) {
        Starts starts = plan.starts();
        boolean nearest = order == 0 || starts.guessed();
        if (starts.home().holds(own.span())
                || own instanceof Witness.Limit
                || (!nearest && starts.given().size() < 2)) {
            return own;
        }
        Span window = NearestWitness.upTo(own.span(), locator);
        Witness found = nearest ? new NearestWitness(window, true, null, locator).nearest(own) : null;
        // A walk that has gone downhill through zero has met nothing in the way.
        boolean barred =
                nearest || oracle.continuity(own.span().hull(starts.home())).isEmpty();
        if (found == null && barred && NearestWitness.isBeyond(own.span(), locator)) {
            found = new NearestWitness(locator.limits(), true, null, locator).nearest(null);
            found = found == null && nearest ? new NearestWitness(window, false, null, locator).nearest(own) : found;
        }
        return found;
    }

    private Step<Verdict> unconfirmed(Verdict sampled) {
        if (sampled.estimate() != null
                || !(sampled.ending() == StopReason.BRACKETED || sampled.ending() == StopReason.ROOT)) {
            return lookFurther(reported(sampled), sampled);
        }
        NearestWitness inside = new NearestWitness(sampled.span(), false, null, locator);
        Witness found = inside.nearest(null);
        if (found != null) {
            return replace(
                    sampled.with(Proof.failed(Obstacle.ROUNDING)), requireNonNullElse(preferredTo(found), found));
        }
        // Narrowing shows a pole or a jump for what it is. A minimum at a jump is a true one, so that needs none.
        if (order == 0
                ? obstacleIn(sampled.span()) != Obstacle.BREAK
                : inside.open().stream().noneMatch(oracle::mayFallForEver)) {
            return lookFurther(sampled, sampled);
        }
        SamplePair crossing = sampled.crossing();
        Step<Verdict> narrowed =
                crossing == null ? Refinement.of(sampled, 0, samples) : RootRefinement.of(crossing, true, samples);
        return narrowed.then(cause -> cause.estimate() == null ? lookFurther(cause, cause) : settle(cause));
    }

    /** A sampled answer gives way only if the bounds refute it, or for a root if there is a nearer one. */
    private Step<Verdict> lookFurther(Verdict reported, Verdict sampled) {
        Span region = sampled.isAnswer() ? region(sampled) : locator.limits();
        Verdict unproven = reported.with(Proof.failed(claims(sampled) ? obstacleIn(region) : Obstacle.NO_CLAIM));

        boolean stands = sampled.isAnswer() && !isRefuted(sampled, region);
        if (order == 1 && (stands || sampled.ending() == StopReason.POLE)) {
            return Step.done(unproven);
        }
        Span home = plan.starts().home();
        if (stands && region.distanceTo(home) == 0) {
            return Step.done(
                    plan.isGiven(requireNonNull(sampled.location()).x()) ? noting(unproven, region) : unproven);
        }
        NearestWitness around = stands
                ? new NearestWitness(
                        NearestWitness.upTo(region, locator),
                        !NearestWitness.isBeyond(region, locator),
                        region,
                        locator)
                : new NearestWitness(locator.limits(), false, null, locator);
        Witness nearest = around.nearest(null);
        if (nearest != null) {
            return replace(unproven, requireNonNullElse(preferredTo(nearest), nearest));
        }
        Certificate none = new Certificate.All(0, null, List.of(), locator.limits(), around.cover());
        return Step.done(
                sampled.ending() == StopReason.NO_ROOT
                        ? reported.with(Checker.check(none, oracle.bounds()))
                        : unproven);
    }

    private Obstacle obstacleIn(Span region) {
        boolean continuous = !oracle.continuity(region).isEmpty();
        return oracle.left() <= 0 ? Obstacle.BUDGET : continuous ? Obstacle.ROUNDING : Obstacle.BREAK;
    }

    private boolean isRefuted(Verdict sampled, Span region) {
        if (sampled.ending() == StopReason.BOUNDARY) {
            double limit = sampled.span().from();
            return oracle.at(limit, 1).sign(1) == (limit == plan.limits().min() ? -1 : 1);
        }
        Enclosure there = oracle.over(region, order, plain -> plain.sign(order) != 0);
        // A root whose error is as wide as the problem says nothing of where to look.
        boolean vague = order == 0 && region.width() > samples.scales().length(region.middle());
        return vague || (there.isContinuous() && there.sign(order) != 0);
    }

    /** Where a verdict says that its answer is. */
    private Span region(Verdict verdict) {
        Estimate at = verdict.estimate();
        if (at != null) {
            return locator.about(at.point().x(), at.error());
        }
        Span span = verdict.span();
        return span.width() > 0
                ? span
                : locator.about(span.from(), samples.scales().near(span.from()));
    }
}
