package dev.bracket.core.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the values of f that one search has, both in the order evaluated and sorted by x. The samples inside a hole of f,
 * where the values are mostly rounding error, can be hidden from the sorted view.
 */
public final class Samples {

    /** Up to so many samples, scanning them all is faster than sorting them. An ordinary search has no more. */
    private static final int FEW = 16;

    private final SearchSettings settings;
    /** x and f in turn, in the order evaluated. A solver adds to it without making an object. */
    private double[] values = new double[2 * FEW];

    private int count;

    /** The indices of the visible samples, sorted by x. It is brought up to date only when it is needed. */
    private int[] byX = {};

    private int visible;
    private int indexed;
    private List<SamplePair> holes = List.of();
    private Map<Double, Sample> hidden = Map.of();
    private @Nullable Samples magnitudes;
    private @Nullable Samples signed;
    private int best = -1;
    private double worstValue = Double.NEGATIVE_INFINITY;
    private int finiteCount;

    public Samples(SearchSettings settings) {
        this.settings = settings;
    }

    public SearchSettings settings() {
        return settings;
    }

    public Scales scales() {
        return new Scales(settings);
    }

    /** A view of the same samples with |f| in place of f. It follows later additions. */
    public Samples magnitudes() {
        if (magnitudes == null) {
            Samples view = new Samples(settings);
            inOrder().forEach(sample -> view.add(sample.magnitude()));
            view.signed = this;
            view.holes = holes;
            view.reindex();
            magnitudes = view;
        }
        return magnitudes;
    }

    public void add(Sample sample) {
        add(sample.x(), sample.fx());
    }

    public void add(double x, double fx) {
        values = 2 * count < values.length ? values : Arrays.copyOf(values, 4 * count);
        values[2 * count] = x;
        values[2 * count + 1] = fx;
        rank(count++);
        if (magnitudes != null) {
            magnitudes.add(x, Math.abs(fx));
        }
    }

    /** Hides a hole of f from now on. What lies strictly between the two x is neither seen nor evaluated. */
    public void hide(double from, double to) {
        SamplePair hole = new SamplePair(new Sample(from, Double.NaN), new Sample(to, Double.NaN));
        List<SamplePair> more = Stream.concat(holes.stream(), Stream.of(hole)).toList();
        Stream.of(this, magnitudes, signed).filter(Objects::nonNull).forEach(view -> {
            view.holes = more;
            view.reindex();
        });
    }

    /** Whether x is in a hole. A limit never is, so that a search still knows where it must stop. */
    public boolean isHidden(double x) {
        return !holes.isEmpty()
                && !settings.limits().isLimit(x)
                && holes.stream().anyMatch(hole -> hole.surrounds(x));
    }

    /** The middle of a hole that is within this distance of x, or NaN. */
    public double holeNear(double x, double distance) {
        for (SamplePair hole : holes) {
            if (Math.abs(hole.partWay(0.5) - x) <= distance) {
                return hole.partWay(0.5);
            }
        }
        return Double.NaN;
    }

    public int size() {
        return count;
    }

    /** How many more evaluations {@code maxfun} allows. */
    public int budgetLeft() {
        return settings.maxfun() - (count - settings.known().size());
    }

    /** The evaluations so far. Later ones do not show in this list. */
    public List<Sample> inOrder() {
        return new SampleList(values, count);
    }

    public Sample evaluated(int index) {
        return new Sample(values[2 * index], values[2 * index + 1]);
    }

    /** The first of the lowest finite samples. */
    public @Nullable Sample best() {
        return best < 0 ? null : evaluated(best);
    }

    /** Whether there is nothing to follow: no finite value, or several that are all the same. */
    public boolean isFeatureless() {
        return best < 0 || (finiteCount > 1 && valueRange() == 0);
    }

    /** The difference between the highest and lowest finite values. */
    public double valueRange() {
        return best < 0 ? 0 : worstValue - values[2 * best + 1];
    }

    /** The visible sample at this position in the order of x, counted from 0; null if there is none. */
    public @Nullable Sample get(int position) {
        index();
        return position >= 0 && position < visible ? evaluated(byX[position]) : null;
    }

    /** The position of the nearest sample to the left (-1) or right (+1) of x. It may be just outside the samples. */
    public int beside(double x, int direction) {
        index();
        return search(x, direction);
    }

    private int search(double x, int direction) {
        int below = 0;
        for (int left = visible; left > 0; left >>>= 1) {
            double here = values[2 * byX[below + (left >>> 1)]];
            below += here < x || (here == x && direction > 0) ? left - (left >>> 1) : 0;
        }
        return direction < 0 ? below - 1 : below;
    }

    public @Nullable Sample at(double x) {
        if (count <= FEW) {
            int index = count - 1;
            while (index >= 0 && values[2 * index] != x) {
                index--;
            }
            return index < 0 ? null : evaluated(index);
        }

        Sample next = get(beside(x, -1) + 1);
        return next != null && next.x() == x ? next : hidden.isEmpty() ? null : hidden.get(x + 0.0);
    }

    public boolean contains(double x) {
        return at(x) != null;
    }

    /** The nearest x of the kind that is searched: a whole number, or any. */
    public double snap(double x) {
        return settings.abscissas().snap(x);
    }

    /** This x, if it may be evaluated and has not been. Among whole numbers, the nearest such x in the same gap. */
    public OptionalDouble unvisited(double x) {
        double nearest = snap(x);
        double chosen = nearest != x && contains(nearest) ? nearest + Math.signum(x - nearest) : nearest;
        boolean free = settings.limits().contains(chosen) && !contains(chosen) && !isHidden(chosen);
        return free ? OptionalDouble.of(chosen) : OptionalDouble.empty();
    }

    /** The nearest sample to the left (-1) or right (+1) of {@code from}. */
    public @Nullable Sample next(Sample from, int direction) {
        return nextBeyond(from.x(), direction);
    }

    @Nullable
    Sample nextBeyond(double x, int direction) {
        if (count > FEW || !holes.isEmpty()) {
            return get(beside(x, direction));
        }
        // Which samples lie on that side is as good as random, so this takes an unsigned minimum, which needs no
        // branch.
        long first = Abscissas.rankOf(direction * x) + 1;
        long least = Long.MAX_VALUE;
        int nearest = 0;
        for (int i = 0; i < count; i++) {
            long beyond = Abscissas.rankOf(direction * values[2 * i]) - first + Long.MIN_VALUE;
            nearest = beyond < least ? i : nearest;
            least = Math.min(least, beyond);
        }
        return count > 0 && direction * values[2 * nearest] > direction * x ? evaluated(nearest) : null;
    }

    /** The nearest sample on that side which passes the test. */
    public @Nullable Sample nearest(Sample from, int direction, Predicate<Sample> wanted) {
        return next(endOfRun(from, direction, wanted.negate()), direction);
    }

    /** The next sample past this distance from a place, on one side or, for 0, on either; null unless it is finite. */
    public @Nullable Sample beyond(Sample place, double distance, int direction) {
        if (direction == 0) {
            return place.nearerOf(beyond(place, distance, -1), beyond(place, distance, 1));
        }
        Sample sample = nextBeyond(place.x() + direction * distance, direction);
        return sample != null && sample.isFinite() ? sample : null;
    }

    /** Goes from a sample in that direction for as long as the samples pass the test, and gives the last one reached. */
    public Sample endOfRun(Sample from, int direction, Predicate<Sample> belongs) {
        Sample end = from;
        int position = beside(from.x(), direction);
        for (Sample next = get(position); next != null && belongs.test(next); next = get(position)) {
            end = next;
            position += direction;
        }
        return end;
    }

    public Sample outermost(int direction) {
        return requireNonNull(get(beside(direction * Double.POSITIVE_INFINITY, -direction)));
    }

    /** The samples from one x to another, both included, in that order. */
    public List<Sample> within(double from, double to) {
        int direction = from <= to ? 1 : -1;
        List<Sample> row = new ArrayList<>();
        for (int i = beside(from, -direction) + direction, end = beside(to, direction); i != end; i += direction) {
            row.add(requireNonNull(get(i)));
        }
        return row;
    }

    /**
     * All visible samples, in the direction from the first start to the second. So a mirrored problem gets a mirrored
     * search.
     */
    public List<Sample> all() {
        double end = settings.starts().direction() * Double.POSITIVE_INFINITY;
        return within(-end, end);
    }

    private void rank(int index) {
        double fx = values[2 * index + 1];
        if (Double.isFinite(fx) && !isHidden(values[2 * index])) {
            finiteCount++;
            worstValue = fx > worstValue ? fx : worstValue;
            best = best < 0 || fx < values[2 * best + 1] ? index : best;
        }
    }

    private void reindex() {
        best = -1;
        worstValue = Double.NEGATIVE_INFINITY;
        finiteCount = 0;
        indexed = 0;
        visible = 0;
        hidden = new HashMap<>();
        IntStream.range(0, count).forEach(this::rank);
    }

    private void index() {
        for (; indexed < count; indexed++) {
            Sample sample = evaluated(indexed);
            if (isHidden(sample.x())) {
                hidden.put(sample.x() + 0.0, sample);
            } else {
                byX = visible < byX.length ? byX : Arrays.copyOf(byX, values.length / 2);
                int position = search(sample.x(), 1);
                System.arraycopy(byX, position, byX, position + 1, visible++ - position);
                byX[position] = indexed;
            }
        }
    }
}
