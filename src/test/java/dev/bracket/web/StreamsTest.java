package dev.bracket.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
    private final Client client = RunningService.shared().with("Accept", "application/x-ndjson");

    @Test
    void eachLineArrivesBeforeTheNextEvaluationAndLeavingStopsTheSearch() throws IOException, InterruptedException {
        Semaphore allowed = new Semaphore(1);
        Client plain = RunningService.shared();
        double evaluatedBefore = plain.metric("bracket_evaluations_total");
        try (MockCallback mock = new MockCallback(call -> {
            allowed.acquire();
            Thread.sleep(20);
            call.reply(200, Double.toString(-call.x()));
        })) {
            String body = Client.json("{'callback': {'url': '%s'}}", mock.url());
            try (Socket socket = client.connect()) {
                socket.getOutputStream()
                        .write(("POST " + Client.MIN + " HTTP/1.1\r\nHost: localhost\r\n"
                                        + "Accept: application/x-ndjson\r\nContent-Length: " + body.length()
                                        + "\r\n\r\n" + body)
                                .getBytes(UTF_8));
                BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));

                assertThat(lines.lines().filter(line -> line.startsWith("{")).findFirst())
                        .contains("{\"x\":0.0,\"fx\":-0.0}");
            }
            allowed.release(1000);

            await().until(() -> plain.metric("bracket_evaluations_total") > evaluatedBefore);
            assertThat(mock.calls()).hasSizeLessThan(10);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        */*                                          | application/json
        application/json, application/x-ndjson       | application/json
        application/x-ndjson;q=0, */*                | application/json
        application/x-ndjson, application/json       | application/x-ndjson
        application/json;q=0.5, application/x-ndjson | application/x-ndjson
        """)
    void itStreamsOnlyWhenThatIsPreferred(String accept, String type) {
        assertThat(RunningService.shared().with("Accept", accept).run("x * x").header("Content-Type"))
                .startsWith(type);
    }

    @Test
    void anErrorInAnEvaluationIsTheLastLine() {
        Client.Answer answer = client.run("if (x > 2) throw new Error('too hot'); -x");
        List<String> lines = answer.text().lines().toList();

        assertThat(answer.header("Content-Type")).startsWith("application/x-ndjson");
        assertThat(lines).hasSize(3);
        assertThat(Client.JSON.readTree(lines.get(2)).at("/error/code").asString())
                .isEqualTo("script-error");
    }

    @Test
    void anErrorBeforeAnyEvaluationKeepsItsStatus() {
        client.min("{}").problem(400, "invalid-request", "exactly one");
        client.run("1/2x").problem(422, "script-syntax", "two readings");
    }
}
