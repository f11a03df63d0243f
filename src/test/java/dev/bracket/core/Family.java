package dev.bracket.core;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Kinds of function, as profiles in u whose feature lies at u = 0, to be shifted and scaled by a seed. */
enum Family {
    SMOOTH(
            u -> u * u,
            u -> u * u * (1 + u * u),
            u -> Math.hypot(1, u),
            u -> Math.log1p(u * u),
            u -> Math.hypot(1, u - 0.75) + 0.6 * u,
            u -> Math.log(1 + u * u),
            u -> Math.sqrt(1 + u * u) - 1),
    KINKED(
            Math::abs,
            u -> u > 0 ? u : -7 * u,
            u -> Math.abs(u) + u * u,
            u -> Math.log1p(Math.abs(u)),
            u -> Math.max(u * (1 + u), -u / 3),
            u -> Math.abs(u) + Math.abs(u - 1) + Math.abs(u + 2)),
    FLAT_BOTTOMED(
            u -> Math.pow(u, 4), u -> Math.pow(u, 6), u -> Math.pow(Math.abs(u), 3), u -> Math.log1p(Math.pow(u, 4))),
    /** Each could be taken for a pole. */
    SHARP(
            u -> Math.sqrt(Math.abs(u)),
            u -> Math.pow(Math.abs(u), 0.2),
            u -> Math.sqrt(u > 0 ? u : -3 * u),
            u -> -1 / (u * u + 1e-12),
            u -> Math.log(u * u + 1e-14),
            u -> u < 0 ? -u : u + 10,
            u -> u < 0 ? -u : 5 + Math.abs(u - 1e-3) + u),
    STEPPED(
            u -> Math.abs(Math.rint(u)),
            u -> Math.pow(Math.rint(4 * u), 2),
            u -> Math.floor(Math.abs(u) + 0.7),
            u -> Math.rint(1e4 * u * u) / 1e4,
            u -> Math.rint(10 * Math.pow(u, 4)) / 1e4,
            u -> (float) Math.hypot(1, u),
            u -> Math.max(0, Math.abs(u) - 1)),
    POLE(
            u -> -1 / Math.abs(u),
            u -> -1 / (u * u),
            u -> Math.log(Math.abs(u)),
            u -> -1 / Math.sqrt(Math.abs(u)),
            u -> 1 / u,
            u -> u * u + Math.log(Math.abs(u)),
            u -> u * u - 1 / Math.abs(u > 0 ? u : 5 * u)),
    ASYMPTOTE(
            u -> Math.exp(-u),
            u -> -Math.atan(u),
            u -> -Math.tanh(u),
            u -> 1 / (1 + Math.exp(u)),
            u -> 1 / (1 + u * u),
            u -> Math.exp(-u * u),
            u -> -u / (1 + Math.abs(u)),
            u -> Math.log(1 + Math.exp(-u)),
            u -> -Math.exp(u) / (1 + Math.exp(u)),
            u -> Math.sqrt(u * u + 1) - u,
            u -> 1 / Math.sqrt(1 + Math.abs(u))),
    FLOOR(
            u -> Math.max(0, -u),
            u -> Math.pow(Math.max(0, -u), 2),
            u -> Math.pow(Math.max(0, -u), 3),
            u -> Math.max(Math.exp(-u), 1e-3),
            u -> Math.max(Math.exp(-u), 1e-9),
            u -> Math.max(0, Math.ceil(-u))),
    ENDLESS(
            u -> u,
            u -> -u * u,
            u -> -Math.exp(u),
            u -> -Math.log1p(Math.abs(u)),
            Math::floor,
            u -> u * u * u + u,
            u -> -Math.sqrt(Math.abs(u)),
            u -> u + Math.sin(u) / 2);

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<DoubleUnaryOperator> profiles;

    Family(DoubleUnaryOperator... profiles) {
        this.profiles = List.of(profiles);
    }

    /** {@code f} is {@code offset + height * profile((x - centre) / width)}. */
    record Member(
            String name, DoubleUnaryOperator f, double centre, double width, double height, OptionsBuilder options) {
        Result minimise(boolean refine) {
            return Brackets.min(f, options.refine(refine).build());
        }

        Member withNoise(double size) {
            DoubleUnaryOperator noisy = x -> f.applyAsDouble(x)
                    + height * size * new SplittableRandom(Double.doubleToLongBits(x)).nextDouble(-1, 1);
            return new Member(name + ", noise " + size, noisy, centre, width, height, options);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    Member member(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int index = seed % profiles.size();
        double width = Math.pow(10, random.nextDouble(-1, 1));
        double height = random.nextBoolean() ? 1 : Math.pow(10, random.nextDouble(-3, 3));
        double offset = random.nextBoolean() ? 0 : height * random.nextDouble(-10, 10);
        double origin = random.nextInt(8) == 0 ? 2460700 : 0;
        double xa = origin + random.nextDouble(-5, 5);
        double xb = xa + (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-1, 0.5));
        boolean near = this == ASYMPTOTE || this == FLOOR || this == ENDLESS;
        double away = near ? width * random.nextDouble(0.2, 3) : Math.pow(10, random.nextDouble(-1, 2.5));
        double centre = xa + (near || random.nextBoolean() ? away : -away);
        DoubleUnaryOperator f = x -> offset + height * profiles.get(index).applyAsDouble((x - centre) / width);
        return new Member(
                this + " " + index + ", seed " + seed,
                f,
                centre,
                width,
                height,
                Options.builder().xa(xa).xb(xb));
    }

    List<Member> members(int count) {
        return IntStream.range(0, count).mapToObj(this::member).toList();
    }
}
