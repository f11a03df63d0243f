package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** One worker, little memory and a queue of one. */
@Timeout(120)
class SmallPoolTest {
    private static final String SLOW =
            Client.script("for (const end = Date.now() + 600; Date.now() < end;); (x - 3) ** 2");
    private static RunningService service;
    private static Client client;

    @BeforeAll
    static void start() {
        service = new RunningService(
                "bracket.script.formulas=false",
                "bracket.script.workers=1",
                "bracket.script.max-workers=1",
                "bracket.script.queue=1",
                "bracket.script.queue-timeout=60s",
                "bracket.script.timeout=60s",
                "bracket.script.memory=64MB");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const all = []; for (;;) all.push({x});",
                "globalThis.all = []; for (;;) try { all.push(new Float64Array(1e5)); } catch (ignored) {}",
                "new ArrayBuffer(1e9);",
                "'a'.repeat(1e9).split('');"
            })
    void memoryRunsOutAndTheNextScriptHasItAllAgain(String runaway) {
        JsonNode problem = client.run("if (x > 2) { " + runaway + " } -x").problem(422, "script-memory", "64 MiB");

        assertThat(problem.path("trace").size()).isEqualTo(2);
        client.run("globalThis.all ??= new Float64Array(4e6); x * x").ok();
    }

    @Test
    void pastThePoolAndTheQueueItIsBusy() {
        CompletableFuture<Client.Answer> running = client.startMin(SLOW);
        client.awaitMetric("bracket_workers_busy", 1);
        CompletableFuture<Client.Answer> queued = client.startMin(Client.script("x * x"));
        client.awaitMetric("bracket_queue_depth", 1);

        Client.Answer refused = client.run("x * x");

        refused.problem(503, "busy", "Retry");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        running.join().ok();
        queued.join().ok();
    }

    @Test
    void aSearchWhoseWorkerIsKilledGoesOnInTheNextOneAndReadinessFollows() throws IOException {
        CompletableFuture<Client.Answer> running = client.startMin(SLOW);
        client.awaitMetric("bracket_workers_busy", 1);

        service.bean(Scripts.class).processes().forEach(ProcessHandle::destroyForcibly);

        await().pollInterval(Duration.ofMillis(20))
                .until(() -> client.get("/actuator/health/readiness").status() == 503);
        client.get("/actuator/health/liveness").ok();
        assertThat(running.join().ok().path("fncalls").asInt()).isEqualTo(5);
        client.get("/actuator/health/readiness").ok();
    }
}
