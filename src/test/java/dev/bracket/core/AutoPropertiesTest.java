package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.core.model.Abscissas;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What method auto adds, checked on seeded random problems. */
class AutoPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000);

    @Test
    void everyStrictlyUnimodalFunctionConvergesOnItsOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            Result result = problem.minimise();
            double optimum = result.options().settings().limits().clamp(problem.centre());
            if (optimum == problem.centre()) {
                assertThat(result.status()).as("%s", problem).isEqualTo(Status.BRACKETED);
                Triple bracket = result.bracket().orElseThrow();
                assertThat(optimum)
                        .as("%s", problem)
                        .isBetween(bracket.a().x(), bracket.c().x());
            } else {
                assertThat(result.status()).as("%s", problem).isEqualTo(Status.BOUNDARY);
                assertThat(result.best().orElseThrow().x()).as("%s", problem).isEqualTo(optimum);
            }
        }
    }

    @Test
    void refinementReachesTheOptimumToItsTolerance() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            problem.options().refine(true);
            Result result = problem.minimise();
            double optimum = result.options().settings().limits().clamp(problem.centre());
            Refined refined = result.refined().orElseThrow();
            assertThat(refined.converged()).as("%s", problem).isTrue();
            assertThat(refined.x())
                    .as("%s", problem)
                    .isCloseTo(optimum, within(4e-8 * Math.abs(optimum) + 1e-8 * problem.scale()));
        }
    }

    @Test
    void itEvaluatesWhatParabolicWouldWhileThatIsInformative() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            problem.options().xmin(null).xmax(null);
            Result auto = problem.minimise();
            problem.options().method(Method.PARABOLIC);
            Result parabolic = problem.minimise();
            if (parabolic.fncalls() <= 30
                    && parabolic.bracket().filter(bracket -> !bracket.hasTie()).isPresent()) {
                assertThat(auto.trace()).as("%s", problem).isEqualTo(parabolic.trace());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS * 9 / 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void theScaleOfFDoesNotChangeTheOutcome(double factor) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            double unit = problem.f().applyAsDouble(problem.centre() + problem.scale());
            DoubleUnaryOperator f = x -> problem.f().applyAsDouble(x) / unit;
            Options options = problem.options().build();
            assertThat(Brackets.min(x -> factor * f.applyAsDouble(x), options).status())
                    .as("%s", problem)
                    .isEqualTo(Brackets.min(f, options).status());
        }
    }

    @Test
    void aFunctionThatImprovesUpToAnEdgeIsNeverBracketed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            Options options = problem.options().xmin(null).xmax(null).build();
            double edge = Abscissas.partWay(options.settings().starts().first(), problem.centre(), 0.9);
            Result result = Brackets.min(
                    x -> (x < edge) == (options.settings().starts().first() < edge)
                            ? problem.f().applyAsDouble(x)
                            : Double.NaN,
                    options);
            assertThat(result.status()).as("%s", problem).isEqualTo(Status.NON_FINITE);
            assertThat(result.best().orElseThrow().x())
                    .as("%s", problem)
                    .isCloseTo(edge, within(1e-6 * (Math.abs(edge) + problem.scale())));
        }
    }

    @Test
    void aMinimumJustBeforeAnEdgeIsBracketed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.unimodal(seed);
            Options options = problem.options().xmin(null).xmax(null).build();
            double centre = problem.centre();
            double edge = centre
                    + Math.copySign(
                            1e-5 * centre, centre - options.settings().starts().first());
            Result result = Brackets.min(
                    x -> (x < edge) == (centre < edge) ? problem.f().applyAsDouble(x) : Double.NaN, options);
            assertThat(result.status()).as("%s", problem).isEqualTo(Status.BRACKETED);
            Triple bracket = result.bracket().orElseThrow();
            assertThat(centre)
                    .as("%s", problem)
                    .isBetween(bracket.a().x(), bracket.c().x());
        }
    }
}
