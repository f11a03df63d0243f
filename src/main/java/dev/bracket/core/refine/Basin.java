package dev.bracket.core.refine;

import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best sample, and on each side the nearest few that rise away from it, nearest first. */
record Basin(Sample best, List<Sample> left, List<Sample> right) {
    private static final int DEPTH = 4;

    /** Leaves out {@code ignored}, and any sample so near another that their difference is mostly rounding or noise. */
    static Basin around(Sample best, double level, Samples samples, @Nullable Sample ignored) {
        return new Basin(best, flank(best, -1, level, samples, ignored), flank(best, 1, level, samples, ignored));
    }

    private static List<Sample> flank(
            Sample best, int direction, double level, Samples samples, @Nullable Sample ignored) {
        List<Sample> flank = new ArrayList<>(DEPTH);
        Sample last = best;
        for (Sample sample : samples.beyond(best, direction)) {
            double rise = sample.fx() - last.fx();
            if (sample.equals(ignored)) {
                continue;
            }
            if (flank.size() == DEPTH || !sample.isFinite() || rise < -level) {
                break;
            }
            boolean straddles = flank.isEmpty() && isAlone(sample, direction, last, samples);
            if (rise > 16 * level || straddles) {
                flank.add(sample);
                last = sample;
            }
        }
        return flank;
    }

    /** A sample that ties with the best one still counts if it is as far from it as from the next. */
    private static boolean isAlone(Sample sample, int direction, Sample best, Samples samples) {
        Sample next = samples.next(sample, direction);
        return next == null || (sample.distanceTo(best) > sample.distanceTo(next) / 16 && next.fx() > sample.fx());
    }

    List<Sample> flank(int direction) {
        return direction < 0 ? left : right;
    }

    /** The best and up to {@code count - 1} others, lowest first. */
    List<Sample> lowest(int count) {
        List<Sample> lowest = new ArrayList<>(count);
        lowest.add(best);
        int fromLeft = 0;
        int fromRight = 0;
        while (lowest.size() < count && fromLeft + fromRight < left.size() + right.size()) {
            boolean takeLeft = fromRight == right.size()
                    || (fromLeft < left.size()
                            && left.get(fromLeft).fx() <= right.get(fromRight).fx());
            lowest.add(takeLeft ? left.get(fromLeft++) : right.get(fromRight++));
        }
        return lowest;
    }
}
