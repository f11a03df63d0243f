package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BatchTest {
    private final Client client = RunningService.shared();

    @Test
    void oneBadProblemDoesNotFailTheOthers() {
        JsonNode results = batch("""
                {'function': 'if (x > params.hot) throw new Error(`too hot`); (x - 3) ** 2', 'options': {'xa': 0},
                 'problems': [{}, {'params': {'hot': 2}}, {'options': {'xaa': {'a': [1]}, 'xb': 2}},
                              {'options': {'xb': [[]], 'xa': 2}}, 5, null, [1, [2]], {'options': {'xb': 0}},
                              {'history': [{'x': 7, 'fx': 1}]}, {'params': {'hot': 9}}]}""").ok().path("results");

        assertThat(results.valueStream()
                        .map(result -> result.path("status")
                                .asString(result.at("/error/code").asString(""))))
                .containsExactly(
                        "bracketed",
                        "script-error",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "invalid-request",
                        "history-mismatch",
                        "bracketed");
        assertThat(results.at("/1/error/trace").size()).isEqualTo(2);
        assertThat(results.at("/2/error/detail").asString()).contains("Did you mean xa?");
    }

    @Test
    void aFaultOfTheFunctionItselfFailsTheRequest() {
        batch("{'function': 'x * * 2', 'problems': [{}, {}]}").problem(422, "script-syntax", "operand");
        batch("{'problems': [{}]}").problem(400, "invalid-request", "exactly one");
        batch("{'function': 'x'}").problem(400, "invalid-request", "problems is missing");
    }

    @Test
    void anEmptyBatchHasNoResults() {
        assertThat(batch("{'function': 'x', 'problems': []}").text()).isEqualTo("{\"results\":[]}");
    }

    @Test
    void aVectorCallbackThatFailsMidwayKeepsWhatWasPaidFor() throws IOException {
        try (MockCallback mock =
                new MockCallback(call -> call.reply(call.text().contains("[0.0,") ? 200 : 500, "[9, 4]"))) {
            JsonNode results = batch("""
                    {'callback': {'url': '%s', 'protocol': 'vector'},
                     'problems': [{'options': {'maxfun': 1}}, {'options': {'xa': 5}}]}""".formatted(mock.url())).ok().path("results");

            assertThat(results.at("/0/status").asString()).isEqualTo("maxfun");
            assertThat(results.at("/1/error/code").asString()).isEqualTo("callback-failed");
            assertThat(results.at("/1/error/trace").toString()).isEqualTo("[{\"x\":5.0,\"fx\":4.0}]");
        }
    }

    @Test
    void theLargestBatchRuns() {
        String problems = IntStream.range(0, 100_000)
                .mapToObj(i -> "{'params':{'c':" + i + "}}")
                .collect(Collectors.joining(","));

        JsonNode results = batch("{'function': '(x - params.c) ** 2', 'problems': [" + problems + "]}")
                .ok()
                .path("results");

        assertThat(results.size()).isEqualTo(100_000);
        assertThat(results.at("/99999/mid/x").asDouble()).isCloseTo(99_999, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"formulas=true", "formulas=false"})
    void aBatchThatRunsOutOfTimeKeepsTheProblemsBeforeTheSlowOne(String setting) {
        String slow =
                "(x - params.c) ** 2 + (params.c < 3 ? 0 : sum(params.d, a => sum(params.d, b => sum(params.d, c => sin(a + b + c + x)))))";
        String data = IntStream.range(0, 5000).mapToObj(String::valueOf).collect(Collectors.joining(","));
        try (RunningService service = new RunningService("bracket.script.timeout=3s", "bracket.script." + setting)) {
            // Far more problems lie between than a round can hold.
            String problems = "{'params': {'c': 1}},".repeat(1100) + "{'params': {'c': 3}}, {'params': {'c': 2}}";
            JsonNode results = service.client()
                    .post(
                            Client.MIN + "/batch",
                            Client.json("{'function': '%s', 'params': {'d': [%s]}, 'problems': [%s]}"
                                    .formatted(slow, data, problems)))
                    .ok()
                    .path("results");

            assertThat(results.valueStream().limit(64))
                    .allMatch(result -> result.at("/mid/x").asDouble() == 1);
            assertThat(results.at("/1100/error/code").asString()).isEqualTo("script-timeout");
            assertThat(results.at("/1100/error/detail").asString()).contains("earlier problems were finished");
        }
    }

    private Client.Answer batch(String body) {
        return client.post(Client.MIN + "/batch", Client.json(body));
    }
}
