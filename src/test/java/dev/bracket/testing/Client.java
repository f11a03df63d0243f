package dev.bracket.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a service on loopback, as any HTTP client would. */
public record Client(int port, List<String> headers) {
    public static final String MIN = "/api/v1/bracket/min";
    public static final String ROOT = "/api/v1/bracket/root";
    public static final JsonMapper JSON = new JsonMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, HttpHeaders headers, String text) {

        public JsonNode json() {
            return JSON.readTree(text);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        public JsonNode ok() {
            assertThat(status).as(text).isEqualTo(200);
            return json();
        }

        /** Holds the answer to everything that the contract says of errors. */
        public JsonNode problem(int expectedStatus, String code, String words) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().path("code").asString()).as(text).isEqualTo(code);
            assertThat(json().path("status").asInt()).isEqualTo(expectedStatus);
            assertThat(json().path("detail").asString()).contains(words);
            assertThat(text).doesNotContainPattern("\\b(java|jakarta|org|tools|dev)\\.[a-z]+\\.|[a-z]Exception");
            return json();
        }
    }

    /** JSON written with single quotes, which is easier to read inside Java. */
    public static String json(String template, Object... values) {
        return template.replace('\'', '"').formatted(values);
    }

    public static String script(String function) {
        return JSON.createObjectNode().put("function", function).toString();
    }

    public Client with(String name, String value) {
        return new Client(
                port, Stream.concat(headers.stream(), Stream.of(name, value)).toList());
    }

    public Answer min(String template, Object... values) {
        return post(MIN, json(template, values));
    }

    /** The result of a search. {@code options} is the inside of their object. */
    public JsonNode search(String path, String function, String options) {
        return post(path, "{\"function\": \"%s\", \"options\": {%s}}".formatted(function, options))
                .ok();
    }

    public Answer run(String function) {
        return post(MIN, script(function));
    }

    public Answer post(String path, String body) {
        return post(path, body.getBytes(UTF_8));
    }

    public Answer post(String path, byte[] body) {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    public Answer get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
        return start(method, path, body).join();
    }

    public CompletableFuture<Answer> startMin(String body) {
        return start("POST", MIN, HttpRequest.BodyPublishers.ofString(body));
    }

    private CompletableFuture<Answer> start(String method, String path, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body);
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> new Answer(response.statusCode(), response.headers(), response.body()));
    }

    /** For requests that no well-behaved client will send. Writes everything, and only then reads. */
    public String raw(String head, byte[] body) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.getOutputStream().write(body);
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    public Socket connect() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        return socket;
    }

    public double metric(String series) {
        return get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No series " + series));
    }

    public void awaitMetric(String series, double value) {
        await().atMost(Duration.ofMinutes(1)).until(() -> metric(series) == value);
    }
}
