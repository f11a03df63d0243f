package dev.bracket.core.refine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.auto.Descent;
import dev.bracket.core.diagnosis.ConvergenceCheck;
import dev.bracket.core.diagnosis.NoiseDetector;
import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.diagnosis.SideBehaviour;
import dev.bracket.core.diagnosis.SideBehaviour.Shape;
import dev.bracket.core.diagnosis.SingularityProbe;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.LowestSamples;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import dev.bracket.core.model.Verdict;
import java.util.Comparator;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code refine} for a minimum: narrows a bracket, and bounds the error. {@link Brent} goes first. If f is not
 * smooth enough for that, a {@link SafeguardedSearch} goes on, while {@link NoiseDetector} watches for noise. A bottom
 * that is steeper than its surroundings is given to a {@link SingularityProbe}, since it may be a pole or a hole.
 */
public final class Refinement {
    /** A {@link SingularityProbe} fits inside a bracket only if the place is known to this share of it. */
    private static final double PROBE_ROOM = 0x1p-16;

    private final Samples samples;
    private final Scales scales;
    private final Verdict found;
    private final SampleTriple bracket;
    private final double width;
    private final SafeguardedSearch safeguarded;
    private final NoiseDetector detector;
    private final StaircaseSearch staircase;
    private Sample best;
    private double from;
    private double to;
    private Accuracy asked;
    private double noise;
    private @Nullable Sample lastProbed;

    private Refinement(Verdict found, Accuracy asked, double noise, Samples samples) {
        this.samples = samples;
        this.scales = samples.scales();
        this.found = found;
        this.asked = asked;
        this.noise = noise;
        bracket = requireNonNull(found.bracket());
        width = bracket.a().distanceTo(bracket.c());
        safeguarded = new SafeguardedSearch(samples);
        detector = new NoiseDetector(samples);
        staircase = new StaircaseSearch(samples);
        best = bracket.b();
        from = bracket.a().x();
        to = bracket.c().x();
    }

    /** Refines the verdict of a local search. {@code noise} is the amplitude of noise that is already known, or 0. */
    public static Step<Verdict> of(Verdict found, double noise, Samples samples) {
        return of(found, samples.settings().tolerance(), noise, samples);
    }

    public static Step<Verdict> of(Verdict found, Accuracy asked, double noise, Samples samples) {
        SampleTriple bracket = found.bracket();
        if (bracket == null) {
            return found.reason() == StopReason.NON_FINITE
                    ? poleOrBlocked(found, samples)
                    : Step.done(asItStands(found, noise, samples));
        }
        Sample lowest = requireNonNullElse(
                LowestSamples.within(samples, bracket.a().x(), bracket.c().x(), bracket.b()), bracket.b());
        return Brent.of(lowest, bracket, asked, noise, samples)
                .ifCapped(cap -> asItStands(found, noise, samples))
                .then(accepted -> {
                    if (accepted.isPresent()) {
                        return Step.done(found.with(accepted.get()));
                    }
                    Refinement refinement = new Refinement(found, asked, noise, samples);
                    return refinement
                            .narrow(refinement.findBest())
                            .ifCapped(cap -> refinement.verdict(refinement.findBest(), false));
                });
    }

    /** Adds the error that the samples so far support, without evaluating anything. */
    public static Verdict asItStands(Verdict found, double noise, Samples samples) {
        if (found.bracket() != null) {
            Refinement refinement = new Refinement(found, Accuracy.relative(0), noise, samples);
            return refinement.verdict(refinement.findBest(), false);
        }
        if (found.reason() != StopReason.BOUNDARY) {
            return found;
        }
        Sample limit = requireNonNull(found.place());
        return found.with(
                Estimate.of(Valley.around(limit, Scales.tie(limit.fx(), noise), samples), samples.settings(), true));
    }

    /** A search that was stopped by a non-finite value may have stepped exactly on a pole. */
    private static Step<Verdict> poleOrBlocked(Verdict blocked, Samples samples) {
        Sample nonFinite = requireNonNull(blocked.place());
        Sample beside = LowestSamples.beside(samples, nonFinite);
        if (beside == null || beside.distanceTo(nonFinite) > samples.scales().fine(nonFinite.x())) {

            return Step.done(blocked);
        }
        double uncertainty =
                Math.max(beside.distanceTo(nonFinite), samples.scales().lastBit(nonFinite.x()));
        return SingularityProbe.fromMinimum(samples, beside, Math.copySign(uncertainty, beside.x() - nonFinite.x()))
                .map(behaviour -> behaviour.is(Shape.POLE) ? Verdict.of(StopReason.POLE, beside) : blocked)
                .ifCapped(cap -> blocked);
    }

    /** Tries Brent's method again, since f may be smooth on the smaller scale that has been reached. */
    private Step<Verdict> narrow() {
        return Brent.of(findBest().bottom(), bracket, asked, noise, samples)
                .then(accepted -> accepted.map(at -> Step.done(found.with(at))).orElseGet(() -> narrow(findBest())));
    }

    private Step<Verdict> narrow(Valley valley) {
        boolean faint = valley.isEnclosed()
                && Math.max(valley.ahead().rise(), valley.behind().rise()) <= asked.fatol();
        if ((faint || valley.reach() <= asked.xatol())
                && !valley.isLevel()
                && ConvergenceCheck.isConvex(samples, valley)) {
            return finish(valley);
        }
        Step<Double> suspected = detector.nearMinimum(best, from, to, width, noise);
        if (suspected != null) {
            return suspected.then(amplitude -> amplitude > 0 ? restartWithNoise(amplitude) : narrow());
        }
        OptionalDouble x = staircase.outward(valley);
        x = x.isPresent() ? x : safeguarded.next(valley, noise, tolerance(valley));
        x = x.isEmpty() && isPlateau(valley) ? staircase.within(valley) : x;
        return x.isPresent() ? Step.evaluate(x.getAsDouble(), this::narrow) : diagnose(valley);
    }

    /**
     * Finds the valley of the best sample. Ties and noise can extend it beyond the bracket, and the stretch searched
     * grows with it.
     */
    private Valley findBest() {
        while (true) {
            best = requireNonNullElse(LowestSamples.within(samples, from, to, best), best);
            Valley valley = Valley.around(best, level(), samples);
            double left = Math.min(from, valley.side(-1).outermost().x());
            double right = Math.max(to, valley.side(1).outermost().x());
            if (left == from && right == to) {
                return valley;
            }
            from = left;
            to = right;
        }
    }

    private Step<Verdict> restartWithNoise(double amplitude) {
        noise = amplitude;
        findBest();
        double depth = Math.max(bracket.a().fx(), bracket.c().fx()) - best.fx();
        return amplitude > Tolerances.SHALLOW * depth ? probeSingularity(Valley.around(best, 0, samples)) : narrow();
    }

    /** Narrowing has ended. This decides whether the bottom is the answer, or has to be probed first. */
    private Step<Verdict> diagnose(Valley valley) {
        if (!samples.settings().abscissas().areDense()) {
            OptionalDouble x = samples.unvisited(best.x() - 1);
            return Step.evaluateOrElse(
                    x.isPresent() ? x : samples.unvisited(best.x() + 1),
                    this::narrow,
                    () -> Step.done(verdict(valley, true)));
        }

        if (best.equals(lastProbed) || !(isSuspect(valley.ahead()) || isSuspect(valley.behind()))) {
            return finish(valley);
        }
        if (asked.xtol() > Tolerances.OPTIMUM_XTOL && !valley.isLevel()) {
            // A loose tolerance must not let a pole pass.
            return tightenedTo(Accuracy.relative(Tolerances.OPTIMUM_XTOL));
        }
        double mostUncertainty = Math.max(PROBE_ROOM * Math.max(width, scales.length(best.x())), 4 * tolerance(valley));
        return noise > 0 || valley.reach() <= mostUncertainty ? probeSingularity(valley) : finish(valley);
    }

    /**
     * Whether the rise to the neighbour is far more than the samples further out predict, for a law between a line and a
     * parabola.
     */
    private boolean isSuspect(Side side) {
        if (side.kind() != Kind.RISES) {
            return side.kind() == Kind.NON_FINITE;
        }
        if (side.neighbour().fx() - best.fx() <= Scales.significant(best.fx(), 4 * noise)) {
            return false;
        }
        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, best, side.neighbour(), side.direction());
        double exponent = Double.isNaN(outlook.exponent()) ? 2 : Math.max(1, Math.min(outlook.exponent(), 2));
        boolean inLine = Math.abs(outlook.steepness() - 1) < Tolerances.IN_LINE;
        return Double.isNaN(outlook.steepness())
                ? side.rise() > Tolerances.SHALLOW * samples.valueRange()
                : !inLine && outlook.surprise(exponent) > Tolerances.STEEP;
    }

    /** Probes the side of the lower neighbour, since on the far side of a pole f may come back from the other infinity. */
    private Step<Verdict> probeSingularity(Valley valley) {
        Side side = valley.sides(Kind.RISES).stream()
                .min(Comparator.comparingDouble(each -> each.neighbour().fx()))
                .orElse(valley.ahead());
        lastProbed = best;
        double uncertainty = Math.max(valley.reach(), scales.lastBit(best.x()));
        uncertainty = noise > 0 ? Math.min(uncertainty, scales.fine(best.x())) : uncertainty;
        return SingularityProbe.fromMinimum(samples, best, side.direction() * uncertainty)
                .then(behaviour -> {
                    if (behaviour.is(Shape.POLE)) {
                        // A well may be narrower than the tolerance, so a pole must hold down to the last bit.
                        return noise == 0 && asked.xtol() > 0
                                ? tightenedTo(Accuracy.relative(0))
                                : Step.done(Verdict.of(StopReason.POLE, best));
                    }
                    noise = Math.max(noise, behaviour.scatter());
                    return behaviour.is(Shape.HOLE) ? restartWithoutHole(behaviour) : narrow();
                });
    }

    private Step<Verdict> tightenedTo(Accuracy tighter) {
        asked = tighter;
        lastProbed = null;
        return narrow();
    }

    /** The bracket may have rested on the rounding error in a hole, so the search begins again with the hole hidden. */
    private Step<Verdict> restartWithoutHole(SideBehaviour hole) {
        samples.hide(best.x() - hole.core(), best.x() + hole.core());
        Sample left = requireNonNullElse(samples.get(samples.beside(from, -1)), samples.outermost(-1));
        Sample right = requireNonNullElse(samples.get(samples.beside(to, 1)), samples.outermost(1));
        return Descent.into(new SampleTriple(left, best, right), samples)
                .then(again -> of(again, hole.scatter(), samples));
    }

    /** A bottom beside a non-finite value is an edge and no minimum, unless f is finite again just past that value. */
    private Step<Verdict> finish(Valley valley) {
        for (Side nonFinite : valley.sides(Kind.NON_FINITE)) {
            double past = nonFinite.neighbour().x() + nonFinite.direction() * valley.reach();
            Sample beyond = samples.at(past);
            if (beyond == null || !beyond.isFinite()) {
                return Step.evaluateOrElse(
                        samples.unvisited(past), this::narrow, () -> Step.done(verdict(valley, false)));
            }
        }
        return Step.done(verdict(valley, valley.sides(Kind.OPEN).isEmpty() || !(noise > 0 || staircase.isEndless())));
    }

    private Verdict verdict(Valley valley, boolean converged) {
        boolean strayed = best.x() < bracket.a().x() || best.x() > bracket.c().x();
        Verdict enclosing = strayed && valley.isEnclosed() ? Verdict.ofTriple(valley.enclosure()) : found;
        Caveat caveat = found.caveat();
        if (isPlateau(valley) && valley.hasFloor(samples)) {
            caveat = new Caveat.Level(valley.behind().end(), valley.ahead().end());
        } else if (detector.blurs(valley, width, noise)) {
            caveat = new Caveat.Noise(noise);
        }
        return enclosing
                .with(Estimate.of(valley, samples.settings(), converged))
                .with(caveat);
    }

    private boolean isPlateau(Valley valley) {
        return noise == 0
                && valley.isLevel()
                && valley.width() > scales.blur(width)
                && StaircaseSearch.isPlateau(valley, level());
    }

    private double level() {
        return Scales.tie(best.fx(), noise);
    }

    private double tolerance(Valley valley) {
        boolean mayBeZero =
                valley.ahead().outermost().x() * valley.behind().outermost().x() < 0 || best.x() == 0;
        return scales.optimumTolerance(asked.xtol(), best.x(), width, mayBeZero);
    }
}
