package dev.bracket.core.strategy;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Everything evaluated so far, by x. */
public final class Samples {
    private final NavigableMap<Double, Sample> byX = new TreeMap<>();
    private @Nullable Sample best;
    private double worstValue = Double.NEGATIVE_INFINITY;
    private int finiteCount;

    public void add(Sample point) {
        byX.put(key(point.x()), point);
        if (point.isFinite()) {
            finiteCount++;
            worstValue = Math.max(worstValue, point.fx());
            best = best == null || point.fx() < best.fx() ? point : best;
        }
    }

    /** The first of the lowest finite points. */
    @Nullable
    public Sample best() {
        return best;
    }

    /** Whether there is nothing to follow: no finite value, or several that are all the same. */
    public boolean isFeatureless() {
        return best == null || (finiteCount > 1 && worstValue == best.fx());
    }

    /** The difference between the highest and lowest finite values. */
    public double relief() {
        return best == null ? 0 : worstValue - best.fx();
    }

    public boolean contains(double x) {
        return byX.containsKey(key(x));
    }

    /** The nearest sample to the left (-1) or right (+1) of {@code from}. */
    @Nullable
    public Sample next(Sample from, int direction) {
        double x = key(from.x());
        Map.Entry<Double, Sample> entry = direction < 0 ? byX.lowerEntry(x) : byX.higherEntry(x);
        return entry == null ? null : entry.getValue();
    }

    /** The last sample of the unbroken run from {@code from} whose members all pass the test. */
    public Sample endOfRun(Sample from, int direction, Predicate<Sample> belongs) {
        Sample end = from;
        for (Sample next = next(end, direction); next != null && belongs.test(next); next = next(end, direction)) {
            end = next;
        }
        return end;
    }

    public Sample outermost(int direction) {
        return requireNonNull(direction < 0 ? byX.firstEntry() : byX.lastEntry())
                .getValue();
    }

    public Collection<Sample> all() {
        return byX.values();
    }

    public Collection<Sample> within(double one, double other) {
        return byX.subMap(key(Math.min(one, other)), true, key(Math.max(one, other)), true)
                .values();
    }

    /** Adding zero turns -0.0 into 0.0, which a map would otherwise hold apart. */
    private static double key(double x) {
        return x + 0.0;
    }
}
