package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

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
    void anotherXIsNot() {
        next(TWO + ", {'x': 7, 'fx': 16}").problem(422, "history-mismatch", "original order");
    }

    @Test
    void entriesPastTheEndAreNotIgnored() {
        next(TWO + ", {'x': 2.618033988749895, 'fx': 8}, {'x': 3, 'fx': 0}")
                .problem(422, "history-mismatch", "history[3]");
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

    private Client.Answer next(String history) {
        return client.post(Client.MIN + "/next", Client.json("{'history': [" + history + "]}"));
    }
}
