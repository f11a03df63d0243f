package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option find, and whole numbers. */
class RangeTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theBestMinimumIsFoundAndAllAreListed(boolean hill) {
        int right = 0;
        int minima = 0;
        int listed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Landscapes land = hill ? Landscapes.hill(seed) : Landscapes.shekel(seed);
            List<Point> truth = land.minima();
            double best = Brackets.min(land.f(), land.range(Find.BEST).build())
                    .refined()
                    .orElseThrow()
                    .fx();
            List<Located> all =
                    Brackets.min(land.f(), land.range(Find.ALL).build()).optima();

            assertThat(all)
                    .as("seed %d", seed)
                    .allMatch(found -> truth.stream().anyMatch(real -> Math.abs(real.x() - found.x()) <= land.step()));
            right += truth.stream().allMatch(real -> best <= real.fx() + 1e-9) ? 1 : 0;
            minima += truth.size();
            listed += all.size();
        }
        assertThat(right).isGreaterThanOrEqualTo(99);
        assertThat(listed).isBetween((int) Math.ceil(0.99 * minima), minima);
    }

    static Stream<Arguments> awkward() {
        double pi = Math.PI;
        double[] troughs = {0, 1.5 * pi, 3.5 * pi, 5.5 * pi};
        DoubleUnaryOperator noise = x -> 0.01 * new SplittableRandom(Double.doubleToLongBits(x)).nextDouble();
        return Stream.of(
                lists("noise", x -> Math.sin(x) + noise.applyAsDouble(x), 0, 20, troughs),
                lists(
                        "NaN regions",
                        x -> Math.cos(x / 2) < -0.5 ? Double.NaN : Math.sin(3 * x),
                        0,
                        20,
                        0,
                        pi / 2,
                        7 * pi / 6,
                        19 * pi / 6,
                        23 * pi / 6,
                        27 * pi / 6,
                        31 * pi / 6),
                lists("plateaus", x -> Math.max(-0.5, Math.sin(x)), 0, 20, troughs),
                lists("rounded values", x -> Math.rint(1000 * Math.sin(x)), 0, 20, troughs),
                lists("kinks", x -> Math.abs(Math.sin(x)), 1, 20, 1, pi, 2 * pi, 3 * pi, 4 * pi, 5 * pi, 6 * pi),
                lists(
                        "decades",
                        x -> Math.cos(Math.log(x)),
                        1e-12,
                        1e3,
                        1e-12,
                        Math.exp(-7 * pi),
                        Math.exp(-5 * pi),
                        Math.exp(-3 * pi),
                        Math.exp(-pi),
                        Math.exp(pi),
                        1e3),
                lists("a well of 1% of the range", x -> -Math.exp(-Math.pow((x - 6.1) / 0.05, 2)), 0, 10, 6.1),
                lists("a well decades below the range", x -> -x * Math.exp(-1e9 * x), 0, 10, 1e-9),
                lists("a small domain", x -> -Math.sqrt(1 - x * x), -100, 150, 0),
                lists("a hole", x -> (Math.cos(x) - 1) / (x * x), -1, 2, 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkward")
    void allCopesWith(String name, DoubleUnaryOperator f, Options options, List<Double> minima) {
        Result result = Brackets.min(f, options);

        assertThat(result.optima())
                .as(result.message())
                .zipSatisfy(
                        minima,
                        (found, x) ->
                                assertThat(found.x()).isCloseTo(x, within(Math.min(found.error() + Math.ulp(x), 1.1))));
        assertThat(result.message()).contains("could have been missed");
        assertThat(result.fncalls()).isLessThan(300);
    }

    @Test
    void aSpentBudgetLeavesWhatWasFound() {
        Result result = Brackets.min(
                x -> x * x + Math.sin(53 * x), range(-2, 2).maxfun(200).build());

        assertThat(result.status()).isEqualTo(Status.MAXFUN);
        assertThat(result.optima())
                .hasSizeGreaterThan(5)
                .allSatisfy(found -> assertThat(2 * found.x() + 53 * Math.cos(53 * found.x()))
                        .isCloseTo(0, within(1e-3)));
    }

    @Test
    void everySearchOfARangeEndsInsideItsLimitsOnItsBestPoint() {
        for (int seed = 0; seed < SEEDS / 8; seed++) {
            Generated problem = Generated.hostile(seed).between(seed % 2 == 0 ? Find.BEST : Find.ALL);
            Result result = problem.minimise();

            Generated.assertOrderly(problem, result.trace());
            assertThat(result.message()).endsWith(".");
            assertThat(result.status() == Status.MAXFUN
                            && problem.shape() != Generated.Shape.WAVES
                            && problem.shape() != Generated.Shape.NOISE)
                    .as("%s", problem)
                    .isFalse();
            assertThat(result.refined().map(Refined::fx))
                    .as("%s", problem)
                    .isEqualTo(result.best()
                            .map(Point::fx)
                            .filter(fx -> result.status().converged()));
        }
    }

    @Test
    void wholeNumbersAreEvaluatedOnceAndTheBestIsExact() {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Family.Member problem = (seed % 2 == 0 ? Family.SMOOTH : Family.KINKED).member(seed);
            OptionsBuilder options =
                    Options.builder().integer(true).refine(true).xa(Math.rint(problem.options().xa));
            if (seed % 3 == 0) {
                options.xa(null)
                        .xmin(problem.centre() - 700.5)
                        .xmax(problem.centre() + 90.2)
                        .find(Find.BEST);
            }
            Result result = Brackets.min(problem.f(), options.build());

            assertThat(result.trace().stream().map(Point::x))
                    .as("%s", problem)
                    .doesNotHaveDuplicates()
                    .allMatch(x -> x == Math.rint(x));
            assertThat(result.refined().orElseThrow().fx())
                    .as("%s", problem)
                    .isEqualTo(Math.min(
                            problem.f().applyAsDouble(Math.floor(problem.centre())),
                            problem.f().applyAsDouble(Math.ceil(problem.centre()))));
        }
    }

    private static Arguments lists(String name, DoubleUnaryOperator f, double xmin, double xmax, double... minima) {
        return Arguments.of(
                name,
                f,
                range(xmin, xmax).build(),
                DoubleStream.of(minima).boxed().toList());
    }

    private static OptionsBuilder range(double xmin, double xmax) {
        return Options.builder().xmin(xmin).xmax(xmax).find(Find.ALL);
    }
}
