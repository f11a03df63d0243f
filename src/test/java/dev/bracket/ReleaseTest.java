package dev.bracket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.core.Goal;
import dev.bracket.core.Refined;
import dev.bracket.core.Status;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Whatever was written against a release, or stored from one, keeps working. */
class ReleaseTest {
    private static final Set<String> PROSE = Set.of("description", "summary", "examples");

    private final Client client = RunningService.shared();

    @Test
    void everyRouteFieldAndStatusIsStillDocumented() throws IOException {
        JsonNode released = Client.JSON.readTree(released("openapi.json"));
        JsonNode today = client.get("/v3/api-docs").ok();

        assertKept(released.path("paths"), today.path("paths"), "paths");
        assertKept(released.path("components"), today.path("components"), "components");
    }

    /**
     * Generated clients fail on a new constant or a newly required field, so those must stay as they are. A field may come
     * to accept null or a further form.
     */
    private static void assertKept(JsonNode released, JsonNode today, String place) {
        if (today.has("anyOf") && !released.has("anyOf")) {
            assertKept(released, today.path("anyOf").path(0), place);
        } else if (released.isObject()) {
            assertThat(today.isObject()).as(place).isTrue();
            assertThat(today.has("required")).as(place).isEqualTo(released.has("required"));
            released.forEachEntry((name, value) -> {
                if (!PROSE.contains(name)) {
                    assertKept(value, today.path(name), place + "/" + name);
                }
            });
        } else if (place.endsWith("/type") || place.endsWith("/anyOf")) {
            assertThat(values(today)).as(place).containsAll(values(released));
        } else {
            assertThat(values(today)).as(place).isEqualTo(values(released));
        }
    }

    private static List<JsonNode> values(JsonNode node) {
        return node.isArray()
                ? node.valueStream().filter(value -> !value.isNull()).toList()
                : List.of(node);
    }

    @Test
    void thePublicCoreKeepsItsMembers() throws IOException {
        List<String> types = List.of(released("core-api.txt").split("(?m)^}\\R"));

        assertThat(types).hasSize(23).allSatisfy(type -> {
            String name = type.split(" ")[3];
            assertThat(publicMembers(name).lines()).containsAll(type.lines().toList());
        });
        assertThat(Refined.class.getRecordComponents()).hasSize(3);
        assertThat(Status.values()).hasSize(7);
        assertThat(Goal.values()).hasSize(2);
    }

    private static String publicMembers(String className) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-public", "-cp", "target/classes", className);
        return text.toString();
    }

    @TestFactory
    Stream<DynamicTest> everyTraceResumes() throws IOException {
        return Client.JSON
                .readTree(released("traces.json"))
                .valueStream()
                .map(stored -> DynamicTest.dynamicTest(stored.path("id").asString(), () -> resume(stored)));
    }

    private void resume(JsonNode stored) {
        String path = stored.path("path").asString();
        // No route that lacks a function has ever taken sensitivity.
        ObjectNode options = ((ObjectNode) stored.at("/request/options").deepCopy()).without("sensitivity");
        ObjectNode next = Client.JSON.createObjectNode().set("options", options);
        ArrayNode history = next.putArray("history");
        for (JsonNode entry : stored.path("trace")) {
            history.add(entry);
            client.post(path + "/next", next.toString()).ok();
        }
        JsonNode request = ((ObjectNode) stored.path("request")).set("history", history);
        JsonNode result = client.post(path, request.toString()).ok();

        List<JsonNode> trace = List.copyOf(result.path("trace").values());
        assertThat(trace).hasSize(result.path("fncalls").asInt());
        assertThat(trace.subList(0, history.size())).containsExactlyElementsOf(history.values());
        assertThat(trace.stream().map(point -> point.path("x").doubleValue())).doesNotHaveDuplicates();
        assertThat(result.path("status")).isEqualTo(stored.path("status"));
    }

    private static String released(String name) throws IOException {
        try (InputStream content = ReleaseTest.class.getResourceAsStream("/released/" + name)) {
            return new String(content.readAllBytes(), UTF_8);
        }
    }
}
