package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Single functions that sit close to the line between two verdicts. */
class VerdictsTest {
    static Stream<Arguments> causes() {
        return Stream.of(
                runsOff("a pole on a start", x -> Math.log(Math.abs(x - 1)), refine(), Cause.POLE),
                runsOff("a pole at zero", x -> 1 / x, refine().xa(-2.0).xb(-1.3), Cause.POLE),
                runsOff("a pole whose denominator cancels", x -> -1 / (x * x - 4.6 * x + 5.29), refine(), Cause.POLE),
                runsOff("a weak pole", x -> x * x + 0.1 * Math.log(Math.abs(x - 0.01)), refine(), Cause.POLE),
                runsOff("a pole under a loose tolerance", Math::tan, refine().xtol(1e-3), Cause.POLE),
                runsOff("a pole under parabolic", Math::tan, refine().method(Method.PARABOLIC), Cause.POLE),
                runsOff("a pole by a limit", x -> -1 / Math.abs(x - 1e-5), refine().xmin(0.0), Cause.POLE),
                runsOff(
                        "compound interest",
                        x -> -Math.pow(1 + 1 / x, x),
                        Options.builder().xmin(1.0),
                        Cause.ASYMPTOTE),
                runsOff(
                        "a limit that cancels",
                        x -> -x * Math.log(1 + 3 / x),
                        Options.builder().xmin(1.0),
                        Cause.ASYMPTOTE),
                runsOff("a sharp, distant sigmoid", x -> -Math.tanh(5 * (x - 100)), Options.builder(), Cause.ASYMPTOTE),
                runsOff(
                        "a tail that wobbles about zero",
                        x -> 1 - Math.exp(x) / (1 + Math.exp(x)),
                        Options.builder(),
                        Cause.ASYMPTOTE),
                runsOff(
                        "a very slow decay",
                        x -> 1 / Math.log(x),
                        Options.builder().xmin(2.0),
                        Cause.ASYMPTOTE));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("causes")
    void saysWhyThereIsNoOptimum(String name, DoubleUnaryOperator f, Options options, Cause cause) {
        Result result = Brackets.min(f, options);

        assertThat(result.cause()).as(result.message()).contains(cause);
        assertThat(result.refined()).isEmpty();
        assertThat(result.fncalls()).isLessThanOrEqualTo(80);
    }

    static Stream<Arguments> optima() {
        return Stream.of(
                at(
                        "a well narrower than the tolerance",
                        x -> -1 / (Math.pow(x - 0.3, 2) + 1e-22),
                        refine(),
                        0.3,
                        1e-10),
                at(
                        "a date, from the default starts",
                        x -> Math.hypot(13 * (x - 2460700.62), 0.2),
                        refine(),
                        2460700.62,
                        1e-5),
                at("far and shallow", x -> 1 / x + x / 1e40, refine().xmin(1.0), 1e20, 1e14),
                at(
                        "a hundred decades away",
                        x -> Math.pow(Math.log(x) - 230, 2),
                        refine().xmin(1.0),
                        Math.exp(230),
                        1e94),
                at("just short of overflow", x -> Math.pow(x / 1e60, 4) - 4 * x / 1e60, refine(), 1e60, 1e54),
                at("one missing point", x -> x == 2.5 ? Double.NaN : Math.abs(x - 2.5), refine(), 2.5, 1e-6),
                at("a square that cancels", x -> x * x - 6.2 * x + 9.61, refine(), 3.1, 1e-6),
                at("a cosine that cancels", x -> 1 - Math.cos(x), refine().xa(0.3), 0, 1e-6),
                at(
                        "the other limit",
                        x -> -Math.pow(x - 2, 2),
                        refine().xmin(0.0).xmax(9.0),
                        9,
                        1e-6),
                at(
                        "a well past a boundary",
                        x -> x / 10 - 2 * Math.exp(-Math.pow(x - 7, 2)),
                        refine().xmin(0.0).xmax(10.0),
                        6.974984350,
                        1e-6),
                at(
                        "a well that a scan only grazes",
                        x -> x * x / 100 - 2 * Math.exp(-Math.pow((x - 7.4) / 0.3, 2)),
                        refine().xmin(-10.0).xmax(10.0).scan(21),
                        7.396671,
                        1e-5));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("optima")
    void reachesTheOptimumWithoutWarning(String name, DoubleUnaryOperator f, Options options, double x, double within) {
        Result result = Brackets.min(f, options);

        assertThat(result.refined().map(Refined::converged))
                .as(result.message())
                .contains(true);
        assertThat(Math.abs(result.refined().orElseThrow().x() - x)).isLessThanOrEqualTo(within);
        assertThat(result.refinedError().orElseThrow()).isLessThanOrEqualTo(within);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aLevelStretchAtALimitIsNamed() {
        Result result = Brackets.min(
                x -> Math.max(0, 3 - x), Options.builder().xmin(0.0).xmax(10.0).build());

        assertThat(result.status()).isEqualTo(Status.BOUNDARY);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("level");
    }

    @Test
    void refinementLeavesTheTreadOnWhichAClassicWalkStopped() {
        Result result = Brackets.min(
                x -> Math.floor(Math.abs(x - 50) / 10),
                refine().method(Method.PARABOLIC).xa(-1.0).xb(1.0).build());

        assertThat(result.refined().orElseThrow().fx()).isZero();
        assertThat(result.bracket().orElseThrow().b().fx()).isZero();
    }

    @Test
    void aGrowLimitThatWasGivenIsKept() {
        List<Point> trace =
                Brackets.min(x -> -x, Options.builder().growLimit(50.0).build()).trace();

        assertThat(IntStream.range(3, 100))
                .allMatch(i -> trace.get(i).x() <= 51 * trace.get(i - 1).x());
    }

    private static Arguments runsOff(String name, DoubleUnaryOperator f, OptionsBuilder options, Cause cause) {
        return Arguments.of(name, f, options.build(), cause);
    }

    private static Arguments at(String name, DoubleUnaryOperator f, OptionsBuilder options, double x, double within) {
        return Arguments.of(name, f, options.build(), x, within);
    }

    private static OptionsBuilder refine() {
        return Options.builder().refine(true);
    }
}
