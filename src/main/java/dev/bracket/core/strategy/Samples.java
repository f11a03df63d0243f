package dev.bracket.core.strategy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything evaluated so far, in order and by x. */
public final class Samples {
    private final Limits limits;
    private final boolean integer;
    private final List<Sample> inOrder = new ArrayList<>(12);

    /** Filled when first needed: a plain walk never asks for it. */
    private final NavigableMap<Double, Sample> index = new TreeMap<>();

    private int indexed;
    private @Nullable Sample best;
    private double worstValue = Double.NEGATIVE_INFINITY;
    private int finiteCount;

    public Samples(Plan plan) {
        limits = plan.limits();
        integer = plan.integer();
    }

    public void add(Sample point) {
        inOrder.add(point);
        if (point.isFinite()) {
            finiteCount++;
            worstValue = Math.max(worstValue, point.fx());
            best = best == null || point.fx() < best.fx() ? point : best;
        }
    }

    public int size() {
        return inOrder.size();
    }

    public List<Sample> inOrder() {
        return Collections.unmodifiableList(inOrder);
    }

    public Sample latest() {
        return inOrder.get(inOrder.size() - 1);
    }

    /** The first of the lowest finite points. */
    public @Nullable Sample best() {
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
        return at(x) != null;
    }

    public @Nullable Sample at(double x) {
        return byX().get(key(x));
    }

    /** The nearest x of the kind that is searched: a whole number, or any. */
    public double snap(double x) {
        return integer ? Math.rint(x) + 0.0 : x;
    }

    /** This x, if it may be evaluated and has not been. For a whole number, the nearest free one in the same gap. */
    public OptionalDouble vacancy(double x) {
        double nearest = snap(x);
        double chosen = nearest != x && contains(nearest) ? nearest + Math.signum(x - nearest) : nearest;
        return limits.contains(chosen) && !contains(chosen) ? OptionalDouble.of(chosen) : OptionalDouble.empty();
    }

    public OptionalDouble vacancy(OptionalDouble x) {
        return x.isPresent() ? vacancy(x.getAsDouble()) : x;
    }

    /** The nearest sample on that side which passes the test. */
    public @Nullable Sample nearest(Sample from, int direction, Predicate<Sample> wanted) {
        return next(endOfRun(from, direction, wanted.negate()), direction);
    }

    /** The lowest finite sample from one x to another, or {@code incumbent} if none is lower. */
    public Sample lowestWithin(double one, double other, Sample incumbent) {
        Sample lowest = incumbent;
        for (Sample sample : within(one, other)) {
            lowest = sample.isFinite() && sample.fx() < lowest.fx() ? sample : lowest;
        }
        return lowest;
    }

    /** The nearest sample to the left (-1) or right (+1) of {@code from}. */
    public @Nullable Sample next(Sample from, int direction) {
        double x = key(from.x());
        Map.Entry<Double, Sample> entry = direction < 0 ? byX().lowerEntry(x) : byX().higherEntry(x);
        return entry == null ? null : entry.getValue();
    }

    /** The samples to the left (-1) or right (+1) of {@code from}, nearest first. */
    public Collection<Sample> beyond(Sample from, int direction) {
        double x = key(from.x());
        return (direction < 0 ? byX().headMap(x, false).descendingMap() : byX().tailMap(x, false)).values();
    }

    /** The last sample of the unbroken run from {@code from} whose members all pass the test. */
    public Sample endOfRun(Sample from, int direction, Predicate<Sample> belongs) {
        Sample end = from;
        for (Sample next : beyond(from, direction)) {
            if (!belongs.test(next)) {
                break;
            }
            end = next;
        }
        return end;
    }

    public Sample outermost(int direction) {
        return requireNonNull(direction < 0 ? byX().firstEntry() : byX().lastEntry())
                .getValue();
    }

    public Collection<Sample> all() {
        return byX().values();
    }

    public Collection<Sample> within(double one, double other) {
        return byX().subMap(key(Math.min(one, other)), true, key(Math.max(one, other)), true)
                .values();
    }

    /** The widest gap between two samples; of equal ones, the nearest to {@code from}. */
    public Gap widestGap(Sample from, Sample to) {
        Gap widest = new Gap(from, from);
        Sample previous = from;
        for (Sample sample : beyond(from, from.x() < to.x() ? 1 : -1)) {
            if (previous.x() == to.x()) {
                break;
            }
            widest = previous.distanceTo(sample) > widest.width() ? new Gap(previous, sample) : widest;
            previous = sample;
        }
        return widest;
    }

    private NavigableMap<Double, Sample> byX() {
        for (; indexed < inOrder.size(); indexed++) {
            index.put(key(inOrder.get(indexed).x()), inOrder.get(indexed));
        }
        return index;
    }

    /** Adding zero turns -0.0 into 0.0, which a map would otherwise hold apart. */
    private static double key(double x) {
        return x + 0.0;
    }

    /** The lower of the finite samples next to this one. */
    public @Nullable Sample lowerNeighbour(Sample wall) {
        return Stream.of(next(wall, -1), next(wall, 1))
                .filter(sample -> sample != null && sample.isFinite())
                .min(Comparator.comparingDouble(Sample::fx))
                .orElse(null);
    }
}
