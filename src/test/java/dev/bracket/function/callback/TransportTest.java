package dev.bracket.function.callback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bracket.api.Callback;
import dev.bracket.system.Deadlines;
import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.MockCallback.Call;
import dev.bracket.testing.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

/** Callbacks that misbehave. */
class TransportTest {
    private static final String CALLBACK = "{'callback': {'url': '%s'}}";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @ValueSource(ints = {301, 307, 401, 429, 503})
    void nothingIsFollowedOrRetried(int status) throws IOException {
        try (MockCallback mock = new MockCallback(call -> {
            call.exchange().getResponseHeaders().add("Location", "/elsewhere");
            call.exchange().getResponseHeaders().add("Retry-After", "0");
            call.reply(status, "1");
        })) {
            client.min(CALLBACK, mock.url()).problem(502, "callback-failed", "HTTP " + status);

            assertThat(mock.calls()).hasSize(1);
        }
    }

    @Test
    void theSystemProxyIsNotUsed() throws IOException {
        ProxySelector original = ProxySelector.getDefault();
        try (MockCallback proxy = new MockCallback(Call::replyParabola);
                MockCallback mock = new MockCallback(Call::replyParabola)) {
            ProxySelector.setDefault(ProxySelector.of(
                    new InetSocketAddress("127.0.0.1", URI.create(proxy.url()).getPort())));

            client.min(CALLBACK, mock.url()).ok();
            assertThat(proxy.calls()).isEmpty();
        } finally {
            ProxySelector.setDefault(original);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 50, 0.5, 504, callback-timeout, 0.5 s", "65536, 0, 60, 502, callback-failed, 64 KiB"})
    void aReplyThatNeverEndsIsCutOff(int bytes, int pause, double timeout, int status, String code, String words)
            throws IOException {
        try (MockCallback mock = new MockCallback(call -> {
            call.exchange().sendResponseHeaders(200, 0);
            for (int i = 0; i < 100_000; i++) {
                call.exchange().getResponseBody().write(" ".repeat(bytes).getBytes(UTF_8));
                call.exchange().getResponseBody().flush();
                Thread.sleep(pause);
            }
        })) {
            client.min("{'callback': {'url': '%s', 'timeoutSeconds': %s}}", mock.url(), timeout)
                    .problem(status, code, words);
        }
    }

    @Test
    void aServerThatIsNotThereOrNeverShakesHandsFailsClearly() throws IOException {
        int port;
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            port = silent.getLocalPort();
            client.min("{'callback': {'url': 'https://127.0.0.1:%s', 'timeoutSeconds': 0.5}}", port)
                    .problem(504, "callback-timeout", "0.5 s");
        }
        client.min(CALLBACK, "http://127.0.0.1:" + port).problem(502, "callback-failed", "refused the connection");
    }

    @Test
    void httpsIsNeverSpokenInTheClear() throws Exception {
        try (ServerSocket plain = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Client.Answer> search =
                    client.startMin(Client.json(CALLBACK, "https://127.0.0.1:" + plain.getLocalPort()));
            try (Socket socket = plain.accept()) {
                assertThat(socket.getInputStream().read())
                        .as("a TLS handshake record")
                        .isEqualTo(0x16);
                socket.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 1\r\n\r\n7".getBytes(UTF_8));

                search.join().problem(502, "callback-failed", "does not speak TLS");
            }
        }
    }

    @Test
    void aConnectionClosedWhileIdleDoesNotFailTheSearch() throws IOException {
        AtomicInteger served = new AtomicInteger();
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Deadlines.daemon("test", () -> answerOncePerConnection(server, served))
                    .start();

            JsonNode result = client.min(CALLBACK, "http://127.0.0.1:" + server.getLocalPort())
                    .ok();

            assertThat(result.path("status").asString()).isEqualTo("flat");
            assertThat(served).hasValue(result.path("fncalls").asInt());
        }
    }

    @Test
    void aLookUpThatHangsEndsAtTheDeadline() throws IOException {
        Semaphore never = new Semaphore(0);
        Lookups.Resolver hanging = host -> {
            never.acquireUninterruptibly();
            throw new UnknownHostException(host);
        };
        Endpoint endpoint = Endpoint.of(new Callback("http://localhost:1/", null, null, null, null));
        try (Lookups lookups = new Lookups(hanging, 1);
                Deadlines deadlines = new Deadlines();
                Transport transport =
                        new Transport(new HttpClients(proxy -> new Socket(), lookups, null, 1), deadlines)) {
            assertThatThrownBy(() -> transport.post(endpoint, new byte[0], 1, System.nanoTime() + 200_000_000))
                    .isInstanceOf(TimeoutException.class);
        } finally {
            never.release();
        }
    }

    @Test
    void anUnknownNameForDockersHostIsExplained() {
        assertThat(adviceOnUnknown("host.docker.internal")).contains("--add-host");
        assertThat(adviceOnUnknown("my_model")).contains("Check callback.url");
    }

    private static String adviceOnUnknown(String host) {
        Endpoint endpoint = Endpoint.of(new Callback("http://" + host + ":5000/", null, null, null, null));
        return new CallbackErrors(endpoint, null)
                .ofConnection(new UnknownHostException(host))
                .detail();
    }

    @Test
    void aFreshConnectionThatIsDroppedIsNotTriedAgain() throws IOException {
        try (MockCallback mock = new MockCallback(call -> {})) {
            client.min(CALLBACK, mock.url()).problem(502, "callback-failed", "closed the connection");

            assertThat(mock.calls()).hasSize(1);
        }
    }

    @Test
    void theServiceNeverCallsItself() throws IOException {
        client.min(CALLBACK, "http://localhost:" + client.port() + Client.MIN)
                .problem(403, "callback-refused", "itself");
        try (MockCallback proxy = new MockCallback(call -> {
            Client.Answer answer = client.with(
                            "Bracket-Callback", call.headers().getFirst("Bracket-Callback"))
                    .post(Client.MIN, call.text());
            call.exchange().getResponseHeaders().add("Bracket-Callback", answer.header("Bracket-Callback"));
            call.reply(answer.status(), answer.text());
        })) {
            client.min(CALLBACK, proxy.url()).problem(403, "callback-refused", "itself");
        }
    }

    @Test
    void waitingCallbacksDoNotHoldUpScriptsOrProbesAndAreBounded() throws IOException {
        CountDownLatch release = new CountDownLatch(1);
        try (MockCallback mock = new MockCallback(call -> {
            release.await();
            call.replyParabola();
        })) {
            List<CompletableFuture<Client.Answer>> waiting = IntStream.range(0, 256)
                    .mapToObj(i -> client.startMin(Client.json(CALLBACK, mock.url())))
                    .toList();
            await().atMost(Duration.ofSeconds(25)).until(() -> mock.calls().size() == 256);

            client.run("x * x").ok();
            client.get("/actuator/health/readiness").ok();
            client.min(CALLBACK, mock.url()).problem(503, "busy", "callbacks");
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
            release.countDown();
            assertThat(waiting).allMatch(search -> search.join().status() == 200);
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aSearchHasADeadlineAndItsTokenReachesNoLogAtAnyLevel(CapturedOutput log) throws IOException {
        try (RunningService service = new RunningService("bracket.callback.deadline=1s", "bracket.script.workers=1");
                MockCallback mock = new MockCallback(call -> {
                    Thread.sleep(50);
                    call.reply(200, Double.toString(-call.x()));
                })) {
            LoggingSystem logging = LoggingSystem.get(getClass().getClassLoader());
            logging.setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.TRACE);
            Client.Answer answer = service.client().min("{'callback': {'url': '%s', 'token': 's3cret'}}", mock.url());
            logging.setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);

            assertThat(answer.problem(504, "callback-timeout", "bracket.callback.deadline")
                            .path("trace")
                            .size())
                    .isPositive();
            assertThat(log.getAll()).contains(Client.MIN).doesNotContain("s3cret");
        }
    }

    /** Promises keep-alive, as HTTP/1.1 does by default, and then hangs up. */
    private static void answerOncePerConnection(ServerSocket server, AtomicInteger served) {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                ByteArrayOutputStream request = new ByteArrayOutputStream();
                while (!request.toString(UTF_8).endsWith("}}")) {
                    request.write(socket.getInputStream().readNBytes(1)[0]);
                }
                served.incrementAndGet();
                socket.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 1\r\n\r\n7".getBytes(UTF_8));
            } catch (IOException closed) {
                return;
            }
        }
    }
}
