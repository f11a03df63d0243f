package dev.bracket.function.formula.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LongFormulasTest {
    private static final String ENDLESS = Client.json(
            "{'function': 'sum(params.d, a => sum(params.d, b => sum(params.d, c => sum(params.d, e => x))))', 'params': {'d': %s}}",
            Collections.nCopies(3000, 1));

    @Test
    void theyRunOutOfTimeAreCappedInNumberAndLetOthersPass() {
        try (RunningService service = new RunningService("bracket.script.timeout=5s", "bracket.script.queue=4")) {
            Client client = service.client();
            int places = 4 + Runtime.getRuntime().availableProcessors();
            List<CompletableFuture<Client.Answer>> runaways = Stream.generate(() -> client.startMin(ENDLESS))
                    .limit(places + 1)
                    .toList();
            await().until(() -> runaways.stream().anyMatch(CompletableFuture::isDone));

            client.run("(x - 3) ** 2").ok();
            client.get("/actuator/health/readiness").ok();

            assertThat(runaways).filteredOn(CompletableFuture::isDone).hasSize(1);
            assertThat(runaways.stream()
                            .map(answer -> answer.join().json().path("code").asString()))
                    .containsOnly("busy", "script-timeout")
                    .containsOnlyOnce("busy");
            assertThat(client.metric("bracket_workers")).isEqualTo(1);
        }
    }
}
