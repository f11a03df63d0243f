package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class OnErrorTest {
    private static final String AVOID = "'options': {'onError': 'avoid'}";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @ValueSource(ints = {400, 422, 500})
    void aCallbackThatRefusesAnXIsAvoidedOnlyWhenAsked(int status) throws IOException {
        try (MockCallback mock = refusingBelowHalf(status)) {
            JsonNode result = client.min("{'callback': {'url': '%s'}, " + AVOID + "}", mock.url())
                    .ok();

            assertThat(result.path("status").asString()).isEqualTo("bracketed");
            assertThat(result.at("/warnings/0/message").asString())
                    .contains("1 evaluation failed", "x = 0", "HTTP " + status);
            client.min("{'callback': {'url': '%s'}}", mock.url()).problem(502, "callback-failed", "onError");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 404, 503})
    void anyOtherFailureStillStops(int status) throws IOException {
        try (MockCallback mock = refusingBelowHalf(status)) {
            client.min("{'callback': {'url': '%s'}, " + AVOID + "}", mock.url())
                    .problem(502, "callback-failed", "HTTP " + status);
        }
    }

    @Test
    void ifNothingSucceedsTheFirstErrorIsTheAnswer() {
        JsonNode problem = client.min("{'function': 'throw new Error(`no ${x}`)', " + AVOID + "}")
                .problem(422, "script-error", "no 0");

        assertThat(problem.path("x").asDouble()).isZero();
        assertThat(problem.path("trace")).isEmpty();
    }

    @Test
    void aValueThatIsNoNumberIsNotAThrow() {
        client.min("{'function': 'if (x > 0) return x', " + AVOID + "}").problem(422, "script-error", "undefined");
    }

    @Test
    void theClassicMethodsRefuseIt() {
        client.min("{'function': 'x', 'options': {'onError': 'avoid', 'method': 'scmutils'}}")
                .problem(400, "invalid-request", "onError");
    }

    @Test
    void aRefusedVectorCallCostsOnlyTheProblemAtFault() throws IOException {
        try (MockCallback mock = new MockCallback(call -> {
            List<Double> xs = call.body()
                    .path("x")
                    .valueStream()
                    .map(JsonNode::doubleValue)
                    .toList();
            call.reply(
                    xs.contains(0.0) ? 500 : 200,
                    xs.stream().map(x -> (x - 3) * (x - 3)).toList().toString());
        })) {
            String batch = "{'callback': {'url': '%s', 'protocol': 'vector'}, " + AVOID
                    + ", 'problems': [{}, {'options': {'xa': 2}}, {'options': {'onError': 'stop'}}]}";
            JsonNode results = client.post(Client.MIN + "/batch", Client.json(batch, mock.url()))
                    .ok()
                    .path("results");

            assertThat(results.at("/0/warnings/0/code").asString()).isEqualTo("failed-evaluations");
            assertThat(results.at("/1/message").asString())
                    .startsWith("A minimum")
                    .doesNotContain("failed");
            assertThat(results.at("/2/error/code").asString()).isEqualTo("callback-failed");
        }
    }

    private static MockCallback refusingBelowHalf(int status) throws IOException {
        return new MockCallback(call -> {
            if (call.x() < 0.5) {
                call.reply(status, "");
            } else {
                call.replyParabola();
            }
        });
    }
}
