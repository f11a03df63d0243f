package dev.bracket.function.callback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A failed call is put down to its true cause, and is not repeated where it must fail again. */
class CausesTest {
    private static final String AVOIDING = """
            {'callback': {'url': '%s', 'protocol': 'umbridge'}, 'options': {'onError': 'avoid'}%s}""";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource({
        "ModelNotFound, 400, callback.model, 1",
        "UnsupportedFeature, 400, does not support Evaluate, 1",
        "InvalidInput, 400, input is not one number, 3",
        "InvalidOutput, 500, size that it declares, 3"
    })
    void umBridgesStandingErrorsStopAtTheFirst(String type, int status, String words, int callsForThree)
            throws IOException {
        try (MockCallback mock = new MockCallback(call -> call.reply(status, umBridgeError(type)))) {
            Client.Answer alone = client.min("{'callback': {'url': '%s', 'protocol': 'umbridge'}}", mock.url());
            alone.problem(502, "callback-failed", words);
            assertThat(alone.text()).contains(type).doesNotContain("avoid");

            client.min(AVOIDING, mock.url(), "").problem(502, "callback-failed", type);
            assertThat(mock.calls()).hasSize(2);

            String batch = Client.json(AVOIDING, mock.url(), ", \"problems\": [{}, {}, {}]");
            assertThat(client.post(Client.MIN + "/batch", batch).text()).contains(type);
            assertThat(mock.calls()).hasSize(2 + callsForThree);
        }
    }

    @Test
    void aWrongSizeAtSomeXAloneCanBeAvoided() throws IOException {
        try (MockCallback mock = new MockCallback(call -> {
            double x = call.body().at("/input/0/0").asDouble();
            boolean outside = x > 2;
            call.reply(
                    outside ? 500 : 200,
                    outside ? umBridgeError("InvalidOutput") : "{\"output\": [[" + Math.abs(x - 1.5) + "]]}");
        })) {
            JsonNode result = client.min(AVOIDING, mock.url(), "").ok();

            assertThat(result.path("status").asString()).isEqualTo("bracketed");
            assertThat(result.at("/warnings/0/code").asString()).isEqualTo("failed-evaluations");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NaN                   | true
            [1, -Infinity]        | true
            {'deep': [Infinity]}  | true
            'NaN'                 | false
            1e999                 | false
            """)
    void aBareNonFiniteParamIsNamedIfTheCallIsRefused(String value, boolean named) throws IOException {
        try (MockCallback mock = new MockCallback(call -> call.reply(500, ""))) {
            Client.Answer answer = client.min(
                    "{'callback': {'url': '%s'}, 'params': {'a': 1, 'k': %s}}", mock.url(), Client.json(value));

            answer.problem(502, "callback-failed", "HTTP 500");
            assertThat(answer.text().contains("params.k holds NaN or an infinity"))
                    .isEqualTo(named);
        }
    }

    @Test
    void aServerThatHasReadNaNStillGetsItAndItIsNotBlamed() throws IOException {
        AtomicInteger served = new AtomicInteger();
        try (MockCallback mock = new MockCallback(call -> call.reply(served.incrementAndGet() > 1 ? 500 : 200, "1"))) {
            client.min("{'callback': {'url': '%s'}, 'params': {'k': NaN}}", mock.url())
                    .problem(502, "callback-failed", "HTTP 500. Check its log");

            assertThat(mock.calls().get(0).text()).contains("\"k\":NaN");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {404, 500})
    void aLongErrorPageIsReportedByItsStatus(int status) throws IOException {
        try (MockCallback mock = new MockCallback(call -> call.reply(status, "x".repeat(70_000)))) {
            client.min("{'callback': {'url': '%s'}}", mock.url()).problem(502, "callback-failed", "HTTP " + status);
        }
    }

    @Test
    void aReplyThatBreaksHttpsRulesIsNamed() throws IOException {
        String cookie = "HTTP/1.1 200 OK\r\nSet-Cookie: " + "c".repeat(9000) + "\r\nContent-Length: 1\r\n\r\n7";

        answeredAtOnce(cookie, "").problem(502, "callback-failed", "header line over 8 KiB");
        answeredAtOnce("HTTP/1.1 200 OK\r\nContent-Length: many\r\n\r\n7", "")
                .problem(502, "callback-failed", "not valid HTTP");
    }

    @Test
    void a413SentBeforeTheBodyHasArrivedIsRead() throws IOException {
        answeredAtOnce("HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n", "x".repeat(12_000_000))
                .problem(502, "callback-failed", "HTTP 413");
    }

    @Test
    void aStalledHandshakeIsToldFromNoConnection() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            client.min("{'callback': {'url': 'https://127.0.0.1:%s', 'timeoutSeconds': 1}}", mute.getLocalPort())
                    .problem(504, "callback-timeout", "accepted the connection, but did not finish the TLS handshake");
        }
    }

    @Test
    void aBatchWaitsOnceForAConnection() throws IOException {
        List<Socket> queued = new ArrayList<>();
        try (ServerSocket deaf = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            fillBacklog(deaf, queued);
            String batch = Client.json(
                    "{'callback': {'url': 'http://127.0.0.1:%s', 'timeoutSeconds': 0.3}, 'problems': [{}, {}, {}]}",
                    deaf.getLocalPort());

            client.post(Client.MIN + "/batch", batch)
                    .problem(504, "callback-timeout", "did not accept the connection within 0.3 s");
        } finally {
            for (Socket socket : queued) {
                socket.close();
            }
        }
        assertThat(CallbackErrors.isUnreachable(new ConnectTimeoutException("after the system's own limit")))
                .isTrue();
    }

    @Test
    void aSearchThatOutlastsTheShutdownGetsItsTrace() throws IOException {
        try (MockCallback mock = new MockCallback(call -> {
            Thread.sleep(call.x() > 1 ? 600_000 : 0);
            call.replyParabola();
        })) {
            CompletableFuture<Client.Answer> search;
            try (RunningService service =
                    new RunningService("spring.lifecycle.timeout-per-shutdown-phase=4s", "bracket.script.workers=1")) {
                search = service.client().startMin(Client.json("{'callback': {'url': '%s'}}", mock.url()));
                await().until(() -> mock.calls().size() == 3);
            }

            assertThat(search.join().problem(503, "busy", "shutting down").path("trace"))
                    .hasSize(2);
        }
    }

    private static String umBridgeError(String type) {
        return Client.json("{'error': {'type': '%s', 'message': 'private'}}", type);
    }

    /** The server replies to the first bytes and hangs up. */
    private Client.Answer answeredAtOnce(String reply, String param) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Client.Answer> search = client.startMin(Client.json(
                    "{'callback': {'url': 'http://127.0.0.1:%s'}, 'params': {'p': '%s'}}",
                    server.getLocalPort(), param));
            server.setSoTimeout(30_000);
            try (Socket socket = server.accept()) {
                assertThat(socket.getInputStream().read(new byte[4096])).isPositive();
                socket.getOutputStream().write(reply.getBytes(UTF_8));
            }
            return search.join();
        }
    }

    /** Past its backlog a listener drops packets, as a firewall does. */
    private static void fillBacklog(ServerSocket server, List<Socket> queued) throws IOException {
        try {
            while (queued.size() < 200) {
                queued.add(new Socket());
                queued.get(queued.size() - 1).connect(server.getLocalSocketAddress(), 300);
            }
        } catch (SocketTimeoutException full) {
            return;
        }
    }
}
