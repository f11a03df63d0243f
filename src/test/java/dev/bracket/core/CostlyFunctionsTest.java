package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Absolute tolerances and known points save evaluations, and cost no honesty. */
class CostlyFunctionsTest {
    private static final List<DoubleUnaryOperator> BOWLS =
            List.of(Math::cosh, d -> Math.exp(d) - d, d -> Math.log1p(d * d), d -> -Math.exp(-d * d / 4));
    private static final List<DoubleUnaryOperator> SLOPES =
            List.of(Math::expm1, Math::atan, Math::sinh, d -> d + Math.sin(d) / 2);

    private static OptionsBuilder range() {
        return Options.builder().xmin(0.0).xmax(10.0).refine(true);
    }

    private static Report run(boolean root, DoubleUnaryOperator f, OptionsBuilder options) {
        Search search = root ? Search.forRoot(options.build()) : new Search(Goal.MIN, options.build());
        while (!search.isDone()) {
            search.accept(f.applyAsDouble(search.nextX()));
        }
        return search.report();
    }

    private static List<Point> sweep(DoubleUnaryOperator f) {
        return IntStream.range(0, 10)
                .mapToObj(i -> new Point(9.5 - i, f.applyAsDouble(9.5 - i)))
                .toList();
    }

    private static double[] places() {
        return new SplittableRandom(1).doubles(40, 0.5, 9.5).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0.01, 0, false, 0.85",
        "true, 0.01, 0, false, 0.85",
        "false, 0, 0.001, false, 0.85",
        "true, 0, 0.001, false, 0.85",
        "false, 0, 0, true, 0.55",
        "true, 0, 0, true, 0.55"
    })
    void theySaveEvaluations(boolean root, double xatol, double fatol, boolean known, double most) {
        double cold = 0;
        double helped = 0;
        for (DoubleUnaryOperator shape : root ? SLOPES : BOWLS) {
            for (double place : places()) {
                DoubleUnaryOperator f = x -> shape.applyAsDouble(x - place);
                Report report = run(root, f, range().xatol(xatol).fatol(fatol).known(known ? sweep(f) : null));
                Refined refined = report.refined().orElseThrow();

                assertThat(report.refinedError().orElseThrow())
                        .isBetween(Math.abs(refined.x() - place), xatol > 0 ? xatol : 1);
                assertThat(Math.abs(refined.fx() - f.applyAsDouble(place))).isLessThanOrEqualTo(fatol > 0 ? fatol : 1);
                cold += run(root, f, range()).fncalls();
                helped += report.fncalls();
            }
        }
        assertThat(helped / cold).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0", "0.5, 0", "100, 0", "0, 0.001", "0, 100"})
    void aLooseToleranceLetsNoPoleOrJumpPassAndKeepsTheErrorTrue(double xatol, double fatol) {
        for (double place : places()) {
            OptionsBuilder loose = range().xatol(xatol).fatol(fatol);
            Report steep = run(true, x -> Math.tanh(1000 * (x - place)), loose);

            assertThat(run(true, x -> 1e-6 / (x - place), loose).cause()).contains(Cause.POLE);
            assertThat(run(true, x -> x < place ? -1 : 1, loose).cause()).contains(Cause.JUMP);
            assertThat(run(false, x -> -1 / Math.abs(x - place), loose).cause()).contains(Cause.POLE);
            assertThat(run(false, x -> Math.log(Math.abs(x - place)), loose).cause())
                    .contains(Cause.POLE);
            assertThat(steep.refined().orElseThrow().x())
                    .isCloseTo(place, within(steep.refinedError().orElseThrow()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aToleranceIsFiniteAndNotNegative(double wrong) {
        assertThatThrownBy(() -> range().xatol(wrong).build()).hasMessageStartingWith("xatol is");
        assertThatThrownBy(() -> range().fatol(wrong).build()).hasMessageStartingWith("fatol is");
    }

    @ParameterizedTest
    @CsvSource({"false, LOCAL", "false, BEST", "false, ALL", "true, LOCAL", "true, ALL"})
    void knownPointsAreNeverEvaluatedAndATraceResumesBesideThem(boolean root, Find find) {
        DoubleUnaryOperator f = x -> Math.cos(x) + x / 20;
        OptionsBuilder options = range().find(find).known(sweep(f));
        Report whole = run(root, f, options);

        assertThat(whole.trace()).hasSize(whole.fncalls()).doesNotContainAnyElementsOf(sweep(f));
        assertThat(whole.fncalls()).isLessThan(run(root, f, range().find(find)).fncalls());
        for (int done = 0; done < whole.fncalls(); done++) {
            Search resumed = root ? Search.forRoot(options.build()) : new Search(Goal.MIN, options.build());
            resumed.replay(whole.trace().subList(0, done));
            assertThat(resumed.nextX()).isEqualTo(whole.trace().get(done).x());
        }
    }

    @Test
    void aSearchBeginsFromTheBestKnownPointUnlessItHasStarts() {
        DoubleUnaryOperator f = x -> Math.cos(2 * x) - x / 10;
        Report free = run(false, f, range().refine(false).maxfun(1).known(sweep(f)));
        Report started = run(false, f, range().xa(1.0).known(sweep(f)));

        assertThat(free.fncalls()).isZero();
        assertThat(free.bracket().stream().map(Point::x)).containsExactly(6.5, 7.5, 8.5);
        assertThat(started.refined().orElseThrow().x()).isCloseTo(1.6, within(0.01));
    }

    @Test
    void knownPointsAreCheckedAndThoseOutOfReachIgnored() {
        List<Point> odd =
                List.of(new Point(11, -9), new Point(2.5, 0), new Point(0, Double.NaN), new Point(-0.0, Double.NaN));

        assertThat(range().integer(true).known(odd).build().known()).containsExactly(odd.get(2));
        assertThatThrownBy(() -> range().known(List.of(new Point(2.5, 0), new Point(2.5, 1)))
                        .build())
                .hasMessageContaining("x = 2.5 twice");
        assertThatThrownBy(
                        () -> range().known(List.of(new Point(Double.NaN, 0))).build())
                .hasMessageContaining("known[0].x");
    }
}
