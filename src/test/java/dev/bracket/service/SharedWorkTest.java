package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Large requests use every processor, and that shows in nothing but their speed. */
class SharedWorkTest {
    private static final String KEPLER =
            "{'function': 'x - params.e * sin(x) - params.m', 'params': {'e': 0.7}, 'options': {'xmin': 0, 'xmax': 7, 'refine': true}, 'columns': {'m': %s}}";

    private final Client client = RunningService.shared();

    @Test
    void aLargeTableIsItsPartsPutTogether() {
        // Some rows need a worker, and some have no root.
        List<String> cells = IntStream.range(0, 20_000)
                .mapToObj(row -> row % 3001 == 7 ? "null" : String.valueOf(row / 3000.0))
                .toList();

        JsonNode whole =
                client.post(Client.ROOT + "/table", Client.json(KEPLER, cells)).ok();

        assertThat(whole.path("status").valueStream().map(JsonNode::asString)).contains("bracketed", "no-root");
        for (int from = 0; from < cells.size(); from += 1000) {
            JsonNode part = client.post(Client.ROOT + "/table", Client.json(KEPLER, cells.subList(from, from + 1000)))
                    .ok();
            assertThat(whole.propertyNames()).containsExactlyElementsOf(part.propertyNames());
            for (String name : List.of("status", "x", "fx", "lo", "hi", "error", "fncalls", "proven")) {
                assertThat(whole.path(name).valueStream().skip(from).limit(1000))
                        .as(name)
                        .containsExactlyElementsOf(part.path(name));
            }
        }
    }

    @Test
    void aLongSumIsTheSameDoubleAsInAScript() {
        String data =
                Arrays.toString(new SplittableRandom(1).doubles(70_001, -9, 9).toArray());
        String request = Client.json(
                "{'function': 'sum(params.d, (v, i) => log1p((v - x) ** 2) / (i + 1))', 'params': {'d': %s}, 'options': {'trace': true}}",
                data);

        assertThat(client.post(Client.MIN, request).ok().path("trace"))
                .isEqualTo(RunningService.workersOnly()
                        .post(Client.MIN, request)
                        .ok()
                        .path("trace"));
    }

    @Test
    void aLimitThatAnyLaneReachesEndsThemAll() {
        try (RunningService service =
                new RunningService("bracket.script.timeout=2s", "bracket.limits.evaluations=200000")) {
            String slow =
                    "{'function': 'x * x + (params.c ? sum(params.d, a => sum(params.d, b => sum(params.d, c => a + x))) : 0)', 'params': {'d': %s}, 'columns': {'c': %s}}";
            List<Integer> stuckLate =
                    IntStream.range(0, 10_000).map(row -> row / 5000).boxed().toList();

            JsonNode capped = service.client()
                    .post(Client.ROOT + "/table", Client.json(KEPLER, Collections.nCopies(50_000, 1)))
                    .ok();
            assertThat(capped.at("/status/0").asString()).isEqualTo("bracketed");
            assertThat(capped.at("/doubt/49999").asString()).isEqualTo("too-large");
            assertThat(capped.at("/message/49999").asString()).contains("200000 evaluations", "unfinished rows");
            JsonNode table = service.client()
                    .post(Client.MIN + "/table", Client.json(slow, Collections.nCopies(5000, 1), stuckLate))
                    .ok();

            assertThat(table.path("status")
                            .valueStream()
                            .filter(status -> status.asString().equals("bracketed")))
                    .hasSizeBetween(2500, 5000);
            assertThat(table.path("message").valueStream().skip(5000))
                    .hasSize(5000)
                    .allMatch(message -> message.asString().contains("Send the unfinished rows"));
        }
    }
}
