package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class StartsAndTolerancesTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min  | x + 1e-12 / x           | "guess": 3e-6      | 1e-6
            min  | cos(x)                  | "guess": 40        | 40.840704496667314
            root | sin(x)                  | "guess": 10        | 9.42477796076938
            root | x * x - 4 + 3.9 * x     | "xa": 8, "xb": 9   | 0.8432955446926842
            root | 1 - exp(-2 * x) - x     | "maxfun": 1000     | 0.7968121300200199
            root | 1 - exp(-2 * x) - x     | "xmin": 0, "xmax": 1 | 0
            """)
    void theStartsSayWhichAnswerIsWanted(String goal, String function, String starts, double x) {
        for (String prove : List.of("null", "false")) {
            JsonNode result = client.search(
                    "/api/v1/bracket/" + goal, function, starts + ", \"refine\": true, \"prove\": " + prove);

            assertThat(result.at("/refined/x").doubleValue()).isCloseTo(x, within(1e-7 * x));
        }
    }

    @Test
    void aRootAtAGivenLimitNamesTheOther() {
        assertThat(client.search(ROOT, "x * (x - 0.5)", "\"xmin\": 0, \"xmax\": 1")
                        .path("message")
                        .asString())
                .contains("another root, near x = 0.5");
    }

    @Test
    void aGuessGoesWithNeitherStartsNorAClassicMethod() {
        client.min("{'function': 'x * x', 'options': {'guess': 1, 'xb': 2}}").problem(400, "invalid-request", "guess");
        client.min("{'function': 'x * x', 'options': {'guess': 1, 'method': 'parabolic'}}")
                .problem(400, "invalid-request", "guess");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xtol", "xatol", "fatol"})
    void aToleranceImpliesRefineUnlessThatIsRefused(String name) {
        String tolerance = "\"" + name + "\": 1e-3";

        assertThat(client.search(MIN, "cosh(x - 3)", tolerance).has("refined")).isTrue();
        assertThat(client.search(MIN, "cosh(x - 3)", tolerance + ", \"refine\": false")
                        .has("refined"))
                .isFalse();
    }

    @Test
    void noRootAdvisesWideningTheLimitThatItFallsTowards() {
        assertThat(client.search(ROOT, "x - 7", "\"xmin\": 0, \"xmax\": 5")
                        .path("message")
                        .asString())
                .contains("raise xmax");
    }

    @ParameterizedTest
    @CsvSource({
        "min, x * log(x)",
        "max, sin(x - 1) / (x - 1)",
        "min, abs(x - 3) + 1e9",
        "root, tan(x + 1)",
        "root, (x - 3) ** 3"
    })
    void aLocalSearchThatMaxfunStoppedResumesAsIfItHadNot(String goal, String function) {
        String path = "/api/v1/bracket/" + goal;
        String request = "{'function': '%s', 'options': {'refine': true, 'trace': true, 'maxfun': %d}, 'history': ";
        JsonNode direct =
                client.post(path, Client.json(request + "[]}", function, 999)).ok();

        for (int cap = 1; cap < direct.path("fncalls").asInt(); cap++) {
            JsonNode trace = client.post(path, Client.json(request + "[]}", function, cap))
                    .ok()
                    .path("trace");
            assertThat(client.post(path, Client.json(request, function, 999) + trace + "}")
                            .ok())
                    .isEqualTo(direct);
        }
    }
}
