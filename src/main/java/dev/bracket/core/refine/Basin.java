package dev.bracket.core.refine;

import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Scales;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best sample, and on each side the nearest few that rise away from it, nearest first. */
record Basin(Sample best, List<Sample> left, List<Sample> right) {
    private static final int DEPTH = 4;

    /** The curvature of a flat bottom or a cusp varies by more than this factor over a few samples. */
    private static final double EVEN = 3;

    /** A sample that ties with the best one still counts if it is this share as far from it as from the next. */
    private static final double APART = 1.0 / 16;

    /** Leaves out {@code ignored}, and any sample so near another that their difference is mostly rounding or noise. */
    static Basin around(Sample best, double noise, Samples samples, @Nullable Sample ignored) {
        return new Basin(best, flank(best, -1, noise, samples, ignored), flank(best, 1, noise, samples, ignored));
    }

    private static List<Sample> flank(
            Sample best, int direction, double noise, Samples samples, @Nullable Sample ignored) {
        List<Sample> flank = new ArrayList<>(DEPTH);
        double level = Scales.level(best.fx(), noise);
        double clear = Scales.clear(best.fx(), level);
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

    private static boolean straddles(Sample best, Sample tie, @Nullable Sample next) {
        return next == null || (tie.distanceTo(best) > APART * tie.distanceTo(next) && next.fx() > tie.fx());
    }

    /** Whether f bends upward all around the best sample, and everywhere about as much. */
    boolean isEvenlyCurved() {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = Math.max(-left.size(), -2) + 1; i < Math.min(right.size(), 2); i++) {
            Sample a = get(i - 1);
            Sample b = get(i);
            Sample c = get(i + 1);
            double curvature =
                    ((c.fx() - b.fx()) / (c.x() - b.x()) - (b.fx() - a.fx()) / (b.x() - a.x())) / (c.x() - a.x());
            least = Math.min(least, curvature);
            most = Math.max(most, curvature);
        }
        return most <= EVEN * least;
    }

    private Sample get(int fromBest) {
        return fromBest == 0 ? best : flank(fromBest).get(Math.abs(fromBest) - 1);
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
