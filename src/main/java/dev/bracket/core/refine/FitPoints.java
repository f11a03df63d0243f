package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The samples to fit a curve through: the best one, and on each side the nearest few that rise away from it, nearest
 * first.
 */
record FitPoints(Sample best, List<Sample> left, List<Sample> right) {
    private static final int DEPTH = 4;

    /** Leaves out {@code ignored}, and any sample so near another that their difference is mostly rounding or noise. */
    static FitPoints around(Sample best, double noise, Samples samples, @Nullable Sample ignored) {
        return new FitPoints(best, flank(best, -1, noise, samples, ignored), flank(best, 1, noise, samples, ignored));
    }

    private static List<Sample> flank(
            Sample best, int direction, double noise, Samples samples, @Nullable Sample ignored) {
        List<Sample> flank = new ArrayList<>(DEPTH);
        double level = Scales.tie(best.fx(), noise);
        double clear = Scales.significant(best.fx(), level);
        Sample last = best;
        for (int i = samples.beside(best.x(), direction); flank.size() < DEPTH; i += direction) {
            Sample sample = samples.get(i);
            if (ignored != null && ignored.equals(sample)) {
                continue;
            }
            if (sample == null || !sample.isFinite() || sample.fx() - last.fx() < -level) {
                break;
            }
            if (sample.fx() - last.fx() > clear
                    || (flank.isEmpty() && straddles(best, sample, samples.get(i + direction)))) {
                flank.add(sample);
                last = sample;
            }
        }
        return flank;
    }

    /** Whether a sample that ties with the best is far enough from it to lie on the other side of the minimum. */
    private static boolean straddles(Sample best, Sample tie, @Nullable Sample next) {
        return next == null
                || (tie.distanceTo(best) > tie.distanceTo(next) / Tolerances.FAR_APART && next.fx() > tie.fx());
    }

    List<Sample> flank(int direction) {
        return direction < 0 ? left : right;
    }

    /** The best and up to {@code count - 1} others, lowest first. */
    Sample[] lowest(int count) {
        Sample[] lowest = new Sample[Math.min(count, 1 + left.size() + right.size())];
        lowest[0] = best;
        int fromLeft = 0;
        int fromRight = 0;
        for (int i = 1; i < lowest.length; i++) {
            boolean takeLeft = fromRight == right.size()
                    || (fromLeft < left.size()
                            && left.get(fromLeft).fx() <= right.get(fromRight).fx());
            lowest[i] = takeLeft ? left.get(fromLeft++) : right.get(fromRight++);
        }
        return lowest;
    }
}
