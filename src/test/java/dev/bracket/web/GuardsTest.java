package dev.bracket.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Who may call, and how much they may ask for. */
class GuardsTest {
    private static final String KEY = "open-sesame";
    private static final String BATCH = Client.MIN + "/batch";
    private static RunningService strict;
    private static Client keyed;

    private final Client open = RunningService.shared();

    @BeforeAll
    static void start() {
        strict = new RunningService(
                "bracket.api-key=" + KEY,
                "bracket.cors-origins=https://app.example/",
                "bracket.allowed-hosts=bracket.example",
                "bracket.callback.allow=",
                "bracket.script.workers=1",
                "bracket.limits.history=5",
                "bracket.limits.evaluations=100",
                "bracket.limits.traced-points=20",
                "bracket.limits.maxfun=50",
                "bracket.limits.concurrency=2",
                "bracket.limits.body-timeout=2s");
        keyed = strict.client().with("Authorization", "Bearer " + KEY);
    }

    @AfterAll
    static void stop() {
        strict.close();
    }

    @Test
    void theApiNeedsTheKeyAndProbesDoNot() throws IOException {
        Client anonymous = strict.client();

        anonymous.run("x * x").problem(401, "unauthorized", "Bearer");
        anonymous.with("Authorization", "Bearer " + KEY + "!").run("x * x").problem(401, "unauthorized", "wrong");
        for (String disguise :
                List.of("/%61pi/v1/limits", "/api;a/v1/limits", "//api/v1/limits", "/x/../api/v1/limits")) {
            assertThat(anonymous.raw("GET " + disguise + " HTTP/1.1\r\nHost: localhost", new byte[0]))
                    .startsWith("HTTP/1.1 401");
        }
        keyed.run("x * x").ok();
        anonymous.get("/actuator/health/readiness").ok();
        assertThat(anonymous
                        .get("/v3/api-docs")
                        .ok()
                        .at("/components/securitySchemes/apiKey/scheme")
                        .asString())
                .isEqualTo("bearer");
    }

    @Test
    void aForeignPageIsRefusedUnlessConfigured() {
        for (String origin : List.of("https://app.example", "null", "http://127.0.0.1:1")) {
            open.with("Origin", origin).run("x * x").problem(403, "forbidden-origin", "bracket.cors-origins");
        }
        open.with("Origin", "http://127.0.0.1:" + open.port()).run("x * x").ok();
        Client.Answer preflight = strict.client()
                .with("Origin", "https://app.example")
                .send("OPTIONS", Client.MIN, HttpRequest.BodyPublishers.noBody());
        assertThat(preflight.status()).isEqualTo(200);
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("Authorization");
        assertThat(keyed.with("Origin", "https://app.example").run("x * x").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://app.example");
    }

    @ParameterizedTest
    @CsvSource({
        "evil.example,403",
        "localhost.evil.example,403",
        "127.0.0.1.evil.example:80,403",
        "localhost:9,200",
        "[::1]:9,200",
        "127.0.0.1,200",
        "bracket.example,200"
    })
    void aForeignHostIsRefusedOnLoopback(String host, int status) throws IOException {
        assertThat(strict.client().raw("GET /actuator/health HTTP/1.1\r\nHost: " + host, new byte[0]))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void anAddressThatIsNotAllowedIsNeverConnectedTo() throws IOException {
        try (MockCallback mock = new MockCallback(MockCallback.Call::replyParabola)) {
            for (String url : List.of(mock.url(), mock.url().replace("127.0.0.1", "localhost"))) {
                keyed.min("{'callback': {'url': '%s'}}", url)
                        .problem(403, "callback-refused", "bracket.callback.allow");
            }
            assertThat(mock.calls()).isEmpty();
        }
    }

    @Test
    void aClientStillSendingAnOversizedBodyReadsThe413() throws IOException {
        byte[] body = new byte[60 << 20];
        String head = "POST " + Client.MIN + " HTTP/1.1\r\nHost: localhost\r\n";
        ByteArrayOutputStream chunked = new ByteArrayOutputStream();
        chunked.writeBytes((Integer.toHexString(body.length) + "\r\n").getBytes(UTF_8));
        chunked.writeBytes(body);
        chunked.writeBytes("\r\n0\r\n\r\n".getBytes(UTF_8));

        assertThat(open.raw(head + "Content-Length: " + body.length, body))
                .startsWith("HTTP/1.1 413")
                .contains("16 MiB");
        assertThat(open.raw(head + "Transfer-Encoding: chunked", chunked.toByteArray()))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void eachStatedLimitIsEnforced() {
        open.run("x" + " ".repeat(65536)).problem(413, "too-large", "64 KiB");
        open.run("x * x" + " ".repeat(65531)).ok();
        open.min("{'function': 'x', 'params': {'a': %s}}", "[".repeat(70) + "]".repeat(70))
                .problem(400, "invalid-request", "nesting");
        open.min("{'function': 'x', 'options': {'maxfun': 100001}}").problem(400, "invalid-request", "100000");
        open.min("{'function': 'x', 'options': {'scan': 10001}}").problem(400, "invalid-request", "10000");
        open.post(BATCH, batchOf(100_001, "{}")).problem(413, "too-large", "100000");
        keyed.min("{'function': 'x', 'history': [%s]}", repeated(6, "{\"x\": 0, \"fx\": 0}"))
                .problem(413, "too-large", "history");
        keyed.post(BATCH, batchOf(34, "{}")).problem(413, "too-large", "100 evaluations");
        keyed.post(BATCH, batchOf(33, "{}")).ok();
        keyed.post(BATCH, batchOf(7, "{\"options\": {\"trace\": true}}")).problem(413, "too-large", "20 points");
        assertThat(keyed.run("-x").ok().path("fncalls").asInt()).isEqualTo(50);
    }

    @Test
    void errorsInABatchGoWithoutTheirTracesPastTheLimit() {
        String batch = Client.json("{'function': 'x > 2 ? null : -x', 'problems': [%s]}", repeated(12, "{}"));

        JsonNode results = keyed.post(BATCH, batch).ok().path("results");

        assertThat(results.valueStream().map(result -> result.at("/error/trace").size()))
                .containsExactly(2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0);
    }

    @Test
    void theLimitsInForceAreReported() {
        JsonNode defaults = open.get("/api/v1/limits").ok();

        assertThat(defaults.path("bodyBytes").asInt()).isEqualTo(16 << 20);
        assertThat(defaults.path("scriptTimeoutSeconds").asDouble()).isEqualTo(10);
        assertThat(defaults.path("jit").asBoolean())
                .isEqualTo(
                        Runtime.version().feature() == 25 && Runtime.version().update() >= 3);
        assertThat(keyed.get("/api/v1/limits").ok().path("history").asInt()).isEqualTo(5);
    }

    @Test
    void aStalledBodyGetsTheBodysTimeAndIsCalledSlow() throws IOException {
        try (Socket stalled = keyed.connect()) {
            stalled.getOutputStream()
                    .write(("POST " + Client.MIN + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + KEY
                                    + "\r\nContent-Length: 1000\r\n\r\n{")
                            .getBytes(UTF_8));
            stalled.setSoTimeout(15_000);

            assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 400", "application/problem+json", "The body took over 2 s");
        }
    }

    @Test
    void slowSendersFillOnlyTheApiAndAreCutOff() throws IOException {
        byte[] head = ("POST " + Client.MIN + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + KEY
                        + "\r\nContent-Length: 1000\r\n\r\n")
                .getBytes(UTF_8);
        try (Socket first = keyed.connect();
                Socket second = keyed.connect()) {
            first.getOutputStream().write(head);
            second.getOutputStream().write(head);

            await().until(() -> keyed.get("/api/v1/limits").status() == 503);
            keyed.get("/actuator/health/liveness").ok();
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                first.getOutputStream().write(' ');
                return first.getInputStream().available() > 0;
            });
            assertThat(new String(first.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 400");
        }
        await().until(() -> keyed.get("/api/v1/limits").status() == 200);
    }

    private static String batchOf(int count, String problem) {
        return Client.json("{'function': 'x * x', 'problems': [%s]}", repeated(count, problem));
    }

    private static String repeated(int count, String element) {
        return String.join(",", Collections.nCopies(count, element));
    }
}
