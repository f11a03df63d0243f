package dev.bracket.core;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BracketFinder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One search, of the small-request function or of a bare parabola, whose cost is nearly nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
public class CoreBenchmark {
    private final double[] centres =
            new SplittableRandom(1).doubles(1024, -1000, 1000).toArray();
    private final BracketFinder finder = new BracketFinder(Options.DEFAULT_GROW_LIMIT, 1000);
    private int index;

    @Param({"true", "false"})
    public boolean withSine;

    @Benchmark
    public double ours() {
        double centre = nextCentre();
        return Brackets.min(x -> f(x, centre), Options.defaults())
                .bracket()
                .orElseThrow()
                .b()
                .x();
    }

    @Benchmark
    public double commonsMath() {
        double centre = nextCentre();
        UnivariateFunction f = x -> f(x, centre);
        finder.search(f, GoalType.MINIMIZE, 0, 1);
        return finder.getMid();
    }

    private double f(double x, double centre) {
        return (x - centre) * (x - centre) + (withSine ? Math.sin(x) : 0);
    }

    private double nextCentre() {
        index = (index + 1) % centres.length;
        return centres[index];
    }
}
