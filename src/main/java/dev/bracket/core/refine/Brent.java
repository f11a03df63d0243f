package dev.bracket.core.refine;

import dev.bracket.core.diagnosis.ConvergenceCheck;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Valley;
import java.util.Optional;
import java.util.function.Function;

/**
 * Brent's method, with the polynomial through the lowest five points in place of his parabola. It goes on only while f
 * bends evenly and the steps shrink. Where he would turn to the golden section, it leaves the rest to a {@link SafeguardedSearch}.
 */
final class Brent {
    private static final int POINTS = 5;

    /** The share of {@code xatol} at which a wall is placed. */
    private static final double WITHIN = 0.95;

    private final Samples samples;
    private final Accuracy asked;
    private final SampleTriple bracket;
    private final Sample[] lowest = new Sample[POINTS + 1];
    private final Function<Sample, Step<Optional<Estimate>>> resume = this::take;
    private int count;
    private Sample left;
    private Sample right;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBeforeLast = Double.POSITIVE_INFINITY;

    /** Half the second derivative, and how far the polynomial's minimum is from the best point. */
    private double bend;

    private double offset;

    private Brent(SampleTriple walls, SampleTriple bracket, Accuracy asked, Samples samples) {
        this.samples = samples;
        this.asked = asked;
        this.bracket = bracket;
        left = walls.a();
        right = walls.c();
        lowest[count++] = walls.b();
        rankFlank(left, -1);
        rankFlank(right, 1);
    }

    /** Ends with the minimum if that was accepted. It needs a lowest point that is clearly below both its neighbours. */
    static Step<Optional<Estimate>> of(
            Sample best, SampleTriple bracket, Accuracy asked, double noise, Samples samples) {
        Sample left = samples.next(best, -1);
        Sample right = samples.next(best, 1);
        boolean plain = noise == 0
                && !samples.plan().integer()
                && Double.isNaN(samples.holeNear(best.x(), bracket.a().distanceTo(bracket.c())));
        return plain && left != null && right != null && isClearlyAbove(left, best, 0) && isClearlyAbove(right, best, 0)
                ? new Brent(new SampleTriple(left, best, right), bracket, asked, samples).interpolate()
                : giveUp();
    }

    private static boolean isClearlyAbove(Sample one, Sample other, double noise) {
        return one.isFinite() && one.fx() - other.fx() > Scales.level(other.fx(), noise);
    }

    /** Takes in the samples on one side for as long as they rise. */
    private void rankFlank(Sample wall, int direction) {
        Sample sample = wall;
        for (int i = 1; i < POINTS && sample != null; i++) {
            rank(sample);
            Sample further = samples.next(sample, direction);
            sample = further != null && isClearlyAbove(further, sample, Scales.clear(sample.fx(), 0)) ? further : null;
        }
    }

    private void rank(Sample sample) {
        int place = count;
        for (; place > 0 && lowest[place - 1].fx() > sample.fx(); place--) {
            lowest[place] = lowest[place - 1];
        }
        lowest[place] = sample;
        count = Math.min(count + 1, POINTS);
    }

    private Step<Optional<Estimate>> interpolate() {
        Sample best = lowest[0];
        Quartic curve = Quartic.through(lowest, count);
        double x = curve.even() ? best.x() + curve.vertex() : Double.NaN;
        double step = Math.abs(x - best.x());
        bend = curve.bend();
        offset = step;
        if (!Abscissas.isBetween(x, left.x(), right.x()) || !(bend > Double.MIN_NORMAL && bend < Double.MAX_VALUE)) {
            return giveUp();
        }
        double tolerance = Math.max(tolerance(), asked.xatol() / 2);
        if (step < tolerance || bend * step * step <= Math.max(Scales.level(best.fx(), 0), asked.fatol() / 8)) {
            return close();
        }
        if (step >= stepBeforeLast / 2 || Math.min(x - left.x(), right.x() - x) < tolerance()) {
            return giveUp();
        }
        stepBeforeLast = lastStep;
        lastStep = step;
        // A point that is a little short of the minimum leaves the present best as one of its two walls.
        double stride = WITHIN * asked.xatol();
        return Step.fresh(
                step > stride && step < 1.5 * stride ? best.x() + Math.copySign(stride, x - best.x()) : x, resume);
    }

    /** A value that differs from the best by little more than rounding is a wall, but would spoil the fit. */
    private Step<Optional<Estimate>> take(Sample sample) {
        Sample best = lowest[0];
        double rise = sample.fx() - best.fx();
        if (!(Math.abs(rise) > Scales.level(best.fx(), 0)) || !sample.isFinite()) {
            return giveUp();
        }
        Sample wall = rise > 0 ? sample : best;
        boolean onLeft = wall.x() < (rise > 0 ? best : sample).x();
        left = onLeft ? wall : left;
        right = onLeft ? right : wall;
        if (Math.abs(rise) <= Scales.clear(best.fx(), 0)) {
            lowest[0] = rise > 0 ? best : sample;
            offset = rise > 0 ? offset : 0;
            return close();
        }
        rank(sample);
        return interpolate();
    }

    /** Probes each side just far enough away for f to be higher. */
    private Step<Optional<Estimate>> close() {
        Sample best = lowest[0];
        double least = Math.max(tolerance(), Math.sqrt(3 * Scales.level(best.fx(), 0) / bend));
        double distance = Math.max(least, Math.max(WITHIN * asked.xatol(), Math.sqrt(asked.fatol() / 4 / bend)));
        boolean leftFirst = best.distanceTo(left) > best.distanceTo(right);
        for (int turn = 0; turn < 2; turn++) {
            Sample wall = leftFirst == (turn == 0) ? left : right;
            if (best.distanceTo(wall) > Math.max(2 * least, asked.xatol()) && wall.fx() - best.fx() > asked.fatol()) {
                double x = best.x()
                        + Math.copySign(
                                distance < best.distanceTo(wall) ? distance : best.distanceTo(wall) / 2,
                                wall.x() - best.x());
                return Step.fresh(x, resume);
            }
        }
        double error = Math.max(best.distanceTo(left), best.distanceTo(right));
        boolean accepted =
                Abscissas.isBetween(best.x(), bracket.a().x(), bracket.c().x())
                        && ConvergenceCheck.ofMinimum(best, left, bracket, bend, offset)
                        && ConvergenceCheck.ofMinimum(best, right, bracket, bend, offset)
                        && (error <= samples.scales().wide(best.x())
                                || ConvergenceCheck.isConvex(samples, Valley.around(best, 0, samples)));
        return accepted ? Step.done(Optional.of(new Estimate(best, error, true))) : giveUp();
    }

    private double tolerance() {
        return samples.scales()
                .optimumTolerance(
                        asked.xtol(), lowest[0].x(), bracket.a().distanceTo(bracket.c()), left.x() * right.x() < 0);
    }

    private static Step<Optional<Estimate>> giveUp() {
        return Step.done(Optional.empty());
    }
}
