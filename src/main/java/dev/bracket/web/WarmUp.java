package dev.bracket.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.service.LimitsService;
import dev.bracket.system.Deadlines;
import dev.bracket.system.ServerAddress;
import dev.bracket.system.Settings;
import dev.bracket.system.WarmUpState;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Starts the first worker once the server answers, so that it does not slow that down. Holds readiness back until the
 * worker is warm and a search has gone through the whole stack, loading its classes. After that it
 * gives the JIT compiler work in the background, until real work arrives.
 */
@Component
class WarmUp implements ApplicationRunner, ApplicationListener<ContextClosedEvent> {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int TIMEOUT_MILLIS = 30_000;
    /** Enough for the web layers to be compiled, which run once per request. */
    private static final int ROUNDS = 40;

    private final LimitsService limits;
    private final ServerAddress listener;
    private final Settings settings;
    private final WarmUpState rehearsal;

    WarmUp(LimitsService limits, ServerAddress listener, Settings settings, WarmUpState rehearsal) {
        this.rehearsal = rehearsal;
        this.limits = limits;
        this.listener = listener;
        this.settings = settings;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        limits.startWorkers();
        try {
            post(WarmUpRequests.FIRST, 0);
        } catch (IOException | URISyntaxException failure) {
            LOG.info("No warm-up search was made, so the first request will be slower: {}", failure.toString());
            return;
        }
        if (settings.script().formulas()) {
            Deadlines.daemon("warm-up", this::exercise).start();
        }
    }

    @Override
    public void onApplicationEvent(ContextClosedEvent closing) {
        rehearsal.end();
    }

    private void exercise() {
        try {
            for (int round = 0; round < ROUNDS && !rehearsal.isOver(); round++) {
                for (WarmUpRequests.Exercise exercise : WarmUpRequests.round(round)) {
                    for (int i = 0; i < exercise.times() && !rehearsal.isOver(); i++) {
                        post(exercise, i);
                    }
                }
            }
        } catch (IOException | URISyntaxException failure) {
            LOG.info("Warming up has stopped early: {}", failure.toString());
        }
        if (!rehearsal.isOver()) {
            // An idle service would otherwise keep the heap that this has grown.
            System.gc();
            LOG.info("Warming up is complete");
        }
    }

    private void post(WarmUpRequests.Exercise exercise, int count) throws IOException, URISyntaxException {
        InetSocketAddress own = listener.ownAddress();
        String path = "/api/v1/bracket/" + exercise.route();
        URI uri = new URI("http", null, own.getAddress().getHostAddress(), own.getPort(), path, null, null);
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + settings.apiKey());
        connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, "application/json");
        connection.setRequestProperty(WarmUpState.HEADER, rehearsal.secret());
        connection.setDoOutput(true);
        connection.getOutputStream().write(exercise.body(count).getBytes(UTF_8));
        try (InputStream answer = connection.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
    }
}
