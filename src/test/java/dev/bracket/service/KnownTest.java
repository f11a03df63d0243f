package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class KnownTest {
    private static final String KNOWN = "'known': [{'x': 5, 'fx': 4}, {'x': 0, 'fx': 9}, {'x': 2, 'fx': 1}]";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``     | {'function': '(x - 3) ** 2', %s}                 | ``
            /next  | {%s}                                             | /result
            /batch | {'function': '(x - 3) ** 2', 'problems': [{%s}]} | /results/0
            /batch | {'function': '(x - 3) ** 2', 'problems': [{}], %s} | /results/0
            """)
    void theyMayBeTheWholeBracket(String route, String request, String pointer) {
        JsonNode result = client.post(Client.MIN + route, Client.json(request, Client.json(KNOWN)))
                .ok()
                .at(pointer);

        assertThat(result.path("fncalls").asInt(-1)).isZero();
        assertThat(Stream.of("/lo/x", "/mid/x", "/hi/x", "/best/x")
                        .map(at -> result.at(at).asDouble()))
                .containsExactly(0.0, 2.0, 5.0, 2.0);
    }

    @Test
    void theyAreDrawnAndProvenFrom() {
        String request =
                Client.json("{'function': '(x - 3) ** 2', 'options': {'refine': true, 'xatol': 0.1}, " + KNOWN + "}");

        assertThat(client.post(Client.MIN, request).ok().path("proven").asBoolean())
                .isTrue();
        assertThat(client.post(Client.MIN + "/plot", request).text()).contains("<title>bracketed</title>");
    }

    @Test
    void theLimitOnHistoryCoversBoth() {
        String half = String.join(",", Collections.nCopies(50_001, "{'x': 0, 'fx': 0}"));

        client.post(Client.MIN + "/next", Client.json("{'known': [" + half + "], 'history': [" + half + "]}"))
                .problem(413, "too-large", "history and known have 100002");
    }
}
