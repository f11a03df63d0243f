package dev.bracket.script;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class QuarantineTest {
    private static final String KILLER = Client.script("Array.prototype.lastIndexOf.call({length: 2 ** 53 - 1}, 1)");

    @Test
    void aFunctionThatHadToBeKilledNeverGetsTheLastWorker() {
        try (RunningService service = new RunningService(
                "bracket.script.workers=2",
                "bracket.script.max-workers=2",
                "bracket.script.timeout=2s",
                "bracket.script.queue-timeout=1s")) {
            Client client = service.client();
            client.post(Client.MIN, KILLER).problem(422, "script-timeout", "");
            client.awaitMetric("bracket_workers", 2);
            CompletableFuture<Client.Answer> second = client.startMin(KILLER);
            client.awaitMetric("bracket_workers_busy", 1);

            client.post(Client.MIN, KILLER).problem(503, "busy", "had to be killed");

            client.run("x * x").ok();
            second.join().problem(422, "script-timeout", "");
        }
    }
}
