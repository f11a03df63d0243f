package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

class HistoryTest {
    private static final String TWO = "{'x': 0, 'fx': 9}, {'x': 1, 'fx': 4}";

    private final Client client = RunningService.shared();

    @Test
    void aRoundedXIsCalledRounded() {
        JsonNode problem = next(TWO + ", {'x': 2.618, 'fx': 0.146}").problem(422, "history-mismatch", "rounded");

        assertThat(problem.path("detail").asString()).contains("history[2]", "2.618033988749895");
        assertThat(problem.path("index").asInt()).isEqualTo(2);
        assertThat(problem.path("expectedX").asDouble()).isEqualTo(2.618033988749895);
    }

    @Test
    void anEntryThatWasNotAskedForIsKeptAndUsed() {
        JsonNode result = next(TWO + ", {'x': 7, 'fx': 16}, {'x': 3, 'fx': 0}, {'x': 9, 'fx': 36}")
                .ok()
                .path("result");

        assertThat(result.path("fncalls").asInt()).isEqualTo(5);
        assertThat(result.at("/mid/x").asDouble()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                      | 1, 0        | history[0] has x = 1
            {}                      | 0, 1, 7, 1  | history[3] repeats
            {'xmax': 5}             | 0, 1, 7     | outside xmin and xmax
            {}                      | 0, 'NaN'    | not finite
            {}                      | 0, 1, 2.61803398874989 | rounded
            {'method': 'parabolic'} | 0, 1, 7     | original order
            {'method': 'scmutils'}  | 0, 10, -10, 3 | after the search has ended
            """)
    void aHistoryThatCannotBelongIsRefused(String options, String xs, String words) {
        String history = Stream.of(xs.split(", "))
                .map(x -> "{'x': %s, 'fx': %s}".formatted(x, x.equals("0") ? 9 : x.equals("1") ? 4 : 50))
                .collect(Collectors.joining(", "));

        client.post(Client.MIN + "/next", Client.json("{'options': " + options + ", 'history': [" + history + "]}"))
                .problem(422, "history-mismatch", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "nan", "'nan'", "null", "Infinity", "'-Infinity'", "inf", "-Inf"})
    void nonFiniteValuesAreReadInEverySpelling(String value) {
        assertThat(next("{'x': 0, 'fx': 1}, {'x': 1, 'fx': " + value + "}")
                        .ok()
                        .path("x")
                        .asDouble())
                .isNegative();
    }

    @Test
    void aFailedSearchResumesWithoutPayingTwice() throws IOException {
        AtomicBoolean broken = new AtomicBoolean(true);
        try (MockCallback mock = new MockCallback(call -> {
            if (call.x() == 3 && broken.getAndSet(false)) {
                call.reply(500, "");
            } else {
                call.replyParabola();
            }
        })) {
            JsonNode problem =
                    client.min("{'callback': {'url': '%s'}}", mock.url()).problem(502, "callback-failed", "500");
            JsonNode result = client.min(
                            "{'callback': {'url': '%s'}, 'history': %s}", mock.url(), problem.path("trace"))
                    .ok();

            assertThat(problem.path("x").asDouble()).isEqualTo(3);
            assertThat(result.path("fncalls").asInt()).isEqualTo(5);
            assertThat(mock.calls()).hasSize(6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "parabolic"})
    void aHistoryWhoseValuesAreOffByAnUlpResumesAtEveryPoint(String method) {
        String options = Client.json("{'method': '%s', 'xa': 1, 'xb': 2, 'refine': true, 'trace': true}", method);
        ArrayNode history = Client.JSON.createArrayNode();
        while (true) {
            String fields = "\"options\": " + options + ", \"history\": " + history + "}";
            JsonNode result = client.post(Client.MIN, "{\"function\": \"x + 30 * x ** -1\", " + fields)
                    .ok();
            assertThat(result.path("trace").valueStream().limit(history.size())).containsExactlyElementsOf(history);
            assertThat(result.at("/refined/x").asDouble()).isCloseTo(Math.sqrt(30), within(1e-6));
            JsonNode step = client.post(Client.MIN + "/next", "{" + fields).ok();
            if (step.path("done").asBoolean()) {
                return;
            }
            double x = step.path("x").asDouble();
            history.addObject().put("x", x).put("fx", Math.nextAfter(x + 30 / x, history.size() % 2 * 1e9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /next  | []
            /next  | {'options': [], 'history': [], 'known': []}
            ``     | {'function': 'x * x', 'params': [], 'options': []}
            /batch | {'function': 'x * x', 'problems': [[], {'options': [], 'params': []}]}
            """)
    void anEmptyListIsAnEmptyObjectAsRWritesIt(String route, String request) {
        assertThat(client.post(Client.MIN + route, Client.json(request)).ok().findValues("error"))
                .isEmpty();
    }

    private Client.Answer next(String history) {
        return client.post(Client.MIN + "/next", Client.json("{'history': [" + history + "]}"));
    }
}
