package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class QuarantineTest {
    private static final String KILLER = Client.script("Array.prototype.lastIndexOf.call({length: 2 ** 53 - 1}, 1)");

    @Test
    void aFunctionThatHadToBeKilledNeverGetsTheLastWorker() {
        try (RunningService service = new RunningService(
                "bracket.script.formulas=false",
                "bracket.script.workers=2",
                "bracket.script.max-workers=2",
                "bracket.script.timeout=2s",
                "bracket.script.queue-timeout=1s")) {
            Client client = service.client();
            client.post(Client.MIN, KILLER).problem(422, "script-timeout", "");
            client.awaitMetric("bracket_workers", 2);
            CompletableFuture<Client.Answer> second = client.startMin(KILLER);
            client.awaitMetric("bracket_workers_busy", 1);

            CompletableFuture<Client.Answer> third = client.startMin(KILLER);
            await().pollInterval(Duration.ofMillis(20)).until(() -> client.metric("bracket_queue_depth") == 1);
            third.join().problem(503, "busy", "had to be killed");

            client.run("x * x").ok();
            second.join().problem(422, "script-timeout", "");
        }
    }

    @Test
    void aFunctionIsForgottenAfterItsTerm() {
        Quarantine quarantine = new Quarantine(Duration.ofNanos(100));
        quarantine.remember("f", 1000);

        assertThat(quarantine.holds("f", 1099)).isTrue();
        assertThat(quarantine.holds("f", 1100)).isFalse();
        assertThat(quarantine.holds("g", 1001)).isFalse();
    }
}
