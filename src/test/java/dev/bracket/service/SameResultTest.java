package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Every way of running a search gives what the plain one gives. */
class SameResultTest {
    private static final String FUNCTION = "x < params.edge ? abs(x - params.c) + x * x / 64 : NaN";
    private static final String SHARED = "{\"edge\": 50, \"c\": 3}";
    private static final List<JsonNode> PROBLEMS = Stream.of(
                    "{'params': {}, 'options': {'trace': true, 'prove': false}}",
                    "{'params': {'c': -20}, 'options': {'trace': true, 'prove': false, 'refine': true}}",
                    "{'params': {'c': 9, 'edge': 5}, 'options': {'trace': true, 'prove': false}}",
                    "{'params': {'c': 9}, 'options': {'trace': true, 'prove': false, 'xmax': 4, 'xmin': -4, 'scan': 5}}",
                    "{'params': {'c': 30}, 'options': {'trace': true, 'method': 'scmutils', 'step': 1}}",
                    "{'params': {'c': 30}, 'options': {'trace': true, 'method': 'parabolic', 'maxfun': 3}}")
            .map(problem -> Client.JSON.readTree(Client.json(problem)))
            .toList();

    private final Client client = RunningService.shared();
    private final List<JsonNode> expected =
            PROBLEMS.stream().map(problem -> search(alone(problem))).toList();

    @Test
    void aBatch() {
        assertThat(batch(Client.JSON.createObjectNode().put("function", FUNCTION)))
                .isEqualTo(expected);
    }

    @Test
    void askingForEachNextPoint() {
        for (int i = 0; i < PROBLEMS.size(); i++) {
            ObjectNode request = alone(PROBLEMS.get(i));
            JsonNode params = request.remove("params");
            request.remove("function");
            ArrayNode history = request.putArray("history");
            JsonNode answer =
                    client.post(Client.MIN + "/next", request.toString()).ok();
            while (!answer.path("done").asBoolean()) {
                history.addObject().put("x", answer.path("x").asDouble()).put("fx", f(answer.path("x"), params));
                answer = client.post(Client.MIN + "/next", request.toString()).ok();
            }
            assertThat(answer.path("result")).isEqualTo(expected.get(i));
        }
    }

    @Test
    void aStream() {
        for (int i = 0; i < PROBLEMS.size(); i++) {
            List<JsonNode> lines = client.with("Accept", "application/x-ndjson")
                    .post(Client.MIN, alone(PROBLEMS.get(i)).toString())
                    .text()
                    .lines()
                    .map(Client.JSON::readTree)
                    .toList();

            assertThat(lines.get(lines.size() - 1).path("result")).isEqualTo(expected.get(i));
            assertThat(lines.subList(0, lines.size() - 1))
                    .containsExactlyElementsOf(expected.get(i).path("trace").values());
        }
    }

    @Test
    void resumingFromAnyPartOfTheHistory() {
        for (int i = 0; i < PROBLEMS.size(); i++) {
            ObjectNode request = alone(PROBLEMS.get(i));
            ArrayNode history = request.putArray("history");
            for (JsonNode evaluation : expected.get(i).path("trace")) {
                history.add(evaluation);
                assertThat(search(request)).isEqualTo(expected.get(i));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "vector", "umbridge"})
    void aCallback(String protocol) throws IOException {
        try (MockCallback mock = new MockCallback(call -> call.reply(200, reply(protocol, call.body())))) {
            ObjectNode callback = Client.JSON.createObjectNode();
            callback.putObject("callback").put("url", mock.url()).put("protocol", protocol);
            IntSummaryStatistics calls = expected.stream()
                    .mapToInt(result -> result.path("fncalls").asInt())
                    .summaryStatistics();

            assertThat(batch(callback.deepCopy())).isEqualTo(expected);
            assertThat(mock.calls()).hasSize(protocol.equals("vector") ? calls.getMax() : (int) calls.getSum());
            assertThat(PROBLEMS.stream()
                            .map(problem ->
                                    search(alone(problem).putNull("function").setAll(callback))))
                    .isEqualTo(expected);
        }
    }

    private static String reply(String protocol, JsonNode call) {
        return switch (protocol) {
            case "simple" -> "{\"fx\": " + f(call.path("x"), call.path("params")) + "}";
            case "umbridge" -> "{\"output\": [[" + f(call.at("/input/0/0"), call.path("config")) + "]]}";
            default ->
                IntStream.range(0, call.path("x").size())
                        .mapToObj(i ->
                                f(call.path("x").path(i), call.path("params").path(i)))
                        .toList()
                        .toString();
        };
    }

    private static double f(JsonNode at, JsonNode params) {
        double x = at.doubleValue();
        return x < params.path("edge").doubleValue()
                ? Math.abs(x - params.path("c").doubleValue()) + x * x / 64
                : Double.NaN;
    }

    private static ObjectNode alone(JsonNode problem) {
        ObjectNode request = ((ObjectNode) problem).deepCopy().put("function", FUNCTION);
        return request.set(
                "params", ((ObjectNode) Client.JSON.readTree(SHARED)).setAll((ObjectNode) problem.path("params")));
    }

    private JsonNode search(JsonNode request) {
        return client.post(Client.MIN, request.toString()).ok();
    }

    private List<JsonNode> batch(ObjectNode request) {
        request.set("params", Client.JSON.readTree(SHARED)).putArray("problems").addAll(PROBLEMS);
        return client.post(Client.MIN + "/batch", request.toString())
                .ok()
                .path("results")
                .valueStream()
                .toList();
    }
}
