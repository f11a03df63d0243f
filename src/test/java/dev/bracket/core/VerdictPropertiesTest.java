package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No verdict is false and no error too small, on seeded members of each {@link Family}. */
class VerdictPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000) / 8;

    @ParameterizedTest
    @EnumSource(names = {"POLE", "ASYMPTOTE", "ENDLESS"})
    void noOptimumIsFoundWhereThereIsNoneAndThatCostsAtMost80(Family family) {
        for (Family.Member problem : family.members(SEEDS)) {
            Result result = problem.minimise(true);

            assertThat(result.status().converged()).as("%s", problem).isFalse();
            assertThat(result.cause().isPresent()).as("%s", problem).isEqualTo(family != Family.ENDLESS);
            assertThat(result.fncalls()).as("%s", problem).isLessThanOrEqualTo(80);
        }
    }

    @Test
    void anAsymptoteNeedsNoRefinementToBeSeen() {
        assertThat(Family.ASYMPTOTE.members(SEEDS))
                .allMatch(problem -> problem.minimise(false).cause().equals(Optional.of(Cause.ASYMPTOTE)));
    }

    @Test
    void aFloorThatIsReachedIsABracketWithAWarning() {
        for (Family.Member problem : Family.FLOOR.members(SEEDS)) {
            Result result = problem.minimise(true);

            assertThat(result.status()).as("%s", problem).isEqualTo(Status.BRACKETED);
            assertThat(codes(result)).as("%s", problem).containsExactly("level");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "KINKED", "FLAT_BOTTOMED", "SHARP"})
    void aCleanFunctionConvergesWithoutWarning(Family family) {
        for (Family.Member problem : family.members(SEEDS)) {
            Result result = problem.minimise(true);

            assertThat(result.refined().map(Refined::converged))
                    .as("%s", problem)
                    .contains(true);
            assertThat(result.warnings())
                    .as("%s", problem)
                    .allMatch(warning ->
                            family == Family.FLAT_BOTTOMED && warning.code().equals("imprecise"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "KINKED", "FLAT_BOTTOMED", "SHARP", "STEPPED"})
    void theErrorHoldsTheOptimumAndIsNotMuchTooWide(Family family) {
        assertThat(share(
                        family.members(SEEDS),
                        (problem, result) -> covers(problem, result)
                                && result.refinedError().orElseThrow() <= 100 * leastError(problem)))
                .isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void refinementReachesTheLowestTread() {
        assertThat(share(
                        Family.STEPPED.members(SEEDS),
                        (problem, result) -> result.refined().orElseThrow().fx()
                                == problem.f().applyAsDouble(problem.centre())))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-6, 1e-4, 1e-2})
    void noiseIsNamedCoveredAndNotChased(double size) {
        List<Family.Member> noisy = Family.SMOOTH.members(SEEDS).stream()
                .map(problem -> problem.withNoise(size))
                .toList();

        assertThat(share(noisy, (problem, result) -> codes(result).contains("noisy")))
                .isGreaterThanOrEqualTo(0.8);
        assertThat(share(noisy, VerdictPropertiesTest::covers)).isGreaterThanOrEqualTo(0.9);
        assertThat(share(noisy, (problem, result) -> result.fncalls() <= 35)).isGreaterThanOrEqualTo(0.9);
    }

    private static double share(List<Family.Member> problems, BiPredicate<Family.Member, Result> holds) {
        return (double) problems.stream()
                        .filter(problem -> holds.test(problem, problem.minimise(true)))
                        .count()
                / problems.size();
    }

    private static boolean covers(Family.Member problem, Result result) {
        return result.refined()
                .filter(at -> Math.abs(at.x() - problem.centre())
                        <= result.refinedError().orElseThrow() + Math.ulp(at.x()))
                .isPresent();
    }

    /** The tolerance, or the distance at which rounding first lets f rise on both sides. */
    private static double leastError(Family.Member problem) {
        double lowest = problem.f().applyAsDouble(problem.centre());
        double distance = 1.48e-8 * Math.max(1e-3, Math.min(100, Math.abs(problem.centre())));
        while (Math.min(
                        problem.f().applyAsDouble(problem.centre() - distance),
                        problem.f().applyAsDouble(problem.centre() + distance))
                <= lowest + Math.ulp(lowest)) {
            distance *= 1.2;
        }
        return distance;
    }

    private static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
