package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SensitivityTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            root ; x^2 = a                    ; 4       ; 0.25
            root ; 1.38e-23 x = a             ; 6.6e-34 ; 7.246376811594e22
            root ; x - 1 = a                  ; 1e-13   ; 1
            root ; x - 1 = a^2                ; 0       ; 0
            root ; x - 1 = |a|                ; 0       ;
            root ; x^3 = a                    ; 0       ;
            min  ; a x^2 + 5x + 1e6           ; 2       ; 0.625
            min  ; cosh(x - 1) + a            ; 2       ; 0
            min  ; (x - a)^2 + 1              ; 1.7e9   ; 1
            min  ; |x - a|                    ; 2       ;
            """)
    void itIsTheDerivativeOfTheAnswerOrNull(String goal, String function, double a, Double slope) {
        String request = "{'function': '%s', 'params': {'unread': 1, 'a': %s}, 'options': {'%s': true}}";
        for (Client service : List.of(client, RunningService.workersOnly())) {
            JsonNode result = service.post("/api/v1/bracket/" + goal, Client.json(request, function, a, "sensitivity"))
                    .ok();
            JsonNode found = result.path("sensitivity");

            assertThat(found.propertyNames()).containsExactly("a");
            assertThat(found.path("a").isNull()).isEqualTo(slope == null);
            if (slope != null) {
                assertThat(found.path("a").doubleValue()).isCloseTo(slope, within(1e-6 * slope));
            }
            assertThat(result.path("fncalls"))
                    .isEqualTo(service.post("/api/v1/bracket/" + goal, Client.json(request, function, a, "refine"))
                            .ok()
                            .path("fncalls"));
        }
    }

    /** The answer moves with the location m one for one, and with the width w by a known factor, wherever the origin is. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            max  ; 1 + exp(-((x - m) / w)^2)                       ; 0
            min  ; exp((x - m) / w) - 2 (x - m) / w                ; 0.6931471805599453
            root ; tanh((x - m) / w) - 0.5                         ; 0.5493061443340548
            root ; (x - m) / w + 3 tanh((x - m) / w - 1) - 1       ; 1
            """)
    void movingTheOriginDoesNotChangeIt(String goal, String function, double toWidth) {
        SplittableRandom random = new SplittableRandom(1);
        for (int left = Integer.getInteger("seeds", 500); left > 0; left -= 5000) {
            int rows = Math.min(left, 5000);
            List<Double> m = random.doubles(rows, 0, 9.3)
                    .map(digits -> Math.pow(10, digits))
                    .boxed()
                    .toList();
            List<Double> w = random.doubles(rows, -1, 2)
                    .map(digits -> Math.pow(10, digits))
                    .boxed()
                    .toList();
            IntFunction<Double> guess = row -> m.get(row) + 0.3 * w.get(row);
            String request =
                    "{'function': '%s', 'columns': {'m': %s, 'w': %s}, 'optionColumns': {'guess': %s}, 'options': {'sensitivity': true}}";
            JsonNode table = client.post(
                            "/api/v1/bracket/" + goal + "/table",
                            Client.json(
                                    request,
                                    function,
                                    m,
                                    w,
                                    IntStream.range(0, rows).mapToObj(guess).toList()))
                    .ok();
            for (int row = 0; row < rows; row++) {
                String place = "m = %s, w = %s: %s"
                        .formatted(m.get(row), w.get(row), table.path("message").get(row));
                assertThat(table.path("sensitivity.m").get(row).asDouble(Double.NaN))
                        .as(place)
                        .isCloseTo(1, within(1e-4));
                assertThat(table.path("sensitivity.w").get(row).asDouble(Double.NaN))
                        .as(place)
                        .isCloseTo(toWidth, within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6000})
    void aTableHasAColumnForEachKeyAndEnd(int rows) {
        String request =
                "{'function': 'k (x - params[`c\\'é`])^2', 'params': {'k': 4}, 'columns': {'c\\'é': %s}, 'options': {'sensitivity': true, 'margin': 1, 'xmin': 0.75}}";
        String body =
                Client.json(request, IntStream.range(0, rows).boxed().toList()).replace("`c\\\"é`", "'c\\\"é'");
        JsonNode table = client.post(MIN + "/table", body).ok();

        assertThat(table.values()).hasSize(15).allMatch(column -> column.size() == rows);
        assertThat(table.at("/sensitivity.c\"é/0").doubleValue())
                .as("at a limit")
                .isZero();
        assertThat(table.at("/sensitivity.c\"é/2").doubleValue()).isCloseTo(1, within(1e-6));
        assertThat(table.at("/from/1").doubleValue()).isEqualTo(0.75);
        assertThat(table.path("to").path(rows - 1).doubleValue()).isCloseTo(rows - 0.5, within(1e-6));
    }

    @Test
    void itNeedsAFunctionAndOneAnswer() {
        client.post(MIN + "/next", Client.json("{'options': {'sensitivity': true}}"))
                .problem(400, "invalid-request", "needs function");
        client.post(
                        MIN + "/batch",
                        Client.json(
                                "{'callback': {'url': 'http://127.0.0.1:%d'}, 'problems': [{'options': {'sensitivity': true}}]}",
                                client.port()))
                .problem(400, "invalid-request", "needs function");
        client.min("{'function': 'x^2', 'options': {'sensitivity': true, 'integer': true}}")
                .problem(400, "invalid-request", "sensitivity");
    }
}
