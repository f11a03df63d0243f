package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.function.special.SpecialFunction;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code test_functions.py} holds the values to mpmath. */
class FunctionsTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @EnumSource(SpecialFunction.class)
    void eachIsInTheManual(SpecialFunction function) throws IOException {
        assertThat(Files.readString(Path.of("docs/functions.md"))).contains("`" + function.signature + "`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            quad(lambda t: t**2, 0, 3)[0]                   ; 9
            integrate(dnorm, lower=-Inf, upper=0)$value     ; 0.5
            np.interp(2, [3, 0, 1], [5, 0, 2])              ; 3.5
            interp1([3, 0, 1], [5, 0, 2], 2)                ; 3.5
            spline(0.5, [0, 1, 2], [0, 1, 0])               ; 0.6875
            lambertw(-2 / e^2, -1).real                     ; -2
            lambertw(-1, -2 / e^2)                          ; -2
            qt(0.75, df=1)                                  ; 1
            TINV(0.5, 1)                                    ; 1
            pt(0, 5, ncp=0)                                 ; 0.5
            BESSELK(1, 0.5) / besselK(0, 1)                 ; 1
            comb(5, 2) + factorial(3) + pbinom(1, 2, 0.5)   ; 16.75
            rootOf(t => t^2 - 4, 5, 0) + minOf(t => (t - 3)^2, 0, 1) ; 6
            maxOf(s => integral(t => 1 - t, 0, s), 0, 3)    ; 0.5
            integral(t => abs(t - 7.3) < 0.001, 0, 100, [7.299, 7.301]) * 0.5 ; 0.001
            integral(normPdf, -Infinity, 1e5)               ; 1
            nctCdf(1, 1e18, 1) + nctCdf(1, 1e308, 1)        ; 1
            """)
    void eachWorksUnderItsOtherNamesInTheServiceAndInAWorker(String call, double value) {
        for (Client service : List.of(client, RunningService.workersOnly())) {
            assertThat(service.search(MIN, call + " + 0x", "\"maxfun\": 1")
                            .at("/best/fx")
                            .doubleValue())
                    .isCloseTo(value, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            spline(x, [1, 2], [1])                                                                         ; 2 of x and 1 of y
            spline([1, 2], [1, 2], x)                                                                      ; spline(x, xs, ys)
            integral(x, 0, 1)                                                                              ; takes a function first
            minOf(a => minOf(b => minOf(c => minOf(d => minOf(t => x, 0, 1), 0, 1), 0, 1), 0, 1), 0, 1) ; nested 4 deep
            """)
    void aMisuseIsNamed(String function, String words) {
        assertThat(client.run(function)
                        .problem(422, "script-error", words)
                        .path("detail")
                        .asString())
                .doesNotContain("onError");
    }

    @Test
    void aFunctionWithoutBoundsIsNamedAsTheReason() {
        assertThat(client.search(ROOT, "besselK(0, x) = 1", "").path("message").asString())
                .endsWith("no bounds on `besselK`.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interp", "spline"})
    void theBestOfAHundredThousandPointsIsFound(String name) {
        double[] xs = new SplittableRandom(1).doubles(100_000, 0, 50).toArray();
        double[] ys = DoubleStream.of(xs)
                .map(x -> Math.sin(x) * (1 + x * (40 - x) / 400))
                .toArray();
        String request = Client.json(
                "{'function': '%s(x, xs, ys)', 'params': {'xs': %s, 'ys': %s}, 'options': {'xmin': 1, 'xmax': 49, 'find': 'best'}}",
                name, Arrays.toString(xs), Arrays.toString(ys));

        JsonNode proven = client.post(MIN, request).ok();

        assertThat(proven.path("proven").asBoolean()).isTrue();
        assertThat(proven.at("/refined/fx").doubleValue())
                .isCloseTo(DoubleStream.of(ys).min().orElseThrow(), within(1e-6));
        assertThat(RunningService.workersOnly()
                        .post(MIN, request)
                        .ok()
                        .at("/refined/x")
                        .doubleValue())
                .isCloseTo(proven.at("/refined/x").doubleValue(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maxOf(t => 1 + exp(-1e6 (t - 28.25)^2), 0, 100)",
                "integral(t => exp(-1e30 (t - 28.25)^2), 0, 1e9)",
                "nctCdf(1, 5e-324, 1)"
            })
    void aValueThatCannotBeVouchedForIsNaN(String call) {
        for (Client service : List.of(client, RunningService.workersOnly())) {
            assertThat(service.search(MIN, call + " + 0x", "\"maxfun\": 1, \"trace\": true")
                            .at("/trace/0/fx")
                            .asString())
                    .isEqualTo("NaN");
        }
    }

    @Test
    void slowFunctionsCountTowardsTheTimeLimit() {
        try (RunningService service = new RunningService("bracket.script.timeout=300ms")) {
            service.client()
                    .run("integral(s => integral(t => nctCdf(x + s t, 1e-9, 1), 0, 1), 0, 1)")
                    .problem(422, "script-timeout", "0.3 s");
        }
    }
}
