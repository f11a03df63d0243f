package dev.bracket.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.service.LimitsService;
import dev.bracket.system.Listener;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Starts the first worker once the server answers, so that it does not slow that down. Holds readiness back until the
 * worker is warm and a search has gone through the whole stack, loading its classes.
 */
@Component
class WarmUp implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final String SEARCH = """
            {"function": "x * log(x) - params.c", "params": {"c": 1}, "options": {"refine": true, "trace": true}}""";

    private final LimitsService limits;
    private final Listener listener;
    private final Settings settings;

    WarmUp(LimitsService limits, Listener listener, Settings settings) {
        this.limits = limits;
        this.listener = listener;
        this.settings = settings;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        limits.startWorkers();
        try {
            post("/api/v1/bracket/min");
        } catch (IOException | URISyntaxException failure) {
            LOG.info("No warm-up search was made, so the first request will be slower: {}", failure.toString());
        }
    }

    private void post(String path) throws IOException, URISyntaxException {
        InetSocketAddress own = listener.ownAddress();
        URI uri = new URI("http", null, own.getAddress().getHostAddress(), own.getPort(), path, null, null);
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        try {
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + settings.apiKey());
            connection.setDoOutput(true);
            connection.getOutputStream().write(SEARCH.getBytes(UTF_8));
            connection.getInputStream().readAllBytes();
        } finally {
            connection.disconnect();
        }
    }
}
