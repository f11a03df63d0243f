package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Certificate;
import dev.bracket.core.check.Checker;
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
import dev.bracket.core.model.Verdict;
import dev.bracket.core.refine.Refinement;
import dev.bracket.core.root.RootRefinement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proves the answer that sampling gave. If that answer is false, or there is none, it looks for the nearest true one. */
public final class LocalProof {
    /** A witness is looked for up to so many times the sampled error away from the sampled answer. */
    private static final double WITNESS_REACH = 64;

    private final WitnessFinder finder;
    private final BoundsQueries queries;
    private final int order;
    private final Samples samples;
    private final SearchSettings settings;

    private LocalProof(WitnessFinder finder) {
        this.finder = finder;
        this.queries = finder.queries();
        this.order = finder.order();
        this.samples = finder.samples();
        this.settings = samples.settings();
    }

    /** A root is proven as a zero of f, and a minimum as a zero of its slope. */
    public static Step<Verdict> of(Verdict sampled, Bounds bounds, boolean root, Samples samples) {
        if (sampled.isCapped() || bounds.left() <= 0) {
            return Step.done(sampled.with(Proof.failed(sampled.isCapped() ? Obstacle.NO_CLAIM : Obstacle.BUDGET)));
        }
        return new LocalProof(new WitnessFinder(new BoundsQueries(bounds, samples.scales()), root ? 0 : 1, samples))
                .settle(sampled)
                .ifCapped(cap -> sampled.with(Proof.failed(Obstacle.BUDGET)));
    }

    private Step<Verdict> settle(Verdict found) {
        Verdict sampled = new Refutation(finder).widened(found);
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
        Witness narrow = finder.narrow(
                witness, settings.tolerance().xtol(), sampled.span().width());
        if (narrow == null) {
            return Step.done(reported(sampled).with(Proof.failed(Obstacle.BUDGET)));
        }
        return finder.estimate(narrow)
                .then(closer -> confirm(closer.point().isFinite() ? sampled.with(closer) : sampled, narrow, sampled));
    }

    /** Whether there is anything to prove. No bounds can show a root at which f only touches zero. */
    private static boolean claims(Verdict sampled) {
        return sampled.isAnswer() && sampled.reason() != StopReason.TOUCHING;
    }

    private @Nullable Witness witness(Verdict sampled) {
        if (!claims(sampled)) {
            return sampled.reason() == StopReason.TOUCHING
                    ? finder.pastLimit(sampled.span().from())
                    : null;
        }
        Estimate at = sampled.estimate();
        SampleTriple bracket = sampled.bracket();
        if (sampled.reason() == StopReason.BOUNDARY || (bracket != null && at == null)) {
            return bracket == null
                    ? finder.atLimit(sampled.span().from())
                    : finder.dip(bracket.b().x(), sampled.span());
        }
        double x = requireNonNull(sampled.location()).x();
        if (at == null) {
            Witness ends = sampled.span().width() > 0 ? finder.across(sampled.span()) : null;
            return ends != null ? ends : nearRoot(x, 0);
        }
        if (bracket == null) {
            return nearRoot(x, at.error());
        }
        double least = tolerance(sampled, at);
        Witness slopes = finder.near(
                x,
                least,
                finder.about(x, Math.min(sampled.span().width(), WITNESS_REACH * Math.max(least, at.error()))));
        Span level = new Span(
                Math.max(bracket.a().x(), Math.nextUp(x - at.error())),
                Math.min(bracket.c().x(), Math.nextDown(x + at.error())));
        return slopes != null || !at.converged() ? slopes : finder.dip(x, level);
    }

    private @Nullable Witness nearRoot(double x, double error) {
        double least = 2 * finder.tolerance(settings.tolerance().xtol(), x, 0);
        return finder.near(
                x, least, finder.about(x, Math.max(samples.scales().fine(x), WITNESS_REACH * Math.max(least, error))));
    }

    /** A sampled error that meets an absolute tolerance needs no narrowing. */
    private double tolerance(Verdict minimum, Estimate at) {
        boolean met = settings.tolerance().fatol() > 0
                || at.error() <= settings.tolerance().xatol();
        return Math.max(
                finder.tolerance(
                        settings.tolerance().xtol(),
                        at.point().x(),
                        minimum.span().width()),
                met ? at.error() / 2 : 0);
    }

    /** Keeps the sampled bracket if the checker accepts it, and else makes a new one around the witness. */
    private Step<Verdict> confirm(Verdict candidate, Witness witness, Verdict sampled) {
        Verdict checked = check(candidate, witness);
        Step<Verdict> answer = checked.isProven() ? Step.done(checked) : replace(checked, witness);
        return answer.then(found -> found.isProven() ? orPreferred(found, witness) : unconfirmed(sampled));
    }

    private Verdict check(Verdict candidate, Witness witness) {
        Verdict reported = reported(candidate);
        return reported.with(Checker.check(finder.claim(reported, witness), queries.bounds()));
    }

    private Verdict reported(Verdict verdict) {
        return settings.refine() ? verdict : verdict.withoutEstimate();
    }

    private Step<Verdict> replace(Verdict otherwise, Witness witness) {
        return finder.verdict(witness)
                .map(found -> found.map(verdict -> check(verdict, witness))
                        .filter(Verdict::isProven)
                        .orElse(otherwise));
    }

    /** Replaces a proven answer by one that the caller would prefer: nearer to the starts, or other than a trivial root. */
    private Step<Verdict> orPreferred(Verdict answer, Witness own) {
        Span place = answer.span().width() == 0 ? answer.span() : own.span();
        boolean atGiven = settings.isGiven(place.from()) && place.width() == 0;
        if (order == 0 && atGiven) {
            return Step.done(withOtherRoot(answer, place.hull(own.span())));
        }
        Witness other = order == 0 && settings.isDefaultStart(place.from()) && place.width() == 0
                ? new NearestWitness(settings.starts().preferred(), false, place.hull(own.span()), finder).nearest(null)
                : preferredTo(own);
        return other == null || other.span().distanceTo(own.span()) == 0
                ? Step.done(answer)
                : replace(answer, other).ifCapped(cap -> answer);
    }

    private Verdict withOtherRoot(Verdict root, Span place) {
        Witness other =
                root.caveat() == null ? new NearestWitness(finder.limits(), false, place, finder).nearest(null) : null;
        return other == null ? root : root.with(new Caveat.Another(other.span().middle()));
    }

    /**
     * The nearest answer on the side of the starts, and failing that anywhere. A minimum has to be the nearest only to a
     * guess.
     */
    private @Nullable Witness preferredTo(Witness own) {
        Starts starts = settings.starts();
        boolean nearest = order == 0 || starts.guessed();
        if (starts.preferred().holds(own.span())
                || own instanceof Witness.Limit
                || (!nearest && starts.given().size() < 2)) {
            return own;
        }
        Span window = NearestWitness.upTo(own.span(), finder);
        Witness found = nearest ? new NearestWitness(window, true, null, finder).nearest(own) : null;
        // A search that went downhill through zero met no barrier there, unless f has a break.
        boolean barred = nearest
                || queries.continuity(own.span().hull(starts.preferred())).isEmpty();
        if (found == null && barred && NearestWitness.isBeyond(own.span(), finder)) {
            found = new NearestWitness(finder.limits(), true, null, finder).nearest(null);
            found = found == null && nearest ? new NearestWitness(window, false, null, finder).nearest(own) : found;
        }
        return found;
    }

    private Step<Verdict> unconfirmed(Verdict sampled) {
        if (sampled.estimate() != null
                || !(sampled.reason() == StopReason.BRACKETED || sampled.reason() == StopReason.ROOT)) {
            return searchElsewhere(reported(sampled), sampled);
        }
        NearestWitness inside = new NearestWitness(sampled.span(), false, null, finder);
        Witness found = inside.nearest(null);
        if (found != null) {
            return replace(
                    sampled.with(Proof.failed(Obstacle.ROUNDING)), requireNonNullElse(preferredTo(found), found));
        }
        // Narrowing will show whether this is a pole or a jump. A minimum at a jump is a true one, and needs none.
        if (order == 0
                ? obstacleIn(sampled.span()) != Obstacle.BREAK
                : inside.open().stream().noneMatch(queries::mayFallForEver)) {
            return searchElsewhere(sampled, sampled);
        }
        SamplePair crossing = sampled.crossing();
        Step<Verdict> narrowed =
                crossing == null ? Refinement.of(sampled, 0, samples) : RootRefinement.of(crossing, true, samples);
        return narrowed.then(cause -> cause.estimate() == null ? searchElsewhere(cause, cause) : settle(cause));
    }

    /** Looks for another answer if the bounds refute the sampled one, and for a root also if a nearer one may exist. */
    private Step<Verdict> searchElsewhere(Verdict reported, Verdict sampled) {
        Span region = sampled.isAnswer() ? region(sampled) : finder.limits();
        Verdict unproven = reported.with(Proof.failed(claims(sampled) ? obstacleIn(region) : Obstacle.NO_CLAIM));

        boolean refuted = sampled.isAnswer() && new Refutation(finder).refutes(sampled, region);
        // A root whose error is as wide as the problem says nothing of where to look.
        boolean vague = order == 0 && region.width() > samples.scales().length(region.middle());
        boolean stands = sampled.isAnswer() && !refuted && !vague;
        if (order == 1 && (stands || sampled.reason() == StopReason.POLE)) {
            return Step.done(unproven);
        }
        if (stands && region.distanceTo(settings.starts().preferred()) == 0) {
            return Step.done(
                    settings.isGiven(requireNonNull(sampled.location()).x())
                            ? withOtherRoot(unproven, region)
                            : unproven);
        }
        return orNearest(unproven, region, stands, refuted);
    }

    private Step<Verdict> orNearest(Verdict sampled, Span region, boolean stands, boolean refuted) {
        Verdict unproven = order == 0 && refuted
                ? Verdict.of(StopReason.NO_ROOT, null)
                        .with(new Caveat.Rounded(region.middle()))
                        .with(Proof.failed(Obstacle.NO_CLAIM))
                : sampled;
        NearestWitness around = stands
                ? new NearestWitness(
                        NearestWitness.upTo(region, finder), !NearestWitness.isBeyond(region, finder), region, finder)
                : new NearestWitness(finder.limits(), false, null, finder);
        Witness nearest = around.nearest(null);
        if (nearest != null) {
            return replace(unproven, requireNonNullElse(preferredTo(nearest), nearest));
        }
        Certificate none = new Certificate.All(0, null, List.of(), finder.limits(), around.cover());
        return Step.done(
                unproven.reason() == StopReason.NO_ROOT
                        ? unproven.with(Checker.check(none, queries.bounds()))
                        : unproven);
    }

    private Obstacle obstacleIn(Span region) {
        boolean continuous = !queries.continuity(region).isEmpty();
        return queries.left() <= 0 ? Obstacle.BUDGET : continuous ? Obstacle.ROUNDING : Obstacle.BREAK;
    }

    /** The span in which a verdict says that its answer lies. */
    private Span region(Verdict verdict) {
        Estimate at = verdict.estimate();
        if (at != null) {
            return finder.about(at.point().x(), at.error());
        }
        Span span = verdict.span();
        return span.width() > 0
                ? span
                : finder.about(span.from(), samples.scales().fine(span.from()));
    }
}
