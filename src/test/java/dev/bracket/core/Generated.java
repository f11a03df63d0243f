package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** A random problem, wholly determined by its seed, whose minimum is at {@code centre} unless it has holes or waves. */
record Generated(long seed, Shape shape, DoubleUnaryOperator f, double centre, double scale, OptionsBuilder options) {

    enum Shape {
        SQUARE(u -> u * u),
        QUARTIC(u -> u * u * (1 + u * u)),
        HYPERBOLA(u -> u * u / (1 + Math.sqrt(1 + u * u))),
        LOG_BOWL(u -> Math.log1p(u * u)),
        KINK(u -> u > 0 ? u : -7 * u),
        CUSP(u -> Math.sqrt(Math.abs(u))),
        STAIRS(u -> Math.floor(Math.abs(u))),
        HINGE(u -> Math.max(0, u)),
        WELL(u -> -Math.exp(-u * u)),
        WAVES(u -> u * u / 50 + Math.sin(u)),
        SLOPE(u -> u),
        POLE(u -> -1 / Math.abs(u)),
        NOISE(u -> new SplittableRandom(Double.doubleToLongBits(u + 0.0)).nextInt(4));

        static final List<Shape> UNIMODAL = List.of(SQUARE, QUARTIC, HYPERBOLA, LOG_BOWL, KINK, CUSP);

        private final DoubleUnaryOperator profile;

        Shape(DoubleUnaryOperator profile) {
            this.profile = profile;
        }
    }

    /** Strictly unimodal, at any scale of x and f, with limits half of the time. */
    static Generated unimodal(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return generate(seed, random, Shape.UNIMODAL.get(random.nextInt(Shape.UNIMODAL.size())));
    }

    /** Any shape, often with a non-finite region, a scan, refinement or tight caps. */
    static Generated hostile(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Generated plain = generate(seed, random, Shape.values()[random.nextInt(Shape.values().length)]);
        double from = plain.centre + plain.scale * signedMagnitude(random, -2, 2);
        double to = from + plain.scale * Math.pow(10, random.nextDouble(-2, 5));
        double[] fillings = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double filling = fillings[random.nextInt(fillings.length)];
        int hole = random.nextInt(4);
        DoubleUnaryOperator f = x -> {
            boolean inside = from < x && x < to;
            return (hole == 0 && inside) || (hole == 1 && !inside) ? filling : plain.f.applyAsDouble(x);
        };
        plain.options
                .refine(random.nextBoolean())
                .scan(random.nextInt(5) == 0 ? random.nextInt(2, 50) : null)
                .growLimit(random.nextInt(5) == 0 ? 1 + Math.pow(10, random.nextDouble(-3, 6)) : null);
        return new Generated(seed, plain.shape, f, plain.centre, plain.scale, plain.options);
    }

    private static Generated generate(long seed, SplittableRandom random, Shape shape) {
        double scale = Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(-250, 250) : 0);
        double height = Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(-200, 200) : 0);
        double centre = scale * signedMagnitude(random, -3, 4);
        double xa = scale * signedMagnitude(random, -1, 2);
        double xb = xa + scale * signedMagnitude(random, -2, 2);
        OptionsBuilder options = Options.builder().xa(xa).xb(xb);
        if (random.nextBoolean()) {
            options.xmin(limit(random, Math.min(xa, xb), -scale, centre));
            options.xmax(limit(random, Math.max(xa, xb), scale, centre));
        }
        DoubleUnaryOperator f = x -> height * shape.profile.applyAsDouble((x - centre) / scale);
        return new Generated(seed, shape, f, centre, scale, options);
    }

    private static Double limit(SplittableRandom random, double start, double outward, double centre) {
        double besideCentre = centre + outward * signedMagnitude(random, -5, -1);
        return switch (random.nextInt(5)) {
            case 0 -> null;
            case 1 -> start;
            case 2 -> Math.copySign(Double.MAX_VALUE, outward);
            case 3 -> (besideCentre - start) / outward > 0 ? besideCentre : start;
            default -> start + outward * Math.pow(10, random.nextDouble(-3, 4));
        };
    }

    private static double signedMagnitude(SplittableRandom random, double fromExponent, double toExponent) {
        return (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(fromExponent, toExponent));
    }

    /** With limits around the starts and the centre. */
    Generated between(Find find) {
        options.xmin(Math.min(Math.min(options.xa, options.xb), centre) - scale)
                .xmax(Math.max(Math.max(options.xa, options.xb), centre) + scale)
                .find(find);
        return this;
    }

    static void assertOrderly(Generated problem, List<Point> trace) {
        Options options = problem.options.build();
        assertThat(trace.stream().map(point -> point.x() + 0.0))
                .as("%s", problem)
                .doesNotHaveDuplicates()
                .allMatch(x -> Double.isFinite(x) && options.xmin() <= x && x <= options.xmax());
    }

    Result minimise() {
        return Brackets.min(f, options.build());
    }

    @Override
    public String toString() {
        return "seed " + seed + " (" + shape + ")";
    }
}
