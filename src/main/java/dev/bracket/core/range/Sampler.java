package dev.bracket.core.range;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.DomainEdge;
import dev.bracket.core.auto.SeedPoints;
import dev.bracket.core.diagnosis.NoiseDetector;
import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Samples a range adaptively. It begins with a jittered grid, and adds the points of a local search wherever the grid
 * shows no variation. Then it splits each gap of interest until its {@link GapEstimate} is settled.
 */
public final class Sampler {
    /** Sampling never settles a corner, a jump, a pole or an edge, so it stops at this share of the range. */
    private static final double FINEST = 0x1p-13;

    private static final int FIRST_SAMPLE = 33;

    /** Whether a gap in which f stays between these values is worth a closer look. */
    public interface Interest {
        boolean in(double lowest, double highest, boolean settled);
    }

    private final Samples samples;
    private final Axis axis;
    private final Interest interest;
    private final PrimitiveIterator.OfDouble grid;
    private final PrimitiveIterator.OfDouble exploring;
    private final Deque<Sample> toCheck = new ArrayDeque<>();

    /** The samples that this class chose, by x. Other samples may lie too close together to fit a curve through. */
    private final List<Sample> nodes = new ArrayList<>();

    private int holesChecked;
    private int nextNoiseTest;
    private double noise;
    private boolean stepped;

    /** {@code local} are the starts that a local search would have. */
    public Sampler(Samples samples, Limits range, Starts local, Interest interest) {
        SearchSettings settings = samples.settings();
        this.samples = samples;
        this.axis = new Axis(range);
        this.interest = interest;
        DoubleStream given = DoubleStream.of(range.min(), range.max(), local.first(), local.second());
        grid = DoubleStream.concat(given, inside(settings.scan() > 0 ? settings.scan() : FIRST_SAMPLE))
                .iterator();
        exploring = SeedPoints.exploring(local, range).points().iterator();
    }

    /** The known points that are far enough apart, and those points of a grid that have no known point close by. */
    private DoubleStream inside(int size) {
        NavigableSet<Double> known = new TreeSet<>();
        for (Sample sample : samples.settings().known()) {
            if (known.isEmpty() || axis.share(known.last(), sample.x()) > FINEST) {
                known.add(sample.x());
            }
        }
        DoublePredicate needed = x -> Stream.of(known.floor(x), known.ceiling(x))
                .noneMatch(near -> near != null && axis.share(Math.min(near, x), Math.max(near, x)) < 0.5 / size);
        return DoubleStream.concat(
                known.stream().mapToDouble(x -> x),
                samples.settings()
                        .abscissas()
                        .allOr(axis.limits(), 2 * size, axis.grid(size).filter(needed)));
    }

    /**
     * The number of samples at which sampling first pauses for refinement, so that a search that is capped has some
     * answers.
     */
    public int halfBudget() {
        SearchSettings settings = samples.settings();
        return settings.known().size() + Math.max(settings.maxfun() / 2, settings.scan());
    }

    /** Samples until there are {@code most} samples or no more are needed. Gives true in the second case. */
    public Step<Boolean> sample(int most) {
        return Step.runAll(() -> samples.size() < most ? nextTask() : null, () -> Step.done(samples.size() < most));
    }

    /** How much the values scatter, or 0. */
    public double noise() {
        return noise;
    }

    /** The dips among the nodes that are deeper than the noise, lowest first. {@code view} has either f or |f|. */
    public List<SampleTriple> dips(Samples view) {
        List<Sample> row =
                nodes.stream().map(node -> requireNonNull(view.at(node.x()))).toList();
        return SampledMinima.among(row, noise).stream()
                .sorted(Comparator.comparingDouble(dip -> dip.b().fx()))
                .toList();
    }

    /** Whether a gap of this dip could hold a value of interest. One that is still not settled could hold any. */
    public boolean isPromising(SampleTriple dip) {
        return IntStream.range(indexOf(dip.a().x()), indexOf(dip.c().x())).anyMatch(gap -> {
            GapEstimate estimate = estimate(gap);
            return interest.in(estimate.lowest(), estimate.highest(), true) || (!estimate.settled() && isFinest(gap));
        });
    }

    private @Nullable Step<?> nextTask() {
        if (grid.hasNext()) {
            return take(grid.nextDouble());
        }
        if (holesChecked < nodes.size() - 2 && exploring.hasNext()) {
            return stepOver(++holesChecked);
        }
        if (exploring.hasNext()) {
            double x = exploring.nextDouble();
            return isBlank(x) ? take(x) : Step.done(x);
        }
        if (toCheck.isEmpty()) {
            IntStream.range(0, nodes.size() - 1)
                    .filter(gap -> split(gap).isPresent())
                    .boxed()
                    .sorted(Comparator.comparingDouble(gap -> -share(gap)))
                    .forEach(gap -> toCheck.add(nodes.get(gap)));
        }
        if (toCheck.isEmpty()) {
            return null;
        }
        // Each gap is judged again when its turn comes, since splitting a neighbour often settles it.
        int gap = indexOf(toCheck.remove().x());

        OptionalDouble x = split(gap);
        return x.isPresent()
                ? take(x.getAsDouble())
                        .then(taken -> taken
                                ? testForNoise(new SamplePair(nodes.get(gap + 1), nodes.get(gap + 2)))
                                : Step.done(false))
                : Step.done(x);
    }

    private Step<Boolean> take(double wanted) {
        double x = samples.snap(wanted);
        int index = indexOf(x);
        if (index >= 0 || samples.isHidden(x)) {
            return Step.done(false);
        }
        if (samples.contains(x)) {
            nodes.add(-index - 1, requireNonNull(samples.at(x)));
            return Step.done(true);
        }
        return Step.evaluate(x, () -> take(x));
    }

    /** A node at which f is 0/0 is no edge, and is left out. */
    private Step<Boolean> stepOver(int index) {
        Sample node = nodes.get(index);
        if (!Double.isNaN(node.fx())
                || !nodes.get(index - 1).isFinite()
                || !nodes.get(index + 1).isFinite()) {
            return Step.done(false);
        }
        return new DomainEdge(new SamplePair(nodes.get(index - 1), node), samples)
                .stepOver()
                .map(hole -> hole && nodes.remove(node));
    }

    /** Whether the nodes on both sides of x are the same, or both not finite. */
    private boolean isBlank(double x) {
        int right = -indexOf(samples.snap(x)) - 1;
        if (right <= 0 || right == nodes.size()) {
            return false;
        }
        Sample a = nodes.get(right - 1);
        Sample b = nodes.get(right);
        return a.fx() == b.fx() || !(a.isFinite() || b.isFinite());
    }

    /**
     * A noisy gap would never settle. So noise is tested for at the first split, and whenever the nodes have grown by
     * half.
     */
    private Step<Boolean> testForNoise(SamplePair gap) {
        if (nodes.size() < nextNoiseTest || !gap.from().isFinite() || !gap.to().isFinite()) {
            return Step.done(false);
        }
        nextNoiseTest = nodes.size() * 3 / 2;
        NoiseDetector detector = new NoiseDetector(samples);
        return detector.inGap(gap).map(amplitude -> {
            noise = Math.max(noise, amplitude);
            stepped |= detector.isStepped(gap);
            return true;
        });
    }

    private OptionalDouble split(int gap) {
        Sample left = nodes.get(gap);
        Sample right = nodes.get(gap + 1);
        double x = samples.snap(
                axis.x(Abscissas.partWay(axis.position(left.x()), axis.position(right.x()), Abscissas.OFF_CENTRE)));
        if (isFinest(gap)
                || !Abscissas.isBetween(x, left.x(), right.x())
                || !(left.isFinite() || right.isFinite())
                || samples.isHidden(x)) {
            return OptionalDouble.empty();
        }
        GapEstimate estimate = estimate(gap);
        return !estimate.settled() && interest.in(estimate.lowest(), estimate.highest(), false)
                ? OptionalDouble.of(x)
                : OptionalDouble.empty();
    }

    private GapEstimate estimate(int gap) {
        if (!nodes.get(gap).isFinite() || !nodes.get(gap + 1).isFinite()) {
            return GapEstimate.UNKNOWN;
        }
        int from = gap;
        int to = gap + 1;
        while (from > Math.max(0, gap - GapEstimate.STENCIL)
                && nodes.get(from - 1).isFinite()) {
            from--;
        }
        while (to < Math.min(nodes.size() - 1, gap + GapEstimate.STENCIL)
                && nodes.get(to + 1).isFinite()) {
            to++;
        }
        Sample[] run = new Sample[to - from + 1];
        for (int i = from; i <= to; i++) {
            run[i - from] =
                    new Sample(axis.position(nodes.get(i).x()), nodes.get(i).fx());
        }
        return GapEstimate.of(run, gap - from, noise, stepped);
    }

    private boolean isFinest(int gap) {
        return !(share(gap) > FINEST);
    }

    private double share(int gap) {
        return axis.share(nodes.get(gap).x(), nodes.get(gap + 1).x());
    }

    private int indexOf(double x) {
        return Collections.binarySearch(nodes, new Sample(x, 0), Comparator.comparingDouble(node -> node.x() + 0.0));
    }
}
