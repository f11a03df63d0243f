package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.DomainEdge;
import dev.bracket.core.diagnosis.ConvergenceCheck;
import dev.bracket.core.diagnosis.NoiseDetector;
import dev.bracket.core.diagnosis.RootErrorBound;
import dev.bracket.core.diagnosis.SignChangeClassifier;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Iteration;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Narrows one change of sign by {@link Chandrupatla}'s method, and decides when to stop. Without {@code refine}, it only
 * narrows until both ends, and all samples between them, are finite.
 */
public final class RootRefinement extends Iteration<Verdict> {
    /** The two edges of a stretch of NaN are bisected with at most so many evaluations. */
    private static final int MOST_CUTS_AT_NAN = 48;

    /** Towards a hole, one step shortens the longer side of the crossing by this factor. */
    private static final double TOWARDS_HOLE = 0x1p-8;

    /** A step is at least this share of the tolerance, so that a step to just past the root also moves the far end. */
    private static final double LEAST_STEP = 0.9;

    /**
     * A deliberate step past the root is at most this share of the bracket, so that the dropped ends can still confirm
     * it.
     */
    private static final double MOST_OVERSHOOT = 1.0 / 16;

    private final Samples samples;
    private final Scales scales;
    private final Abscissas abscissas;
    private final boolean refine;
    private final Chandrupatla method;
    private final Accuracy asked;
    private final @Nullable Predicate<SamplePair> takenForJump;

    private double xtol;

    /** The number of samples when none was last known to lie between the ends. */
    private int emptyAt;

    // Why the loop ended, unless the bracket is simply narrow enough.
    private @Nullable Sample unsigned;
    private double noise;
    private boolean metAbsoluteTolerance;
    private boolean jumps;

    private RootRefinement(
            SamplePair crossing, boolean refine, @Nullable Predicate<SamplePair> takenForJump, Samples samples) {
        this.takenForJump = takenForJump;
        this.samples = samples;
        this.scales = samples.scales();
        this.abscissas = samples.settings().abscissas();
        this.refine = refine;
        asked = samples.settings().tolerance();
        xtol = asked.xtol();
        method = new Chandrupatla(crossing, samples);
    }

    /** Ends as a root, a pole, a jump, {@code NON_FINITE}, or {@code NO_ROOT} if the change of sign was none. */
    public static Step<Verdict> of(SamplePair crossing, boolean refine, Samples samples) {
        return until(crossing, refine, null, samples);
    }

    /** The same, but ends as a jump as soon as the bracket passes this test. */
    static Step<Verdict> until(
            SamplePair crossing, boolean refine, @Nullable Predicate<SamplePair> takenForJump, Samples samples) {
        RootRefinement solver = new RootRefinement(crossing, refine, takenForJump, samples);
        return solver.narrow().ifCapped(solver::soFar);
    }

    private Verdict soFar(StopReason cap) {
        Sample inside = takeInSamples();
        SamplePair crossing = inside != null && inside.fx() == 0 ? new SamplePair(inside, inside) : method.bracket();
        return crossing.holdsRoot() && (inside == null || inside.fx() == 0)
                ? Verdict.across(StopReason.ROOT, crossing)
                        .with(new Estimate(crossing.nearerZero(), method.width(), false))
                : Verdict.capped(cap);
    }

    /** Moves the ends to any known samples between them. Gives a zero that is still between them, else a NaN, else null. */
    private @Nullable Sample takeInSamples() {
        Sample found = null;
        for (Sample sample = samples.next(method.bracket().from(), 1);
                sample != null && sample.x() < method.right();
                sample = samples.next(sample, 1)) {
            if (PendingSignChanges.hasSign(sample)) {
                method.moveEndTo(sample.x(), sample.fx());
                found = method.left() == sample.x() ? null : found;
            } else if (found == null || found.fx() != 0) {
                found = sample;
            }
        }
        emptyAt = found == null ? samples.size() : 0;
        return found;
    }

    private Step<Verdict> narrow() {
        unsigned = takeInSamples();
        return loopFrom(nextX());
    }

    @Override
    protected double nextAfter(double x, double fx) {
        if (emptyAt == samples.size() - 1 && (fx > 0 || fx < 0)) {
            method.moveEndTo(x, fx);
            emptyAt++;
        } else {
            unsigned = takeInSamples();
        }
        return nextX();
    }

    private double nextX() {
        boolean finite = method.hasFiniteEnds();
        if (unsigned != null || (finite && !refine)) {
            return END;
        }

        noise = method.hasStalled() && finite && abscissas.areDense()
                ? new NoiseDetector(samples).acrossSignChange(method.bracket())
                : 0;
        if (noise > 0 || method.width() <= tolerance(finite)) {
            return END;
        }
        metAbsoluteTolerance = finite && meetsAbsoluteTolerance();
        jumps = !metAbsoluteTolerance && takenForJump != null && takenForJump.test(method.bracket());
        return metAbsoluteTolerance || jumps ? END : choose();
    }

    private boolean meetsAbsoluteTolerance() {
        return (method.width() <= asked.xatol() || method.residual() <= asked.fatol()) && isGentle(method.bracket());
    }

    private double tolerance(boolean finiteEnds) {
        double inner = Math.min(Math.abs(method.left()), Math.abs(method.right()));
        return Math.max(scales.rootTolerance(xtol, inner), finiteEnds && !samples.isHidden(0) ? 0 : scales.lastBit(0));
    }

    @Override
    protected Step<Verdict> afterLoop() {
        SamplePair crossing = method.bracket();
        if (unsigned != null) {
            return unsigned.fx() == 0
                    ? RootErrorBound.atZero(unsigned, true, refine && abscissas.areDense(), samples)
                    : acrossNan(crossing);
        }
        if (method.hasFiniteEnds() && !refine) {
            return Step.done(Verdict.across(StopReason.ROOT, crossing));
        }
        if (jumps) {
            return Step.done(Verdict.across(StopReason.JUMP, crossing));
        }
        if (noise > 0) {
            return RootErrorBound.inNoise(crossing, noise, samples);
        }
        return metAbsoluteTolerance ? Step.done(root(crossing, crossing.width())) : conclude(crossing);
    }

    private boolean isGentle(SamplePair crossing) {
        return ConvergenceCheck.isGentle(samples, crossing.nearerZero(), crossing.width(), crossing.step());
    }

    /** Aims just past the root, within the absolute tolerance, so that the step which meets it also moves the far end. */
    private double pastRoot(double root, SamplePair crossing) {
        Sample end = crossing.nearerZero();
        double distance = Math.abs(root - end.x());
        double inF = asked.fatol() / 2 * (distance / Math.abs(end.fx()));
        double inX = crossing.width() > asked.xatol() ? LEAST_STEP * asked.xatol() - distance : 0;
        double slack = Math.min(Math.max(inX, inF), MOST_OVERSHOOT * crossing.width());
        return slack > 0 ? root + Math.copySign(slack, crossing.partWay(0.5) - end.x()) : root;
    }

    private double choose() {
        double from = method.left();
        double to = method.right();
        double middle = Abscissas.partWay(from, to, 0.5);
        double root = method.next();
        double wanted = asked.isAbsolute() && !method.followsPower() ? pastRoot(root, method.bracket()) : root;
        double least = abscissas.resolution(2 * Math.max(LEAST_STEP * xtol * Math.abs(wanted), Double.MIN_VALUE)) / 2;
        double x = Math.max(from + least, Math.min(wanted, to - least));
        x = Abscissas.isBetween(x, from, to) ? x : middle;
        if (samples.isHidden(x)) {
            return samples.unvisited(Abscissas.partWay(x, x - from > to - x ? from : to, TOWARDS_HOLE))
                    .orElse(samples.unvisited(middle).orElse(END));
        }
        return abscissas.contains(x) && Abscissas.isBetween(x, from, to)
                ? x
                : samples.unvisited(x).orElse(END);
    }

    /** A single NaN is stepped over. Otherwise the sign may change before either edge of the stretch. */
    private Step<Verdict> acrossNan(SamplePair crossing) {
        DomainEdge left = new DomainEdge(
                new SamplePair(crossing.from(), requireNonNull(samples.next(crossing.from(), 1))), samples);
        DomainEdge right =
                new DomainEdge(new SamplePair(crossing.to(), requireNonNull(samples.next(crossing.to(), -1))), samples);
        return left.stepOver().then(hole -> bisectEdges(left, right, 0));
    }

    private Step<Verdict> bisectEdges(DomainEdge left, DomainEdge right, int cuts) {
        Sample inside = takeInSamples();
        if (inside == null || inside.fx() == 0) {
            return narrow();
        }
        boolean leftFirst = left.gap().width() >= right.gap().width();
        OptionalDouble x = cuts == MOST_CUTS_AT_NAN ? OptionalDouble.empty() : (leftFirst ? left : right).next();
        x = x.isPresent() || cuts == MOST_CUTS_AT_NAN ? x : (leftFirst ? right : left).next();
        return Step.evaluateOrElse(
                x,
                () -> bisectEdges(left, right, cuts + 1),
                () -> new SignChangeClassifier(method.bracket(), samples).notFinite());
    }

    /**
     * The bracket cannot or need not be narrower. It is a root if it passes the ratio test, and is classified otherwise.
     */
    private Step<Verdict> conclude(SamplePair crossing) {
        SignChangeClassifier change = new SignChangeClassifier(crossing, samples);
        if (!crossing.holdsRoot()) {
            double past = crossing.to().isFinite()
                    ? crossing.from().x() - scales.coarse(crossing.from().x()) / 2
                    : crossing.to().x() + scales.coarse(crossing.to().x()) / 2;
            return Step.evaluateOrElse(samples.unvisited(past), change::notFinite, change::notFinite);
        }
        Sample end = crossing.nearerZero();
        double blur = abscissas.allowance(ConvergenceCheck.ofRoot(samples, end, crossing.width(), crossing.step()));
        boolean loose = xtol > Tolerances.ROOT_XTOL;
        if (blur <= 2 * crossing.width() || isGentle(crossing)) {
            return Step.done(root(crossing, crossing.width()));
        }
        if (loose) {
            // A loose tolerance must not make a steep root look like a jump.
            xtol = Tolerances.ROOT_XTOL;
            return narrow();
        }
        if (blur <= scales.rounding(end.x())) {
            return Step.done(root(crossing, 2 * blur));
        }
        return Double.isNaN(blur) ? change.classify() : RootErrorBound.inNoise(crossing, crossing.step(), samples);
    }

    private static Verdict root(SamplePair crossing, double error) {
        return Verdict.across(StopReason.ROOT, crossing).with(new Estimate(crossing.nearerZero(), error, true));
    }
}
