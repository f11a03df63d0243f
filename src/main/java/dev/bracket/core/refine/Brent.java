package dev.bracket.core.refine;

import dev.bracket.core.diagnosis.ConvergenceCheck;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Iteration;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Valley;
import java.util.Optional;

/**
 * Brent's method for a minimum, with the polynomial through the lowest five points in place of his parabola.
 *
 * <p>R. P. Brent, Algorithms for Minimization without Derivatives (Prentice-Hall, 1973), chapter 5.
 *
 * <p>It goes on only while the curvature is even and the steps shrink. Where Brent would take a golden-section step, it
 * ends without an answer, and a {@link SafeguardedSearch} takes over.
 */
final class Brent extends Iteration<Optional<Estimate>> {
    /** A closing probe is placed at this share of {@code xatol}, so that rounding cannot put it outside. */
    private static final double SHARE_OF_XATOL = 0.95;

    private final Samples samples;
    private final Scales scales;
    private final Accuracy asked;
    private final SampleTriple bracket;
    private final Quartic lowest = new Quartic();

    // The nearest higher samples on each side of the best one.
    private double leftX;
    private double leftFx;
    private double rightX;
    private double rightFx;

    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBeforeLast = Double.POSITIVE_INFINITY;

    /** How far the polynomial's minimum is from the best sample. */
    private double offset;

    /** Whether the loop ended because both neighbours are within the tolerance. */
    private boolean closed;

    private Brent(SampleTriple neighbours, SampleTriple bracket, Accuracy asked, Samples samples) {
        this.samples = samples;
        this.scales = samples.scales();
        this.asked = asked;
        this.bracket = bracket;
        leftX = neighbours.a().x();
        leftFx = neighbours.a().fx();
        rightX = neighbours.c().x();
        rightFx = neighbours.c().fx();
        lowest.add(neighbours.b().x(), neighbours.b().fx());
        addRisingSamples(neighbours.a(), -1);
        addRisingSamples(neighbours.c(), 1);
    }

    /** Gives the minimum if it converged as a smooth one does. {@code best} must be clearly below both its neighbours. */
    static Step<Optional<Estimate>> of(
            Sample best, SampleTriple bracket, Accuracy asked, double noise, Samples samples) {
        Sample left = samples.next(best, -1);
        Sample right = samples.next(best, 1);
        boolean regular = noise == 0
                && samples.settings().abscissas().areDense()
                && Double.isNaN(samples.holeNear(best.x(), bracket.a().distanceTo(bracket.c())));
        if (!regular
                || left == null
                || right == null
                || !isClearlyAbove(left, best, 0)
                || !isClearlyAbove(right, best, 0)) {
            return Step.done(Optional.empty());
        }
        Brent brent = new Brent(new SampleTriple(left, best, right), bracket, asked, samples);
        return brent.loopFrom(brent.interpolate());
    }

    private static boolean isClearlyAbove(Sample one, Sample other, double noise) {
        return one.isFinite() && one.fx() - other.fx() > Scales.tie(other.fx(), noise);
    }

    private void addRisingSamples(Sample neighbour, int direction) {
        Sample sample = neighbour;
        for (int i = 1; i < Quartic.POINTS && sample != null; i++) {
            lowest.add(sample.x(), sample.fx());
            Sample further = samples.next(sample, direction);
            sample = further != null && isClearlyAbove(further, sample, Scales.significant(sample.fx(), 0))
                    ? further
                    : null;
        }
    }

    @Override
    protected double nextAfter(double x, double fx) {
        double bestX = lowest.bestX();
        double bestFx = lowest.bestFx();
        double rise = fx - bestFx;
        if (!(Math.abs(rise) > Scales.tie(bestFx, 0)) || !Double.isFinite(fx)) {
            return END;
        }
        // The higher of the two becomes the neighbour of the lower.
        double higherX = rise > 0 ? x : bestX;
        if (higherX < (rise > 0 ? bestX : x)) {
            leftX = higherX;
            leftFx = Math.max(fx, bestFx);
        } else {
            rightX = higherX;
            rightFx = Math.max(fx, bestFx);
        }
        if (Math.abs(rise) > Scales.significant(bestFx, 0)) {
            lowest.add(x, fx);
            return interpolate();
        }
        // A difference that is mostly rounding narrows the bracket, but would spoil the fit.
        if (rise < 0) {
            lowest.replaceBest(x, fx);
            offset = 0;
        }
        return closingProbe();
    }

    private double interpolate() {
        double bestX = lowest.bestX();
        double x = lowest.fit() ? bestX + lowest.vertex() : Double.NaN;
        double step = Math.abs(x - bestX);
        double bend = lowest.bend();
        offset = step;
        if (!Abscissas.isBetween(x, leftX, rightX) || !(bend > Double.MIN_NORMAL && bend < Double.MAX_VALUE)) {
            return END;
        }
        double tolerance = tolerance();
        if (step < Math.max(tolerance, asked.xatol() / 2)
                || bend * step * step <= Math.max(Scales.tie(lowest.bestFx(), 0), asked.fatol() / 8)) {
            return closingProbe();
        }
        // Brent's safeguards: a step is under half the one before last, and keeps clear of the ends.
        if (step >= stepBeforeLast / 2 || Math.min(x - leftX, rightX - x) < tolerance) {
            return END;
        }
        stepBeforeLast = lastStep;
        lastStep = step;
        return x;
    }

    /** A probe on a side that is still too wide, just far enough from the best sample for f to be visibly higher. */
    private double closingProbe() {
        double bestX = lowest.bestX();
        double least = Math.max(tolerance(), Math.sqrt(3 * Scales.tie(lowest.bestFx(), 0) / lowest.bend()));
        double distance =
                Math.max(least, Math.max(SHARE_OF_XATOL * asked.xatol(), Math.sqrt(asked.fatol() / 4 / lowest.bend())));
        boolean leftFirst = bestX - leftX > rightX - bestX;
        for (int turn = 0; turn < 2; turn++) {
            boolean left = leftFirst == (turn == 0);
            double room = Abscissas.distance(bestX, left ? leftX : rightX);
            if (room > Math.max(2 * least, asked.xatol())
                    && (left ? leftFx : rightFx) - lowest.bestFx() > asked.fatol()) {
                return bestX + (left ? -1 : 1) * (distance < room ? distance : room / 2);
            }
        }
        closed = true;
        return END;
    }

    @Override
    protected Step<Optional<Estimate>> afterLoop() {
        Sample best = new Sample(lowest.bestX(), lowest.bestFx());
        Sample left = new Sample(leftX, leftFx);
        Sample right = new Sample(rightX, rightFx);
        double error = Math.max(best.distanceTo(left), best.distanceTo(right));
        boolean accepted = closed
                && Abscissas.isBetween(best.x(), bracket.a().x(), bracket.c().x())
                && ConvergenceCheck.ofMinimum(best, left, bracket, lowest.bend(), offset)
                && ConvergenceCheck.ofMinimum(best, right, bracket, lowest.bend(), offset)
                && (error <= scales.coarse(best.x())
                        || ConvergenceCheck.isConvex(samples, Valley.around(best, 0, samples)));
        return Step.done(accepted ? Optional.of(new Estimate(best, error, true)) : Optional.empty());
    }

    private double tolerance() {
        return scales.optimumTolerance(
                asked.xtol(), lowest.bestX(), bracket.a().distanceTo(bracket.c()), leftX * rightX < 0);
    }
}
