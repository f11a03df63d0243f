package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A pole or an edge near the answer misleads neither sampling nor a proof. */
class PolesAndEdgesTest {

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPoleBesideARootIsNotTakenForNoise(boolean prove) {
        JsonNode result = client.search(
                ROOT,
                "8.314 * 304.36 / (x - 0.00015427) - 2.0234 / x ** 2 - 66164",
                "\"xmin\": 0, \"xmax\": 1, \"find\": \"all\", \"prove\": " + prove);

        assertThat(result.path("roots").values())
                .hasSize(3)
                .allMatch(root -> root.path("error").doubleValue() < 1e-12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSmallValueAtAnEdgeIsNoRoot(boolean prove) {
        JsonNode result = client.search(
                ROOT, "sqrt(x) + x + 0.01", "\"xmin\": -5, \"xmax\": 500, \"find\": \"all\", \"prove\": " + prove);

        assertThat(result.path("status").asString()).isEqualTo("no-root");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRangeShowsBothSidesOfAPoleThatIsNan(boolean prove) {
        JsonNode result = client.search(
                MIN, "x / x - 3 / x", "\"xmin\": -5, \"xmax\": 5, \"find\": \"best\", \"prove\": " + prove);

        assertThat(result.path("cause").asString()).isEqualTo("pole");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPoleAtAStartIsNotSteppedOver(boolean prove) {
        JsonNode result = client.search(MIN, "x ? gamma(x) : NaN", "\"refine\": true, \"prove\": " + prove);

        assertThat(result.at("/refined/x").doubleValue()).isCloseTo(1.4616321, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRootIsFoundBeyondAPoleAtAStart(boolean prove) {
        JsonNode result = client.search(ROOT, "2 / x + 1", "\"refine\": true, \"prove\": " + prove);

        assertThat(result.at("/refined/x").doubleValue()).isCloseTo(-2, within(1e-12));
    }
}
