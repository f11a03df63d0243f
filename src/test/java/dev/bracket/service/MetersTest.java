package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;

class MetersTest {

    @Test
    void searchesEvaluationsAndErrorsAreCounted() {
        Client client = RunningService.shared();
        List<String> series = List.of(
                "bracket_searches_total{method=\"auto\",status=\"bracketed\"}",
                "bracket_evaluations_total",
                "bracket_errors_total{code=\"script-syntax\"}");
        double[] before = series.stream().mapToDouble(client::metric).toArray();

        client.run("(x - 3) ** 2").ok();
        client.run("1/2x");

        assertThat(series.stream().mapToDouble(client::metric).toArray())
                .containsExactly(before[0] + 1, before[1] + 5, before[2] + 1);
    }
}
