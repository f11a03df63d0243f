package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.system.Settings;
import dev.bracket.system.TempFolder;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.util.FileSystemUtils;

/** The pool rests with one worker, and grows and shrinks with the scripts that wait or are slow. */
@Timeout(120)
class LightStartTest {
    private static final String WORKERS = "bracket_workers";
    private static final String SCRIPT = "let d = x; d -= 3; d * d";

    @Test
    void aLoneCallerNeedsNoMoreWorkersAndASlowScriptGetsThemForAWhile() {
        try (RunningService service = new RunningService("bracket.script.idle-timeout=10s")) {
            Client client = service.client();
            client.run("(x - 3) ** 2").ok();
            client.run(SCRIPT).ok();
            await().during(Duration.ofSeconds(1))
                    .until(() -> service.bean(Scripts.class).processes().size() == 1);

            client.run("for (const end = Date.now() + 300; Date.now() < end;); (x - 3) ** 2")
                    .ok();
            await().atMost(Duration.ofMinutes(1)).until(() -> client.metric(WORKERS) > 1);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> service.bean(Scripts.class).processes().size() == 1);
            client.get("/actuator/health/readiness").ok();
            assertThat(client.metric("bracket_worker_restarts_total")).isZero();
        }
    }

    @Test
    void aRunawayGivesUpTheOnlyWorkerUntilThereAreMore() throws IOException {
        try (RunningService service =
                new RunningService("bracket.script.timeout=4s", "bracket.script.queue-timeout=60s")) {
            Client client = service.client();
            // A file in place of a folder of classes keeps any further worker from starting.
            Path classes = service.bean(TempFolder.class).folder("classes");
            FileSystemUtils.deleteRecursively(classes.resolve("dev/bracket/function/special"));
            Files.createFile(classes.resolve("dev/bracket/function/special"));
            CompletableFuture<Client.Answer> runaway = client.startMin(Client.script("if (x > 2) for (;;); -x"));
            client.awaitMetric("bracket_workers_busy", 1);

            client.run(SCRIPT).ok();

            assertThat(runaway).isNotDone();
            assertThat(runaway.join().problem(422, "script-timeout", "").path("trace"))
                    .hasSize(2);
        }
    }

    @Test
    void onceThereIsASpareTheRestStartTogether() throws IOException {
        int workers = 2 + Runtime.getRuntime().availableProcessors();
        Settings.Scripts settings = withWorkers(workers);
        PoolSize size = PoolSize.forThisMachine(settings, false);
        AtomicInteger launches = new AtomicInteger();
        CompletableFuture<Worker> held = new CompletableFuture<>();
        try (TempFolder tempFolder = new TempFolder()) {
            WorkerLauncher real = new WorkerLauncher(new WorkerFiles(tempFolder), size);
            WorkerPool.Launcher holdingAllButTwo = () -> launches.incrementAndGet() > 2 ? held.join() : real.launch();
            try (WorkerPool pool = new WorkerPool(holdingAllButTwo, size, settings)) {
                await().atMost(Duration.ofMinutes(1)).until(() -> {
                    pool.tend();
                    return launches.get() == workers;
                });

                assertThat(pool.running()).isEqualTo(2);
            } finally {
                held.cancel(false);
            }
        }
    }

    @Test
    void aFailedFirstStartIsTriedAgain() throws IOException {
        Settings.Scripts settings = withWorkers(1);
        PoolSize size = PoolSize.forThisMachine(settings, false);
        AtomicInteger launches = new AtomicInteger();
        try (TempFolder tempFolder = new TempFolder()) {
            WorkerLauncher real = new WorkerLauncher(new WorkerFiles(tempFolder), size);
            WorkerPool.Launcher failingOnce = () -> {
                if (launches.incrementAndGet() == 1) {
                    throw new IOException("No process could be started");
                }
                return real.launch();
            };
            try (WorkerPool pool = new WorkerPool(failingOnce, size, settings)) {
                await().atMost(Duration.ofMinutes(1)).until(() -> {
                    pool.tend();
                    return pool.running() == 1;
                });

                pool.awaitStart();
                assertThat(launches).hasValue(2);
            }
        }
    }

    private static Settings.Scripts withWorkers(int count) {
        return new Settings.Scripts(Duration.ZERO, null, count, count, 0, Duration.ZERO, Duration.ofMinutes(1), true);
    }
}
