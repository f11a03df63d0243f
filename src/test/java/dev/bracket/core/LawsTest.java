package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Laws that every answer obeys. They need no known answer, so they run on any formula. Raise {@code -Dseeds} for a long run. */
class LawsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 600);
    private static final long AMPLE = 20_000;

    private static void forEachSeed(BiConsumer<RandomProblem, SplittableRandom> law) {
        List<String> broken = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomProblem problem = RandomProblem.of(random);
            try {
                law.accept(problem, random);
            } catch (AssertionError | RuntimeException failure) {
                broken.add("seed " + seed + ", " + problem + ": " + failure.getMessage());
            }
        }
        assertThat(broken.stream().limit(12))
                .as("%d seeds break the law", broken.size())
                .isEmpty();
    }

    private static OptionsBuilder anyQuestion(RandomProblem problem, int kind, boolean root) {
        return switch (kind) {
            case 0 -> Options.builder().guess(problem.guess()).refine(true);
            case 1 -> problem.inRange();
            default -> problem.inRange().find(root || kind == 2 ? Find.ALL : Find.BEST);
        };
    }

    private static boolean lists(Report report, double from, double to) {
        return report.all().stream()
                .anyMatch(each -> each.x() + 2 * each.error() >= from && each.x() - 2 * each.error() <= to);
    }

    @Test
    void aProofNeverMakesAnAnswerWorseWheneverItsBudgetEnds() {
        forEachSeed((problem, random) -> {
            boolean root = random.nextBoolean();
            int kind = random.nextInt(4);
            long passes = (long) Math.pow(AMPLE, random.nextDouble());
            Report sampled = problem.solve(root, anyQuestion(problem, kind, root), 0);
            if (!sampled.converged()
                    || !sampled.warnings().isEmpty()
                    || !sampled.refined().orElseThrow().converged()) {
                return;
            }
            Report proved = problem.solve(root, anyQuestion(problem, kind, root), passes);
            String both = "%d passes, kind %d: %s, but sampled: %s".formatted(passes, kind, proved, sampled);
            if (!proved.converged()) {
                // Only bounds that refute the sampled answer, or reveal a pole or an edge that goes lower, may take it
                // away.
                assertThat(
                                root
                                        ? proved.message().contains("rounding error")
                                        : kind >= 2 && !proved.status().equals("maxfun"))
                        .as(both)
                        .isTrue();
                return;
            }
            assertThat(proved.refinedError().orElseThrow())
                    .as(both)
                    .isLessThan(Math.max(
                            1e-5 * (1 + Math.abs(proved.refined().orElseThrow().x())),
                            2 * sampled.refinedError().orElseThrow()));
            if (kind == 3 && !root) {
                assertThat(proved.refined().orElseThrow().fx())
                        .as(both)
                        .isLessThanOrEqualTo(sampled.refined().orElseThrow().fx() + 1e-6);
            }
            for (Located each : sampled.all()) {
                double slack = 2 * each.error() + 1e-7;
                assertThat(lists(proved, each.x() - slack, each.x() + slack))
                        .as("%s is lost. %s", each, both)
                        .isTrue();
            }
        });
    }

    @Test
    void roundingSuppliesNoRootWhereThereIsNone() {
        List<String> positive = List.of(
                "# * x / (1 - (1 + x)^-60) - # / 100",
                "sqrt(x^2 + #) - x",
                "1 - tanh(# * x)",
                "(exp(# * x) - 1) / x - # / 2",
                "log(1 + exp(-# * x))",
                "(1 - cos(# * x)) / x^2 + x",
                "1 - normCdf(# * x)");
        forEachSeed((problem, random) -> {
            String number = String.valueOf(random.nextInt(50, 500) / 100.0);
            RandomProblem rootless = problem.with(
                    text -> positive.get(random.nextInt(positive.size())).replace("#", number));
            OptionsBuilder options = Options.builder().xmin(0.0).refine(random.nextBoolean());
            double far = Math.pow(10, random.nextDouble(0, 10));
            Report report = rootless.solve(true, random.nextBoolean() ? options.xmax(far) : options.guess(far), AMPLE);
            assertThat(report.converged())
                    .as("%s, %s: %s", rootless.text(), far, report)
                    .isFalse();
        });
    }

    @Test
    void aConvergedAnswerMeetsItsToleranceOrSaysWhyNot() {
        forEachSeed((problem, random) -> {
            boolean root = random.nextBoolean();
            RandomProblem blurred = random.nextBoolean()
                    ? problem
                    : problem.with(text -> "(" + text + " + 1e" + random.nextInt(4, 16) + ")")
                            .with(text -> root
                                    ? text + " - " + text.substring(text.lastIndexOf("1e"), text.length() - 1)
                                    : text);
            Report report = blurred.solve(
                    root, anyQuestion(problem, random.nextInt(4), root), random.nextBoolean() ? 0 : AMPLE);
            Refined at = report.refined().filter(Refined::converged).orElse(null);
            if (at != null && report.warnings().isEmpty()) {
                assertThat(report.refinedError().orElseThrow())
                        .as("%s: %s", blurred.text(), report)
                        .isLessThan(1e-4 * Math.max(1, Math.abs(at.x())));
            }
            if (at != null && root) {
                assertThat(report.best().orElseThrow().x()).isEqualTo(at.x());
            }
        });
    }

    @Test
    void everyChangeOfSignInTheTraceIsAListedRootAPoleOrAJump() {
        forEachSeed((problem, random) -> {
            Report report = problem.solve(
                    true, problem.inRange().find(Find.ALL).maxfun(10_000), random.nextBoolean() ? 0 : AMPLE);
            DoubleUnaryOperator f = problem.f();
            List<Point> row = report.trace().stream()
                    .filter(point -> Double.isFinite(point.fx()))
                    .sorted(Comparator.comparingDouble(Point::x))
                    .toList();
            for (int i = 1; i < row.size(); i++) {
                Point left = row.get(i - 1);
                Point right = row.get(i);
                // Across a few doubles at a hole, the bisection below would take rounding for a root.
                if (left.fx() * right.fx() < 0
                        && right.x() - left.x() > 1e-12
                        && !lists(report, left.x() - 1e-9, right.x() + 1e-9)) {
                    assertThat(isRootBetween(left.x(), right.x(), f))
                            .as("%s to %s: %s", left, right, report)
                            .isFalse();
                }
            }
        });
    }

    /** By bisection. At a root |f| is tiny, and grows away from it on both sides. */
    private static boolean isRootBetween(double from, double to, DoubleUnaryOperator f) {
        double left = from;
        double right = to;
        for (int i = 0; i < 60; i++) {
            double middle = left / 2 + right / 2;
            boolean sameSign = f.applyAsDouble(middle) * f.applyAsDouble(from) > 0;
            left = sameSign ? middle : left;
            right = sameSign ? right : middle;
        }
        double step = Math.abs(f.applyAsDouble(right) - f.applyAsDouble(left));
        double beside = Math.min(Math.abs(f.applyAsDouble(right + 1e-5)), Math.abs(f.applyAsDouble(left - 1e-5)));
        return step < 1e-9 && beside > 1e3 * step;
    }

    @Test
    void nothingInsideAnIntervalIsWorseThanTheMargin() {
        forEachSeed((problem, random) -> {
            double margin = Math.pow(10, random.nextDouble(-1, 1));
            boolean formula = random.nextBoolean();
            Report report = problem.solve(
                    false, problem.inRange().guess(problem.guess()).margin(margin), formula ? AMPLE : 0);
            Interval interval = report.interval().orElse(null);
            if (interval == null) {
                return;
            }
            List<Double> xs =
                    new ArrayList<>(report.trace().stream().map(Point::x).toList());
            for (int i = 1; formula && i < 200; i++) {
                xs.add(interval.from() + (interval.to() - interval.from()) * i / 200);
            }
            DoubleUnaryOperator f = problem.f();
            double level = report.refined().orElseThrow().fx() + margin * (1 + 1e-6);
            assertThat(xs)
                    .as("margin %s, %s: %s", margin, formula, report)
                    .noneMatch(
                            x -> x > interval.from() + 1e-6 && x < interval.to() - 1e-6 && f.applyAsDouble(x) > level);
        });
    }

    @Test
    void movingTheOriginDoesNotChangeTheWidthOfAnInterval() {
        List<String> wells = List.of(
                "cosh(x / #)",
                "(x / #)^2 + abs(x)",
                "3 - 3 * exp(-(x / #)^2)",
                "exp(x / #) - x / #",
                "log(1 + (x / #)^2)",
                "(x / #)^2 + (x / #)^4");
        forEachSeed((problem, random) -> {
            double width = Math.pow(10, random.nextDouble(-1, 2));
            double origin = Math.rint(Math.pow(10, random.nextDouble(2, 10)));
            String well = wells.get(random.nextInt(wells.size())).replace("#", String.valueOf(width));
            long passes = random.nextBoolean() ? 0 : AMPLE;
            double[] widths = new double[2];
            for (int moved = 0; moved < 2; moved++) {
                double centre = moved * origin;
                Report report = problem.with(text -> "const u = x - " + centre + "; " + well.replaceAll("\\bx\\b", "u"))
                        .solve(
                                false,
                                Options.builder().guess(centre + width / 4).margin(1.92),
                                passes);
                assertThat(report.interval())
                        .as("%s at %s: %s", well, centre, report)
                        .isPresent();
                widths[moved] = report.interval().orElseThrow().to()
                        - report.interval().orElseThrow().from();
            }
            assertThat(widths[1])
                    .as("%s at %s", well, origin)
                    .isCloseTo(widths[0], within(1e-6 * widths[0] + 64 * Math.ulp(origin)));
        });
    }
}
