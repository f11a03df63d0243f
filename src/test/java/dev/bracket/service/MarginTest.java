package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MarginTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (x - 3)^2                 ; 4    ; 1         ; 5        ; from x = 1 to 5
            -exp(-x^2)                ; 4    ; -Infinity ; Infinity ; however far
            x - 2sqrt(x)              ; 4    ; 0         ; 9        ; stops being finite
            |x - 1| + (x > 2 ? 9 : 0) ; 4    ; -3        ; 2        ; to 2
            min(x^2, (x - 5)^2 + 1)   ; 4    ; -2        ; 2        ; to 2
            (x / 1e-9 - 3)^2          ; 1e-2 ; 2.9e-9    ; 3.1e-9   ; within 0.01
            """)
    void eachEndIsTheNearestPlaceThatIsWorseByTheMargin(
            String function, double margin, double from, double to, String words) {
        for (String prove : List.of("true", "false")) {
            JsonNode result = client.search(MIN, function, "\"margin\": " + margin + ", \"prove\": " + prove);

            assertThat(Double.parseDouble(result.at("/interval/from").asString()))
                    .isCloseTo(from, within(1e-9 * Math.min(9, Math.abs(from))));
            assertThat(Double.parseDouble(result.at("/interval/to").asString()))
                    .isCloseTo(to, within(1e-9 * Math.min(9, to)));
            assertThat(result.path("message").asString()).contains(words);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", 'xmin': -4, 'xmax': 9, 'find': 'best'"})
    void itResumesFromAnyPartOfItsTrace(String range) {
        String request = Client.json(
                "{'function': 'cosh(x - 2) + 1e9', 'options': {'margin': 2, 'trace': true" + range + "}, 'history': ");
        JsonNode whole = client.post(MIN, request + "[]}").ok();
        List<JsonNode> trace = List.copyOf(whole.path("trace").values());

        for (int known = 1; known <= trace.size(); known++) {
            assertThat(client.post(MIN, request + trace.subList(0, known) + "}").ok())
                    .isEqualTo(whole);
        }
    }

    @Test
    void itWorksStepByStepAndSaysWhenMaxfunCameFirst() {
        List<String> history = new ArrayList<>();
        JsonNode step;
        do {
            step = client.post(MIN + "/next", Client.json("{'options': {'margin': 1}, 'history': %s}", history))
                    .ok();
            double x = step.path("x").asDouble(0);
            history.add(Client.json("{'x': %s, 'fx': %s}", x, (x - 3) * (x - 3)));
        } while (!step.path("done").asBoolean());

        assertThat(step.at("/result/interval/to").asDouble()).isCloseTo(4, within(1e-9));
        assertThat(client.search(MIN, "(x - 3)^2", "\"margin\": 4, \"maxfun\": 8")
                        .path("message")
                        .asString())
                .endsWith("To get it, raise maxfun.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "min; 'margin': 0",
                "root; 'margin': 1",
                "min; 'margin': 1, 'integer': true",
                "min; 'margin': 1, 'method': 'parabolic'"
            })
    void whereItMeansNothingItIsRefused(String goal, String options) {
        client.post("/api/v1/bracket/" + goal, Client.json("{'function': 'x', 'options': {" + options + "}}"))
                .problem(400, "invalid-request", "margin");
    }
}
