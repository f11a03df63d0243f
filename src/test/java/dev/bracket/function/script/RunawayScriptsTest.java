package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Scripts that will not stop, and workers that die. */
@Timeout(120)
class RunawayScriptsTest {
    private static final String BUSY_WORKERS = "bracket_workers_busy";
    private static RunningService service;
    private static Client client;

    @BeforeAll
    static void start() {
        service = new RunningService(
                "bracket.script.formulas=false",
                "bracket.script.timeout=1500ms",
                "bracket.script.workers=3",
                "bracket.script.max-workers=6",
                "bracket.script.queue-timeout=60s");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (;;);",
                "for (;;) console.log('x'.repeat(1e4));",
                "(function again() { Promise.resolve().then(again); })();",
                "(function again() { try { again(); } finally { again(); } })();",
                "/(a+)+\\1b/.test('a'.repeat(60));",
                "(7n ** (10n ** 8n)) % 5n;",
                "Array.prototype.lastIndexOf.call({length: 2 ** 53 - 1}, 1);",
                "'a'.repeat(3e7).indexOf('a'.repeat(3e5) + 'b');"
            })
    void timeRunsOutWithTheEvaluationsSoFar(String runaway) {
        JsonNode problem = client.run("if (x > 2) { " + runaway + " } -x").problem(422, "script-timeout", "1.5 s");

        assertThat(problem.path("trace").size()).isEqualTo(2);
        assertThat(problem.path("x").asDouble()).isEqualTo(2.618033988749895);
        client.run("x * x").ok();
    }

    @Test
    void theTimeLimitIsForTheWholeRequest() {
        JsonNode problem = client.run("for (const end = Date.now() + 100; Date.now() < end;); -x")
                .problem(422, "script-timeout", "");

        assertThat(problem.path("trace").size()).isBetween(1, 15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (function deeper() { deeper(); })();                                               | call stack
            throw { get message() { for (;;); }, toString() { for (;;); } };                   | threw
            throw new Proxy({}, { get() { for (;;); }, getPrototypeOf() { for (;;); } });      | threw
            throw Object.defineProperty(new Error(), "message", { get() { throw this; } });    | threw
            throw "x".repeat(1e7);                                                             | xxx...
            """)
    void hostileErrorsAreShortScriptErrors(String hostile, String words) {
        Client.Answer answer = client.run(hostile);

        answer.problem(422, "script-error", words);
        assertThat(answer.text()).hasSizeLessThan(1000);
    }

    @Test
    void othersAreServedBesideTwoRunawaysAndSparesAreStarted() {
        await().atMost(Duration.ofMinutes(1)).until(() -> client.metric("bracket_workers") >= 3);
        List<CompletableFuture<Client.Answer>> runaways = Stream.generate(
                        () -> client.startMin(Client.script("for (;;);")))
                .limit(2)
                .toList();
        do {
            client.run("x * x").ok();
        } while (!runaways.stream().allMatch(CompletableFuture::isDone));

        runaways.forEach(runaway -> runaway.join().problem(422, "script-timeout", ""));
        await().atMost(Duration.ofMinutes(1)).until(() -> client.metric("bracket_workers") > 3);
    }

    @Test
    void killedWorkersAreReplacedAndFailNoRequest() throws IOException {
        List<ProcessHandle> killed = service.bean(Scripts.class).processes();
        double restarts = client.metric("bracket_worker_restarts_total");

        killed.forEach(ProcessHandle::destroyForcibly);
        killed.forEach(worker -> worker.onExit().join());

        client.run("x * x").ok();
        client.awaitMetric(BUSY_WORKERS, 0);
        assertThat(client.metric("bracket_worker_restarts_total")).isGreaterThan(restarts);
        assertThat(service.bean(Scripts.class).processes()).isNotEmpty().doesNotContainAnyElementsOf(killed);
    }
}
