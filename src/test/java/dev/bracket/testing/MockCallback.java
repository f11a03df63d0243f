package dev.bracket.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tools.jackson.databind.JsonNode;

/** A callback server on loopback that records its calls. */
public final class MockCallback implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Call> calls = new CopyOnWriteArrayList<>();

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    public record Call(String path, Headers headers, String text, HttpExchange exchange, int clientPort) {

        public JsonNode body() {
            return Client.JSON.readTree(text);
        }

        public double x() {
            return body().path("x").asDouble();
        }

        public void reply(int status, String reply) throws IOException {
            byte[] bytes = reply.getBytes(UTF_8);
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        }

        /** Answers (x - 3)², in the simple protocol. */
        public void replyParabola() throws IOException {
            reply(200, "{\"fx\": " + (x() - 3) * (x() - 3) + "}");
        }
    }

    public interface Behaviour {
        void handle(Call call) throws IOException, InterruptedException;
    }

    public MockCallback(Behaviour behaviour) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 512);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                String text = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                Call call = new Call(
                        exchange.getRequestURI().toString(),
                        exchange.getRequestHeaders(),
                        text,
                        exchange,
                        exchange.getRemoteAddress().getPort());
                calls.add(call);
                behaviour.handle(call);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public List<Call> calls() {
        return calls;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
