package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000);

    /** Functions of x and of a place c, with the verdict that each must get from the starts -1 and 20. */
    static Stream<Arguments> kinds() {
        return Stream.of(
                kind("simple", (x, c) -> Math.expm1((x - c) / 3), "bracketed"),
                kind("multiple", (x, c) -> Math.pow(x - c, 7) * (2 + Math.sin(x)), "bracketed"),
                kind("steep", (x, c) -> Math.atan(1e6 * (x - c)), "bracketed"),
                kind("vertical", (x, c) -> Math.cbrt(x - c), "bracketed"),
                kind("at an edge", (x, c) -> Math.sqrt(x - c), "bracketed"),
                kind("two close together", (x, c) -> (x - c) * (x - c - 1e-7), "bracketed"),
                kind("double", (x, c) -> Math.pow(Math.sinh((x - c) / 9), 2), "touching"),
                kind("a corner", (x, c) -> Math.abs(Math.expm1((x - c) / 9)), "touching"),
                kind("a pole", (x, c) -> 1 / (x - c), "discontinuity: pole"),
                kind(
                        "a weak pole",
                        (x, c) -> Math.signum(x - c) * Math.log(2 + 1 / Math.abs(x - c)),
                        "discontinuity: pole"),
                kind("a vertical pole", (x, c) -> 1 / Math.cbrt(x - c), "discontinuity: pole"),
                kind("a jump", (x, c) -> x - c + (x < c ? -1 : 0.01), "discontinuity: jump"),
                kind("a hole", (x, c) -> Math.abs(x - c) < 0.05 ? Double.NaN : x - c, "non-finite"),
                kind("a near miss", (x, c) -> Math.pow(x - c, 2) + 1e-12, "no-root"),
                kind("underflow", (x, c) -> Math.exp(-c * x), "no-root"),
                kind("cancellation", (x, c) -> 1 - Math.tanh(x - c), "no-root"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("kinds")
    void noRootIsFalseAndNoneIsMissed(String name, DoubleBinaryOperator f, String verdict) {
        new SplittableRandom(1).doubles(SEEDS / 40, 0.1, 10).forEach(c -> {
            Report report = Brackets.root(
                    x -> f.applyAsDouble(x, c),
                    Options.builder().xa(-1.0).xb(20.0).refine(true).build());

            assertThat(report.status()
                            + report.cause().map(cause -> ": " + cause).orElse(""))
                    .as("c = %s", c)
                    .isEqualTo(verdict);
            if (report.converged()) {
                double x = report.refined().orElseThrow().x();
                double nearest = name.startsWith("two") && x > c + 5e-8 ? c + 1e-7 : c;
                assertThat(x).isCloseTo(nearest, within(1e-13));
                assertThat(report.refinedError().orElseThrow()).isBetween(Math.abs(x - nearest) - Math.ulp(x), 1e-8);
            } else {
                assertThat(report.refined()).isEmpty();
            }
        });
    }

    @Test
    void everySearchEndsInsideItsLimitsAndEveryBracketIsOne() {
        int brackets = 0;
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Generated problem = seed % 5 == 0 ? Generated.hostile(seed).between(Find.ALL) : Generated.hostile(seed);
            double level = problem.f().applyAsDouble(problem.centre() + 1.5 * problem.scale()) * (seed % 3 - 1);
            Report report = Brackets.root(
                    x -> problem.f().applyAsDouble(x) - level,
                    problem.options().growLimit(null).build());

            Generated.assertOrderly(problem, report.trace());
            assertThat(report.message()).endsWith(".");
            assertThat(report.status().startsWith("max")
                            && problem.shape() != Generated.Shape.NOISE
                            && problem.shape() != Generated.Shape.WAVES)
                    .as("%s", problem)
                    .isFalse();
            if (report.status().equals("bracketed")) {
                assertThat(report.trace()).containsAll(report.bracket());
                assertThat(Math.signum(report.bracket().get(0).fx())
                                * report.bracket().get(1).fx())
                        .as("%s", problem)
                        .isFinite()
                        .isLessThanOrEqualTo(0);
                brackets++;
            }
        }
        assertThat(brackets).isGreaterThan(SEEDS / 40);
    }

    @Test
    void allRootsOfAWavyFunctionAreListed() {
        for (int seed = 0; seed < 30; seed++) {
            Landscapes hill = Landscapes.hill(seed);

            assertThat(Brackets.root(hill.f(), hill.range(Find.ALL).build()).all())
                    .as("seed %d", seed)
                    .zipSatisfy(
                            hill.changesOfSign(),
                            (root, x) -> assertThat(root.x()).isBetween(x, x + hill.step()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-8, 1e-7, 1e-5, 1e-3})
    void noiseIsNoJumpAndTheErrorCoversIt(double size) {
        Options options = Options.builder().refine(true).build();
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            double c = new SplittableRandom(seed).nextDouble(10);
            Report report = Brackets.root(x -> Math.expm1((x - c) / 3) + size * noiseAt(x), options);

            assertThat(report.converged()).as("c = %s", c).isTrue();
            double error = report.refinedError().orElseThrow();
            assertThat(error).isLessThan(1000 * size);
            boolean named = report.warnings().stream()
                    .anyMatch(warning -> warning.code().equals("noisy"));
            covered += named && Math.abs(report.refined().orElseThrow().x() - c) <= error ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(97);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-8, 1e-7, 1e-5, 1e-3})
    void noiseHidesNoRootAndNoJump(double size) {
        Options all = Options.builder().xmin(0.5).xmax(10.0).find(Find.ALL).build();
        new SplittableRandom(1).doubles(20, 2.9, 3.1).forEach(c -> {
            Report waves = Brackets.root(x -> Math.sin(c * x) + size * noiseAt(x), all);
            Report step = Brackets.root(x -> x - c + (x < c ? -0.1 : 0.1) + size * noiseAt(x), all);

            assertThat(waves.all().stream()
                            .mapToDouble(root -> root.x() * c / Math.PI)
                            .toArray())
                    .as("c = %s", c)
                    .containsExactly(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, within(10 * size));
            assertThat(step.cause()).as("c = %s", c).contains(Cause.JUMP);
        });
    }

    static Stream<Arguments> rounded() {
        return Stream.of(
                Arguments.of("a touching root", (DoubleBinaryOperator) (x, c) -> 1 - Math.cos((x - c) / 9), 1e-5),
                Arguments.of(
                        "a triple root, expanded",
                        (DoubleBinaryOperator) (x, c) -> ((x - 3 * c) * x + 3 * c * c) * x - c * c * c,
                        2e-2),
                Arguments.of(
                        "a large offset in f", (DoubleBinaryOperator) (x, c) -> 0.37 * (x + 1e4 - (c + 1e4)), 1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rounded")
    void theErrorHoldsARootThatRoundingHasMoved(String name, DoubleBinaryOperator f, double mostError) {
        new SplittableRandom(1).doubles(40, 0.1, 10).forEach(c -> {
            Report report = Brackets.root(
                    x -> f.applyAsDouble(x, c),
                    Options.builder().xa(11.0).refine(true).build());

            assertThat(report.refinedError().orElseThrow())
                    .as("c = %s", c)
                    .isBetween(Math.abs(report.refined().orElseThrow().x() - c), mostError);
        });
    }

    @Test
    void aGuessThatLeadsToAFarRootStillGetsTheNearOne() {
        new SplittableRandom(1).doubles(40, 2, 6).forEach(far -> {
            Report report = Brackets.root(
                    x -> x + far - Math.exp(10 * x - 4),
                    Options.builder().xa(0.1).refine(true).build());

            assertThat(report.refined().orElseThrow().x()).isBetween(0.4, 0.6);
        });
    }

    @Test
    void theRoundingAtAMultiplePoleIsNoRoot() {
        Options options = Options.builder().xa(-1.0).xb(20.0).refine(true).build();
        new SplittableRandom(1).doubles(SEEDS / 40, 0.1, 10).forEach(c -> {
            Report report = Brackets.root(x -> 1 / (x * x * x - 3 * c * x * x + 3 * c * c * x - c * c * c), options);

            assertThat(report.status()).as("c = %s", c).isEqualTo("discontinuity");
        });
    }

    private static double noiseAt(double x) {
        return new SplittableRandom(Double.doubleToLongBits(x)).nextGaussian();
    }

    @Test
    void neighbouringWholeNumbersCanEachBeginAChangeOfSign() {
        Options options = Options.builder()
                .xmin(0.0)
                .xmax(6.0)
                .integer(true)
                .find(Find.ALL)
                .build();

        assertThat(Brackets.root(x -> x == 3 ? -5 : 1, options).all())
                .extracting(Located::x)
                .containsExactly(2.0, 4.0);
    }

    @Test
    void optionsThatRootsDoNotUseAreRefused() {
        for (OptionsBuilder options : List.of(
                Options.builder().method(Method.PARABOLIC),
                Options.builder().growLimit(5.0),
                Options.builder().xmin(0.0).xmax(1.0).find(Find.BEST))) {
            assertThatThrownBy(() -> Search.forRoot(options.build())).isInstanceOf(InvalidInputException.class);
        }
    }

    private static Arguments kind(String name, DoubleBinaryOperator f, String verdict) {
        return Arguments.of(name, f, verdict);
    }
}
