package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a corner as two crossing lines: one through the best sample and the one behind it, and one through the two ahead.
 * If they cross far outside the gap ahead, f has a jump, which can be anywhere in that gap.
 */
record CornerFit(Sample best, int direction, double fall, Sample ahead, double rise) implements LocalFit {
    /** If the lines cross this share of the gap behind the best sample, the flank ahead is concave. */
    private static final double CONCAVE_MISS = 1.0 / 64;

    /** If they cross so many gaps behind it, they belong to the two sides of a jump. */
    private static final double JUMP_MISS = 16;

    /** The corner may lie on either side of the best sample. The side whose lines cross lower is taken. */
    static @Nullable LocalFit fit(FitPoints points) {
        if (points.left().isEmpty() || points.right().isEmpty()) {
            return null;
        }
        CornerFit left = towards(-1, points);
        CornerFit right = towards(1, points);
        CornerFit lower =
                right.valueAt(right.lowestX()) < left.valueAt(left.lowestX()) || !Double.isFinite(left.lowestX())
                        ? right
                        : left;
        return Double.isFinite(lower.lowestX()) ? lower : null;
    }

    private static CornerFit towards(int direction, FitPoints points) {
        Sample best = points.best();
        List<Sample> flank = points.flank(direction);
        double fall = slope(best, points.flank(-direction).get(0));
        CornerFit mirrored = new CornerFit(best, direction, fall, flank.get(0), fall);
        CornerFit measured = flank.size() > 1
                ? new CornerFit(best, direction, fall, flank.get(0), slope(flank.get(0), flank.get(1)))
                : mirrored;
        // A concave flank understates its slope at the corner, so the slope of the other flank is used.
        boolean concave = measured.crossing() < -CONCAVE_MISS * best.distanceTo(flank.get(0));
        return concave && mirrored.crossing() > 0 ? mirrored : measured;
    }

    private static double slope(Sample lower, Sample higher) {
        return (higher.fx() - lower.fx()) / lower.distanceTo(higher);
    }

    @Override
    public double lowestX() {
        return best.x() + direction * (isJump() ? best.distanceTo(ahead) / 2 : Math.max(0, crossing()));
    }

    @Override
    public double valueAt(double x) {
        return isJump() ? falling(x) : Math.max(falling(x), rising(x));
    }

    @Override
    public double miss(Sample sample) {
        double either =
                Math.min(Math.abs(falling(sample.x()) - sample.fx()), Math.abs(rising(sample.x()) - sample.fx()));
        return isJump() ? either : LocalFit.super.miss(sample);
    }

    @Override
    public double power() {
        return 1;
    }

    private boolean isJump() {
        return crossing() < -JUMP_MISS * best.distanceTo(ahead);
    }

    /** The distance from the best sample at which the lines meet. */
    private double crossing() {
        return (rise * best.distanceTo(ahead) - (ahead.fx() - best.fx())) / (fall + rise);
    }

    private double falling(double x) {
        return best.fx() - fall * direction * (x - best.x());
    }

    private double rising(double x) {
        return ahead.fx() - rise * direction * (ahead.x() - x);
    }
}
