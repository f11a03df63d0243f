package dev.bracket.core.range;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.NoiseTest;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples a range: a jittered grid first, then within each gap that matters until its {@link Forecast} is settled. */
public final class Sampler {
    private static final int FIRST_SAMPLE = 33;

    /** A kink, a jump, a pole or an edge is never settled, and is followed down to this share of the range. */
    private static final double FINEST = 0x1p-13;

    /** Off centre, like the grid, so that a periodic f cannot show the same value at every sample. */
    private static final double CUT = 0.47;

    /** Whether a gap in which f stays between these values is worth a closer look. */
    public interface Interest {
        boolean in(double lowest, double highest);
    }

    private final Samples samples;
    private final Axis axis;
    private final Interest interest;
    private final Deque<Double> planned = new ArrayDeque<>();
    private final int gridSize;
    private final boolean exhaustive;
    private int gridIndex;
    private final Deque<Sample> toCheck = new ArrayDeque<>();

    /** The samples that this class chose, by x. Others may lie too close together to fit a curve through. */
    private final List<Sample> nodes = new ArrayList<>();

    private @Nullable NoiseTest noiseTest;
    private int nextNoiseTest;
    private double noise;
    private boolean stepped;

    public Sampler(Plan plan, Samples samples, Interest interest) {
        this.samples = samples;
        this.axis = new Axis(plan.limits());
        this.interest = interest;
        int size = plan.scan() > 0 ? plan.scan() : FIRST_SAMPLE;
        double width = plan.limits().max() - plan.limits().min();
        exhaustive = plan.integer() && width < 2 * size;
        gridSize = exhaustive ? (int) width + 1 : size;
        planned.addAll(List.of(plan.limits().min(), plan.limits().max()));
        planned.addAll(plan.starts().given());
    }

    public OptionalDouble next() {
        while (true) {
            OptionalDouble x = takePlanned();
            x = x.isPresent() ? x : testForNoise();
            if (x.isPresent() || !planSplit()) {
                return x;
            }
        }
    }

    /** How much the values scatter, or 0. */
    public double noise() {
        return noise;
    }

    /**
     * The dips that are deeper than the noise, each as its lowest node between that node's neighbours.
     *
     * @param height what is to be low, as a function of f
     */
    public List<Trio> dips(DoubleUnaryOperator height) {
        return Dips.among(nodes, height, 4 * noise);
    }

    /** Whether a gap beside this node could hold a value of interest. */
    public boolean isPromising(Sample node) {
        int index = indexOf(node);
        return IntStream.of(index - 1, index)
                .filter(gap -> gap >= 0 && gap + 1 < nodes.size())
                .mapToObj(this::forecast)
                .anyMatch(forecast -> interest.in(forecast.lowest(), forecast.highest()));
    }

    private OptionalDouble takePlanned() {
        for (; !planned.isEmpty() || planGridPoint(); planned.remove()) {
            double x = samples.snap(planned.element());
            Sample sample = samples.at(x);
            if (sample == null) {
                return OptionalDouble.of(x);
            }
            int index = indexOf(sample);
            if (index < 0) {
                nodes.add(-index - 1, sample);
            }
        }
        return OptionalDouble.empty();
    }

    /** Multiples of the golden ratio give a jitter with no period, and the same one every time. */
    private boolean planGridPoint() {
        if (gridIndex >= gridSize - 2) {
            return false;
        }
        gridIndex++;
        double position = (gridIndex + 0.5 * (gridIndex * Line.PHI % 1 - 0.5)) / (gridSize - 1);
        planned.add(exhaustive ? axis.limits().min() + gridIndex : axis.evenX(position));
        if (!exhaustive && axis.isLogarithmic()) {
            planned.add(axis.x(position));
        }
        return true;
    }

    private OptionalDouble testForNoise() {
        NoiseTest.Finding finding = noiseTest == null ? NoiseTest.Finding.CLEAN : noiseTest.run(samples);
        noise = Math.max(noise, finding.scatter());
        stepped |= noiseTest != null && noiseTest.showsTread(samples);
        noiseTest = finding.wanted().isPresent() ? noiseTest : null;
        return finding.wanted();
    }

    /** Each gap is judged again when its turn comes, since splitting a neighbour often settles it. */
    private boolean planSplit() {
        if (toCheck.isEmpty()) {
            IntStream.range(0, nodes.size() - 1)
                    .filter(gap -> split(gap).isPresent())
                    .boxed()
                    .sorted(Comparator.comparingDouble(gap -> -share(gap)))
                    .forEach(gap -> toCheck.add(nodes.get(gap)));
        }
        if (toCheck.isEmpty()) {
            return false;
        }
        int gap = indexOf(toCheck.remove());
        split(gap).ifPresent(x -> {
            planned.add(x);
            suspectNoise(nodes.get(gap), nodes.get(gap + 1));
        });
        return true;
    }

    /** Noise would never settle, so it is tested for at the first split, and whenever the nodes have grown by half. */
    private void suspectNoise(Sample left, Sample right) {
        if (nodes.size() >= nextNoiseTest && left.isFinite() && right.isFinite()) {
            nextNoiseTest = nodes.size() * 3 / 2;
            noiseTest = new NoiseTest(left, left.distanceTo(right) / 4096, Math.abs(right.fx() - left.fx()) / 1024);
        }
    }

    private OptionalDouble split(int gap) {
        Sample left = nodes.get(gap);
        Sample right = nodes.get(gap + 1);
        double x = samples.snap(axis.x(Line.partWay(axis.position(left.x()), axis.position(right.x()), CUT)));
        if (!(share(gap) > FINEST)
                || !Line.isBetween(x, left.x(), right.x())
                || !(left.isFinite() || right.isFinite())) {
            return OptionalDouble.empty();
        }
        Forecast forecast = forecast(gap);
        return !forecast.settled() && interest.in(forecast.lowest(), forecast.highest())
                ? OptionalDouble.of(x)
                : OptionalDouble.empty();
    }

    private Forecast forecast(int gap) {
        if (!nodes.get(gap).isFinite() || !nodes.get(gap + 1).isFinite()) {
            return Forecast.UNKNOWN;
        }
        int from = gap;
        int to = gap + 1;
        while (from > Math.max(0, gap - Forecast.STENCIL) && nodes.get(from - 1).isFinite()) {
            from--;
        }
        while (to < Math.min(nodes.size() - 1, gap + Forecast.STENCIL)
                && nodes.get(to + 1).isFinite()) {
            to++;
        }
        List<Sample> run = nodes.subList(from, to + 1).stream()
                .map(node -> new Sample(axis.position(node.x()), node.fx()))
                .toList();
        return Forecast.of(run, gap - from, 4 * noise, stepped);
    }

    private double share(int gap) {
        return axis.share(nodes.get(gap).x(), nodes.get(gap + 1).x());
    }

    private int indexOf(Sample sample) {
        return Collections.binarySearch(nodes, sample, Comparator.comparingDouble(node -> node.x() + 0.0));
    }
}
