package dev.bracket.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.core.Status;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The README's and the OpenAPI document's examples work as printed. */
class DocumentedExamplesTest {
    private final Client client = RunningService.shared();
    private final JsonNode openApi = client.get("/v3/api-docs").ok();

    @Test
    void theReadmesCurlCallsGiveTheFieldsShown() throws IOException {
        List<MatchResult> examples = Pattern.compile(
                        "curl http://127.0.0.1:8080(\\S+) -d '(.*?)'.*?```json(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("README.md")))
                .results()
                .toList();

        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(client.with("Content-Type", "application/x-www-form-urlencoded")
                                .post(example.group(1), example.group(2))
                                .ok()
                                .properties())
                        .containsAll(Client.JSON.readTree(example.group(3)).properties()));
    }

    @Test
    void everyPostHasExamplesAndEachSucceeds() {
        assertThat(openApi.path("paths").size()).isEqualTo(20);
        openApi.path("paths").forEachEntry((path, item) -> {
            JsonNode examples = item.at("/post/requestBody/content/application~1json/examples");
            assertThat(examples.isEmpty()).as(path).isEqualTo(item.has("get"));
            for (JsonNode example : examples) {
                Client.Answer answer = client.post(path, example.path("value").toString());

                assertThat(answer.status()).as("%s: %s", path, answer.text()).isEqualTo(200);
                assertThat(answer.text()).doesNotContain("\"error\":{", "\"converged\":false");
            }
        });
    }

    @Test
    void everyFieldIsDescribedAndNoneHasADefaultThatClientsWouldSend() {
        assertThat(openApi.at("/components/schemas/Options/properties").size()).isEqualTo(24);
        openApi.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    assertThat(property.has("description") || property.findValue("$ref") != null)
                            .as("%s.%s", name, field)
                            .isTrue();
                    assertThat(property.has("default")).as("%s.%s", name, field).isFalse();
                }));
    }

    @Test
    void everyStatusIsListed() {
        assertThat(openApi.at("/components/schemas/SearchResult/properties/status/enum")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyElementsOf(
                        Stream.of(Status.values()).map(Status::toString).toList());
    }
}
