package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The units and the origin of x and f, and the points that happen to be known, change no verdict and no place. */
class InvarianceTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4000) / 100;

    private enum Sought {
        MINIMUM,
        MINIMA,
        ROOT,
        ROOTS
    }

    /** A profile in u, searched between -3.3 and 6.1, with its verdict and the places that it must list or give. */
    private record Shape(String name, Sought sought, DoubleUnaryOperator profile, String verdict, double... places) {
        @Override
        public String toString() {
            return sought + ", " + name;
        }
    }

    /** x is {@code origin + unit * u}, and f is {@code height} times the profile. A negative unit mirrors it. */
    private record Frame(double origin, double unit, double height, double low, double high) {

        static Frame of(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            double unit = (random.nextBoolean() ? 1 : -1)
                    * Math.pow(10, 12 * random.nextInt(-1, 2) + random.nextDouble(-0.3, 0.3));
            double shift = random.nextBoolean() ? random.nextDouble(-1, 1) : random.nextDouble(-2e9, 2e9);
            double height = Math.pow(10, 30 * random.nextInt(-1, 2));
            return new Frame(shift * unit, unit, height, random.nextDouble(-3.3, -3), random.nextDouble(5.8, 6.1));
        }

        double x(double u) {
            return origin + unit * u;
        }

        DoubleUnaryOperator f(Shape shape) {
            return x -> height * shape.profile().applyAsDouble((x - origin) / unit);
        }

        Search search(Sought sought) {
            OptionsBuilder options = Options.builder().refine(true);
            if (sought == Sought.MINIMA || sought == Sought.ROOTS) {
                options.xmin(Math.min(x(low), x(high)))
                        .xmax(Math.max(x(low), x(high)))
                        .find(Find.ALL);
            } else {
                options.xa(x(low)).xb(x(sought == Sought.ROOT ? high : low + 1));
            }
            return sought == Sought.ROOT || sought == Sought.ROOTS
                    ? Search.forRoot(options.build())
                    : new Search(Goal.MIN, options.build());
        }
    }

    static Stream<Shape> shapes() {
        return Stream.concat(minima(), roots());
    }

    private static Stream<Shape> minima() {
        double pi = Math.PI;
        return Stream.of(
                new Shape("smooth", Sought.MINIMUM, Math::cosh, "bracketed", 0),
                new Shape("a corner", Sought.MINIMUM, u -> Math.max(u, -3 * u), "bracketed", 0),
                new Shape("a cusp", Sought.MINIMUM, u -> Math.sqrt(Math.abs(u)), "bracketed", 0),
                new Shape("a jump", Sought.MINIMUM, u -> u < 0 ? -u : u + 10, "bracketed", 0),
                new Shape("a pole", Sought.MINIMUM, u -> u * u - 1 / Math.abs(u), "unbounded: pole"),
                new Shape("a weak pole", Sought.MINIMUM, u -> Math.log(Math.abs(u)), "unbounded: pole"),
                new Shape("an asymptote", Sought.MINIMUM, u -> Math.exp(-u), "unbounded: asymptote"),
                new Shape("an edge", Sought.MINIMUM, u -> Math.sqrt(-u), "non-finite"),
                new Shape("waves", Sought.MINIMA, u -> -Math.cos(u * pi / 2 + pi * 1.25), "bracketed", -2.5, 1.5, 5.5));
    }

    private static Stream<Shape> roots() {
        double pi = Math.PI;
        return Stream.of(
                new Shape("simple", Sought.ROOT, Math::expm1, "bracketed", 0),
                new Shape("triple", Sought.ROOT, u -> u * u * u, "bracketed", 0),
                new Shape("vertical", Sought.ROOT, Math::cbrt, "bracketed", 0),
                new Shape("touching", Sought.ROOT, u -> u * u, "touching", 0),
                new Shape("a near miss", Sought.ROOT, u -> u * u + 1e-6, "no-root"),
                new Shape("a pole", Sought.ROOT, u -> 1 / u, "discontinuity: pole"),
                new Shape("a small jump", Sought.ROOT, u -> u + (u < 0 ? -1e-3 : 1e-3), "discontinuity: jump"),
                new Shape("a jump and a rise", Sought.ROOT, u -> u < 0 ? -1 : Math.exp(9 * u), "discontinuity: jump"),
                new Shape(
                        "waves",
                        Sought.ROOTS,
                        u -> Math.sin(2 * u + 1),
                        "bracketed",
                        -pi / 2 - 0.5,
                        -0.5,
                        pi / 2 - 0.5,
                        pi - 0.5,
                        1.5 * pi - 0.5,
                        2 * pi - 0.5),
                new Shape("beside a pole", Sought.ROOTS, u -> 1 / u - 100, "bracketed", 0.01),
                new Shape(
                        "beside edges",
                        Sought.ROOTS,
                        u -> Math.sqrt(u * u - 1) - 0.1,
                        "bracketed",
                        -Math.sqrt(1.01),
                        Math.sqrt(1.01)),
                new Shape(
                        "beside a hole",
                        Sought.ROOTS,
                        u -> (1 - Math.exp(-u)) / u - 1 / (1 + 1e-2),
                        "bracketed",
                        0.0199337));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void shiftingScalingAndMirroringChangeNothing(Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Frame frame = Frame.of(seed);
            assertAnswer(finish(frame.search(shape.sought()), frame.f(shape)), shape, frame);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void arbitraryKnownPointsChangeNothingAndAreNotEvaluatedAgain(Shape shape) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Frame frame = Frame.of(seed);
            DoubleUnaryOperator f = frame.f(shape);
            SplittableRandom random = new SplittableRandom(seed);
            List<Point> alone = finish(frame.search(shape.sought()), f).trace();
            List<Point> history = new ArrayList<>(alone.subList(0, random.nextInt(1, alone.size())));
            random.doubles(random.nextInt(1, 60), frame.low(), frame.high())
                    .map(frame::x)
                    .forEach(x -> history.add(random.nextInt(1, history.size() + 1), new Point(x, f.applyAsDouble(x))));
            Search search = frame.search(shape.sought());
            search.replay(history);
            Report report = finish(search, f);

            assertAnswer(report, shape, frame);
            assertThat(report.trace()).startsWith(history.toArray(Point[]::new)).doesNotHaveDuplicates();
            Search again = frame.search(shape.sought());
            again.replay(report.trace());
            assertThat(again.isDone()).as("%s", frame).isTrue();
        }
    }

    private static Report finish(Search search, DoubleUnaryOperator f) {
        while (!search.isDone()) {
            search.accept(f.applyAsDouble(search.nextX()));
        }
        return search.report();
    }

    private static void assertAnswer(Report report, Shape shape, Frame frame) {
        String verdict =
                report.status() + report.cause().map(cause -> ": " + cause).orElse("");
        assertThat(verdict).as("%s: %s", frame, report).isEqualTo(shape.verdict());
        Stream<Double> xs = report.options().find() == Find.ALL
                ? report.all().stream().map(Located::x)
                : report.refined().stream().map(Refined::x);
        assertThat(xs.mapToDouble(x -> (x - frame.origin()) / frame.unit())
                        .sorted()
                        .toArray())
                .as("%s: %s", frame, report)
                .containsExactly(shape.places(), within(1e-5));
    }
}
