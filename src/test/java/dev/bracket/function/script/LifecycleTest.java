package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.BracketApplication;
import dev.bracket.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The service as a process of its own, stopped gently and not. */
@Timeout(180)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no signal that stops a process gently")
class LifecycleTest {
    private final List<ProcessHandle> started = new ArrayList<>();

    @TempDir
    private Path folder;

    private record Launched(Process process, Client client) {}

    @AfterEach
    void stopWhatIsLeft() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void sigkillLeavesNoWorkerAndTheNextRunLeavesNoFile() throws Exception {
        Launched first = launch();
        first.client().startMin(Client.script("'a'.repeat(3e7).indexOf('a'.repeat(3e5) + 'b')"));
        first.client().awaitMetric("bracket_workers_busy", 1);
        List<ProcessHandle> workers = first.process().children().toList();
        started.addAll(workers);
        await().during(Duration.ofSeconds(2)).until(() -> first.client().metric("bracket_workers_busy") == 1);

        first.process().destroyForcibly().waitFor();

        await().atMost(Duration.ofSeconds(20)).until(() -> workers.stream().noneMatch(LifecycleTest::isRunning));
        assertThat(workers).isNotEmpty();
        assertThat(folder.resolve("tmp")).isNotEmptyDirectory();

        Launched second = launch();
        CompletableFuture<Client.Answer> inFlight = second.client()
                .startMin(Client.script("for (const end = Date.now() + 400; Date.now() < end;); (x - 3) ** 2"));
        second.client().awaitMetric("bracket_workers_busy", 1);

        second.process().destroy();

        assertThat(inFlight.join().ok().path("status").asString()).isEqualTo("bracketed");
        second.process().waitFor();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    /** Where nothing reaps orphans, a dead process stays listed, but without a command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private Launched launch() throws IOException {
        Path log = Files.createTempFile(folder, "service", ".log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BracketApplication.class.getName(),
                        "--server.port=0",
                        "--bracket.script.workers=1",
                        "--bracket.script.max-workers=1",
                        "--bracket.script.timeout=60s")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        started.add(process.toHandle());
        await().atMost(Duration.ofMinutes(1)).until(() -> Files.readString(log).contains("Scripts are"));
        String port = Files.readString(log).replaceAll("(?s).*started on port (\\d+).*", "$1");
        Client client = new Client(Integer.parseInt(port), List.of());
        await().atMost(Duration.ofMinutes(1))
                .until(() -> client.get("/actuator/health/readiness").status() == 200);
        return new Launched(process, client);
    }
}
