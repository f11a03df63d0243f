package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One example of each situation that method auto handles, with a ceiling on its cost. */
class AutoTest {

    static Stream<Arguments> bracketed() {
        return Stream.of(
                found("just inside a limit", x -> square(x - 1e-12), from(0, 1).xmin(0.0), 1e-12, 10),
                found("inside a limit, on an offset", x -> 1e12 + square(x - 0.1), unit(), 0.1, 10),
                found(
                        "near a limit, far start",
                        x -> square(x - 5),
                        from(0, 1e100).xmin(0.0),
                        5,
                        20),
                found(
                        "starts that nearly tie",
                        x -> square(x - 0.3),
                        from(0.1, 0.5).xmin(0.1).xmax(0.5),
                        0.3,
                        6),
                found("starts that tie", x -> square(x - 0.5), from(0, 1), 0.5, 3),
                found("starts tied by rounding", x -> square(x - 1e20), from(0, 1), 1e20, 70),
                found("a distant well", x -> -Math.exp(-square(x + 100)), from(0, 1), -100, 40),
                found("a well between limits", x -> Math.abs(x - 700) < 20 ? 0 : 1, unit().xmax(1e3), 700, 60),
                found("a staircase", x -> Math.floor(Math.abs(x - 50) / 10), from(0, 1), 50, 40),
                found("both starts NaN", x -> x - 3 * Math.log(x - 20), from(0, 1), 23, 40),
                found("both starts infinite", x -> -Math.log(x) - Math.log(1 - x), from(0, 1), 0.5, 8),
                found("past a hole", x -> x > 2 && x < 4 ? Double.NaN : square(x - 9), from(0, 1), 9, 20),
                found("at a hole", x -> -Math.sin(x) / x, from(0, 1), 0, 8),
                found("beside an edge", x -> Math.sqrt(x) * (x - 0.03), from(0, 1), 0.01, 25),
                found("a dip left behind", x -> -Math.log1p(x) - bump(x - 0.5), from(0, 1), 0.5, 80),
                found("a dip before an asymptote", x -> Math.exp(-x) - bump(x - 0.5) / 2, from(0, 1), 0.5, 60),
                found("starts spanning all doubles", x -> Math.abs(x - 5), from(-1.7e308, 1.7e308), 5, 5),
                found(
                        "tiny limits",
                        x -> square(x / 1e-90 - 2),
                        Options.builder().xmin(1e-90).xmax(9e-90),
                        2e-90,
                        9));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bracketed")
    void findsTheMinimum(String name, DoubleUnaryOperator f, Options options, double optimum, int mostCalls) {
        Result result = Brackets.min(f, options);

        assertThat(result.status()).as(result.message()).isEqualTo(Status.BRACKETED);
        Triple bracket = result.bracket().orElseThrow();
        assertThat(optimum).isBetween(bracket.a().x(), bracket.c().x());
        assertThat(result.fncalls()).isLessThanOrEqualTo(mostCalls);
    }

    static Stream<Arguments> notBracketed() {
        return Stream.of(
                ends(x -> x, unit(), Status.BOUNDARY, 20, "xmin = 0"),
                ends(x -> x * x, unit(), Status.BOUNDARY, 20, "xmin = 0"),
                ends(x -> 1 + x * x, unit(), Status.BOUNDARY, 20, "f = 1"),
                ends(x -> 1 - Math.cos(x), unit(), Status.BOUNDARY, 20, "xmin = 0"),
                ends(x -> Math.log(1 + x), unit(), Status.BOUNDARY, 20, "xmin = 0"),
                ends(x -> 1e6 - x, from(0, 1).xmax(50.0), Status.BOUNDARY, 11, "xmax = 50"),
                ends(x -> -x, from(0, 1).xmax(Double.MAX_VALUE), Status.BOUNDARY, 80, "xmax = 1.797"),
                ends(x -> 7, unit(), Status.FLAT, 60, "f is 7 at all 56 points tried between 0 and 1"),
                ends(x -> x < 0.5 ? 7 : Double.NaN, from(0, 1), Status.FLAT, 60, "or not finite"),
                ends(x -> -Math.log1p(x), from(0, 1), Status.UNBOUNDED, 80, "set xmax"),
                ends(x -> Math.floor(x), from(0, 1), Status.UNBOUNDED, 80, "set xmin"),
                ends(Math::sqrt, from(0, 1), Status.NON_FINITE, 45, "at x = 0, beyond which"),
                ends(Math::log, unit(), Status.NON_FINITE, 30, "Move the limit at 0"),
                ends(x -> -Math.sin(x) / x, from(0, 1).xmin(0.0), Status.NON_FINITE, 40, "not finite (NaN)"),
                ends(x -> -Math.exp(x), from(0, 1), Status.NON_FINITE, 60, "x = 709.783"),
                ends(x -> -x, from(0, 1).maxfun(9), Status.MAXFUN, 9, "Raise maxfun"),
                ends(x -> -x, unit().scan(20).maxfun(9), Status.MAXFUN, 9, "above scan (20)"));
    }

    @ParameterizedTest(name = "{index}: {2}, {4}")
    @MethodSource("notBracketed")
    void saysWhyThereIsNone(DoubleUnaryOperator f, Options options, Status status, int mostCalls, String words) {
        Result result = Brackets.min(f, options);

        assertThat(result.status()).as(result.message()).isEqualTo(status);
        assertThat(result.fncalls()).isLessThanOrEqualTo(mostCalls);
        assertThat(result.message()).contains(words);
    }

    @Test
    void aLevelFloorIsABracketThatSaysSoAndRefinesAtOnce() {
        Result plain = Brackets.min(x -> Math.max(0, 3 - x), Options.defaults());
        Result refined =
                Brackets.min(x -> Math.max(0, 3 - x), from(0, 1).refine(true).build());

        assertThat(plain.message()).contains("level stretch");
        assertThat(refined.refined().orElseThrow().fx()).isZero();
        assertThat(refined.fncalls()).isLessThanOrEqualTo(plain.fncalls() + 1);
    }

    @Test
    void refinementCopesWithAMiddleThatTiesAnEnd() {
        Options options = from(0, 1).method(Method.PARABOLIC).refine(true).build();
        Result result = Brackets.min(x -> Math.abs(x - 0.5), options);

        assertThat(result.bracket().orElseThrow().hasTie()).isTrue();
        assertThat(result.refined().orElseThrow().x()).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void refinementCutShortKeepsTheBracket() {
        Result result =
                Brackets.min(Math::cos, from(0, 1).refine(true).maxfun(6).build());

        assertThat(result.bracket())
                .isEqualTo(Brackets.min(Math::cos, Options.defaults()).bracket());
        assertThat(result.refined().orElseThrow().converged()).isFalse();
        assertThat(result.message()).contains("maxfun");
    }

    @Test
    void equalValuesOnBothSidesOfAHoleAreNoLevelStretch() {
        List<DoubleUnaryOperator> even =
                List.of(x -> -Math.sin(x) / x, x -> Math.sinh(x) / x, x -> (Math.cos(x) - 1) / (x * x));
        for (DoubleUnaryOperator f : even) {
            Result result = Brackets.min(f, from(-1, 1).refine(true).build());
            Refined refined = result.refined().orElseThrow();

            assertThat(result.warnings()).noneMatch(warning -> warning.code().equals("level"));
            assertThat(Math.abs(refined.x()))
                    .isLessThanOrEqualTo(result.refinedError().orElseThrow());
        }
    }

    @Test
    void refinementIntoAHoleDoesNotClaimToConverge() {
        Options options = from(-1, 0.5).refine(true).build();
        Result result = Brackets.min(x -> Math.abs(x) < 0.1 ? Double.NaN : x * x, options);

        assertThat(result.refined().orElseThrow().converged()).isFalse();
        assertThat(result.message()).contains("not finite");
    }

    private static Arguments found(String name, DoubleUnaryOperator f, OptionsBuilder options, double x, int calls) {
        return Arguments.of(name, f, options.build(), x, calls);
    }

    private static Arguments ends(DoubleUnaryOperator f, OptionsBuilder options, Status as, int calls, String words) {
        return Arguments.of(f, options.build(), as, calls, words);
    }

    private static OptionsBuilder from(double xa, double xb) {
        return Options.builder().xa(xa).xb(xb);
    }

    private static OptionsBuilder unit() {
        return from(0, 1).xmin(0.0).xmax(1.0);
    }

    private static double square(double x) {
        return x * x;
    }

    private static double bump(double x) {
        return Math.exp(-square(x / 0.05));
    }
}
