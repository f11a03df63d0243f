package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What holds for every search, checked on seeded random problems. */
class SearchPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000);

    @Test
    void aBracketIsAlwaysValidAndMadeOfEvaluatedPoints() {
        int brackets = 0;
        for (Generated problem : everyMethod()) {
            Result result = problem.minimise();
            if (result.status() == Status.BRACKETED) {
                Triple found = result.bracket().orElseThrow();
                List<Point> points = List.of(found.a(), found.b(), found.c());
                assertThat(result.trace()).as("%s", problem).containsAll(points);
                assertThat(points).as("%s", problem).allMatch(point -> Double.isFinite(point.fx()));
                assertThat(found.b().x())
                        .as("%s", problem)
                        .isStrictlyBetween(found.a().x(), found.c().x());
                assertThat(found.b().fx())
                        .as("%s", problem)
                        .isLessThanOrEqualTo(Math.min(found.a().fx(), found.c().fx()) + 0.0)
                        .isLessThan(Math.max(found.a().fx(), found.c().fx()));
                brackets++;
            }
        }
        assertThat(brackets).isGreaterThan(SEEDS / 2);
    }

    @Test
    void noPointIsOutsideTheLimitsOrEvaluatedTwice() {
        for (Generated problem : everyMethod()) {
            Result result = problem.minimise();
            Generated.assertOrderly(problem, result.trace());
            assertThat(result.message()).as("%s", problem).endsWith(".");
        }
    }

    @Test
    void autoEndsByItselfWithinTheDefaultCaps() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.hostile(seed);
            problem.options().growLimit(null);
            assertThat(problem.minimise().status()).as("%s", problem).isNotIn(Status.MAXFUN, Status.MAXITER);
        }
    }

    @Test
    void capsAreNeverExceeded() {
        for (Generated problem : everyMethod()) {
            int maxfun = 1 + (int) (problem.seed() % 23);
            int maxiter = (int) (problem.seed() % 17);
            AtomicInteger calls = new AtomicInteger();
            Result result = Brackets.min(
                    x -> {
                        calls.incrementAndGet();
                        return problem.f().applyAsDouble(x);
                    },
                    problem.options().maxfun(maxfun).maxiter(maxiter).build());
            assertThat(result.fncalls())
                    .as("%s", problem)
                    .isEqualTo(calls.get())
                    .isLessThanOrEqualTo(maxfun);
            assertThat(result.iterations()).as("%s", problem).isLessThanOrEqualTo(maxiter);
            assertThat(result.message()).as("%s", problem).endsWith(".");
        }
    }

    @Test
    void theMaximumOfFIsTheMinimumOfMinusF() {
        for (Generated problem : everyMethod()) {
            Result min = problem.minimise();
            Result max = Brackets.max(x -> -problem.f().applyAsDouble(x), min.options());
            assertThat(max.status()).as("%s", problem).isEqualTo(min.status());
            assertThat(max.trace().stream().map(point -> new Point(point.x(), -point.fx())))
                    .as("%s", problem)
                    .isEqualTo(min.trace());
        }
    }

    @Test
    void mirroringXMirrorsTheSearch() {
        for (Generated problem : everyMethod()) {
            OptionsBuilder options = problem.options().refine(false);
            Result plain = problem.minimise();
            Double xmin = options.xmin;
            options.xa(negated(options.xa)).xb(negated(options.xb));
            options.start(negated(options.start)).step(negated(options.step));
            options.xmin(negated(options.xmax)).xmax(negated(xmin));
            Result mirrored = Brackets.min(x -> problem.f().applyAsDouble(-x), options.build());
            assertThat(mirrored.status()).as("%s", problem).isEqualTo(plain.status());
            assertThat(mirrored.trace().stream().map(point -> 0.0 - point.x()))
                    .as("%s", problem)
                    .isEqualTo(plain.trace().stream().map(p -> p.x() + 0.0).toList());
        }
    }

    @Test
    void aSearchResumesFromAnyPrefixOfItsTrace() {
        for (Generated problem : everyMethod()) {
            Result whole = problem.minimise();
            Search resumed = new Search(Goal.MIN, whole.options());
            resumed.replay(whole.trace().subList(0, (int) (problem.seed() % whole.fncalls())));
            while (!resumed.isDone()) {
                resumed.accept(problem.f().applyAsDouble(resumed.nextX()));
            }
            assertThat(resumed.result().trace()).as("%s", problem).isEqualTo(whole.trace());
        }
    }

    private static List<Generated> everyMethod() {
        List<Generated> problems = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Generated problem = Generated.hostile(seed);
            OptionsBuilder options = problem.options();
            if (seed % 4 < 2) {
                options.method(Method.PARABOLIC).xmin(null).xmax(null).scan(null);
            }
            if (seed % 8 == 0) {
                options.method(Method.SCMUTILS).start(options.xa).step(options.xb - options.xa);
                options.xa(null).xb(null).growLimit(null);
            }
            problems.add(problem);
        }
        return problems;
    }

    private static Double negated(Double value) {
        return value == null ? null : -value;
    }
}
