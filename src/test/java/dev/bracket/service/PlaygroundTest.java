package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.function.special.SpecialFunction;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The routes by which the playground shares the service's grammar and its table of functions. */
class PlaygroundTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 = k + m          | x | k m
            t^2 = 2              | t | ''
            k t = 1              |   | k t
            f(t) = t - k         | t | k
            (x - mean)^2 = gamma | x | mean gamma
            x - 2n               | x | n
            pay = P r / n        |   | pay P r n
            h = 5 t^2            |   | h t
            y = x^2 - gamma      | x | y gamma
            for (;;);            | x | ''
            """)
    void namesWithoutAValueAreListed(String text, String variable, String missing) {
        JsonNode names =
                client.post("/api/playground/root/names", Client.script(text)).ok();

        assertThat(names.path("variable").asString(null)).isEqualTo(variable);
        assertThat(String.join(
                        " ",
                        names.path("missing")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList()))
                .isEqualTo(missing);
    }

    @ParameterizedTest
    @CsvSource({"2pi, 6.283185307179586", "−√4, -2", "10^-3, 0.001", "-inf, -Infinity"})
    void aConstantIsComputed(String text, double value) {
        JsonNode answer =
                client.post("/api/playground/constant", Client.script(text)).ok();

        assertThat(Double.parseDouble(answer.path("value").asString())).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "2pie", "a b", "0,5", "for (;;);"})
    void whatIsNoConstantIsRefused(String text) {
        client.post("/api/playground/constant", Client.script(text)).problem(400, "invalid-request", "not a constant");
    }

    @Test
    void everyFunctionIsListed() {
        assertThat(client.get("/api/playground/functions").ok().path("functions"))
                .hasSize(SpecialFunction.values().length);
    }

    @Test
    void aBigIntegerStaysOneUnlessNHasAMeaning() {
        assertThat(client.run("x > 2n ? x : 4 - x").ok().has("read")).isFalse();
        assertThat(client.min("{'function': '(x - 2n) ** 2', 'params': {'n': 1}}")
                        .ok()
                        .path("read")
                        .asString())
                .contains("2 * params.n");
        client.run("x - 2n").problem(422, "script-error", "n is not defined");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = 10 exp(-k t)                     | t            | y      | 162
            log(y) = log(10) - k t               | t            | log(y) | 162
            y = 6 exp(-k*(t - mean(t^2)))        | t            | y      | 3
            e = exp(-k t); y = sum(y e) / sum(e^2) * e | t      | y      | 3
            y = k t + z                          | fitted value | y      | 3
            """)
    void aFitIsDrawnBetweenItsPointsOnlyWhereThatLeavesItTheSame(String text, String across, String up, int vertices) {
        String svg = client.post(
                        "/api/playground/fit/600",
                        Client.json(
                                "{'function': '%s', 'params': {'t': [0, 1, 3], 'y': [9.8, 6.2, 2.3]%s}, 'options': {'guess': 0.5}}",
                                text, text.contains("z") ? ", \"z\": [1, 2, 4]" : ""))
                .text();

        assertThat(svg).contains("<desc>" + up + " against " + across);
        assertThat(svg.split("<circle")).hasSize(3 + 1);
        assertThat(svg.replaceFirst("(?s).*class=\"curve\" d=\"([^\"]*).*", "$1")
                        .split("L"))
                .hasSize(vertices);
    }
}
