package dev.bracket.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static boolean isWarmingUp() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("bracket-warm-up"));
    }

    @Test
    void itIsNotCountedTakesNoPlaceAndStopsForRealWork() {
        // The service that other tests keep must have stopped its own.
        RunningService.shared().run("x * x").ok();
        try (RunningService service = new RunningService("bracket.limits.concurrency=1")) {
            Client client = service.client();
            await().during(Duration.ofSeconds(1))
                    .until(() -> client.get("/api/v1/limits").status() == 200 && isWarmingUp());

            assertThat(client.metric("bracket_evaluations_total")).isZero();
            client.run("(x - 3) ** 2").ok();

            await().atMost(Duration.ofSeconds(3)).until(() -> !isWarmingUp());
            assertThat(client.metric("bracket_evaluations_total")).isEqualTo(5);
        }
    }

    @Test
    void everyExerciseIsAValidRequest() {
        for (WarmUpRequests.Exercise exercise : WarmUpRequests.round(0)) {
            assertThat(RunningService.shared()
                            .post("/api/v1/bracket/" + exercise.route(), exercise.body(1))
                            .ok()
                            .toString())
                    .contains("bracketed");
        }
    }
}
