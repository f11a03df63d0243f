package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Roots, ranges and whole numbers go through the same batch, table, /next, history, stream, callback and plot. */
class EveryRouteTest {
    private static final String FUNCTION = "abs(x - 7.25) - 3 + x * x / 64";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            root | 'refine': true
            root | 'integer': true, 'refine': true
            root | 'xmin': 0, 'xmax': 20, 'find': 'all'
            min  | 'integer': true, 'refine': true
            max  | 'xmin': 0, 'xmax': 20, 'find': 'best'
            """)
    void givesWhatThePlainSearchGives(String target, String options) throws IOException {
        String path = "/api/v1/bracket/" + target;
        String traced = "'options': {'trace': true, " + options + "}";
        String request = "{'function': '" + FUNCTION + "', " + traced;
        JsonNode plain = post(path, request + "}");
        JsonNode sampled = post(path, request.replace("'trace'", "'prove': false, 'trace'") + "}");
        List<String> lines = client.with("Accept", "application/x-ndjson")
                .post(path, Client.json(request + "}"))
                .text()
                .lines()
                .toList();

        assertThat(plain.path("converged").asBoolean()).isTrue();
        assertThat(post(path + "/batch", request + ", 'problems': [{}]}").at("/results/0"))
                .isEqualTo(plain);
        assertThat(post(path + "/next", "{" + traced + ", 'history': " + sampled.path("trace") + "}")
                        .path("result"))
                .isEqualTo(sampled);
        assertThat(Client.JSON.readTree(lines.get(lines.size() - 1)).path("result"))
                .isEqualTo(plain);
        assertThat(client.post(path + "/plot", Client.json(request + "}"))
                        .text()
                        .split("class=\"found\""))
                .hasSize(plain.has("roots") ? plain.path("roots").size() + 2 : 1);
        try (MockCallback mock = new MockCallback(call ->
                call.reply(200, "" + (Math.abs(call.x() - 7.25) - 3 + call.x() * call.x() / 64)))) {
            assertThat(post(path, "{'callback': {'url': '" + mock.url() + "'}, " + traced + "}"))
                    .isEqualTo(sampled);
            assertThat(mock.calls())
                    .allMatch(call -> call.body().path("x").isIntegralNumber() == options.contains("integer"));
        }
    }

    @Test
    void aTableOfRoots() {
        JsonNode table = post(
                "/api/v1/bracket/root/table",
                "{'function': 'x * x - params.c', 'options': {'refine': true}, 'columns': {'c': [9, -1]}}");

        assertThat(table.at("/x/0").asDouble()).isCloseTo(3, within(1e-14));
        assertThat(table.at("/status/1").asString()).isEqualTo("no-root");
    }

    @Test
    void nextAsksForAWholeNumberWithoutADecimalPoint() {
        assertThat(client.post(Client.MIN + "/next", Client.json("{'options': {'integer': true, 'xa': 5}}"))
                        .text())
                .isEqualTo("{\"done\":false,\"x\":5}");
    }

    private JsonNode post(String path, String body) {
        return client.post(path, Client.json(body)).ok();
    }
}
