package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Proofs over HTTP: they miss nothing that was planted, stay within their limits, and never cost a request its answer. */
class ProofTest {
    private static final int SEEDS = Integer.getInteger("seeds", 120);
    private static final String RANGE = "\"xmin\": -5, \"xmax\": 5, \"find\": ";
    private static final String NEEDLE = "x * x / 100 - 2 * exp(-(((x - 3.217) / 1e-4) ** 2))";

    private final Client client = RunningService.shared();

    /** Defined everywhere, and between -1 and 1. */
    private static String background(SplittableRandom random, int depth) {
        if (depth == 0) {
            return "sin(" + random.nextDouble(0.2, 3) + " * x + " + random.nextDouble(6) + ")";
        }
        String[] forms = {
            "cos(3 * %s)",
            "tanh(x * %s)",
            "erf(%s + %s)",
            "(%s * %s)",
            "max(%s, %s)",
            "abs(%s)",
            "(%s / (2 + %s))",
            "(x < 1 ? %s : %s)"
        };
        return forms[random.nextInt(forms.length)].formatted(
                background(random, depth - 1), background(random, random.nextInt(depth)));
    }

    @Test
    void aProvenBestIsNeverAboveAPlantedWell() {
        int proven = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double centre = random.nextDouble(-5, 5);
            double width = Math.pow(10, random.nextDouble(-9, -2));
            String u = "((x - (" + centre + ")) / " + width + ")";
            String well = List.of("3 * exp(-(%s ** 2))", "3 / (1 + %s ** 2)", "max(0, 3 - abs(%s))")
                    .get(seed % 3)
                    .formatted(u);
            JsonNode result = client.search(MIN, background(random, seed % 4) + " - " + well, RANGE + "\"best\"");

            if (result.path("proven").asBoolean()) {
                proven++;
                assertThat(result.at("/refined/x").doubleValue())
                        .as("seed %d", seed)
                        .isCloseTo(
                                centre,
                                within(width + result.at("/refined/error").doubleValue()));
            }
        }
        assertThat(proven).isGreaterThan(SEEDS * 8 / 10);
    }

    @Test
    void provenRootsAreExactlyThePlantedOnes() {
        int proven = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double first = random.nextDouble(-5, 4);
            double second = first + Math.pow(10, random.nextDouble(-12, -2));
            String function =
                    "(x - (%s)) * (x - (%s)) * (1.5 + %s)".formatted(first, second, background(random, seed % 4));
            JsonNode result = client.search(ROOT, function, RANGE + "\"all\"");

            if (result.path("proven").asBoolean()) {
                proven++;
                assertThat(result.path("roots").values())
                        .as(function)
                        .zipSatisfy(
                                List.of(first, second),
                                (found, planted) -> assertThat(found.path("x").doubleValue())
                                        .isCloseTo(
                                                planted,
                                                within(found.path("error").doubleValue())));
            }
            assertThat(client.search(ROOT, function, "").path("status").asString())
                    .as(function)
                    .isNotEqualTo("no-root");
        }
        assertThat(proven).isGreaterThan(SEEDS * 9 / 10);
    }

    @Test
    void withoutAProofTheAnswerIsThatOfAScript() {
        String request = "{\"function\": \"%s\", \"options\": {%s\"best\", \"prove\": %s}}";

        JsonNode sampled =
                client.post(MIN, request.formatted(NEEDLE, RANGE, false)).ok();

        assertThat(sampled.at("/refined/x").doubleValue()).isCloseTo(0, within(1e-6));
        assertThat(sampled)
                .isEqualTo(RunningService.workersOnly()
                        .post(MIN, request.formatted(NEEDLE, RANGE, true))
                        .ok());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min | " + NEEDLE + " | " + RANGE + "\"best\"",
                "root | sin(5 * x) - 0.3 | " + RANGE + "\"all\"",
                "root | tan(x) | \"xa\": 1, \"xb\": 2",
                "min | 1e9 + (x - 3.3) ** 2 | \"refine\": true"
            })
    void aProofResumesFromAnyPartOfItsTrace(String goal, String function, String options) {
        String path = "/api/v1/bracket/" + goal;
        JsonNode whole = client.search(path, function, options + ", \"trace\": true");
        List<JsonNode> trace = List.copyOf(whole.path("trace").values());

        assertThat(whole.path("proven").asBoolean()).isTrue();
        for (int known = 1; known <= trace.size(); known++) {
            String request = "{\"function\": \"%s\", \"options\": {%s, \"trace\": true}, \"history\": %s}"
                    .formatted(function, options, trace.subList(0, known));
            assertThat(client.post(path, request).ok()).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @CsvSource({"sin(1 / x), 900", "sin(x) ** 2 + cos(x) ** 2 - 1, 0"})
    void whatCannotBeSettledIsLeftUndecided(String function, int leastRoots) {
        JsonNode result = client.search(ROOT, function, "\"xmin\": 0, \"xmax\": 1, \"find\": \"all\"");

        assertThat(result.path("proven").asBoolean()).isFalse();
        assertThat(result.path("undecided").values()).hasSizeBetween(1, 100);
        assertThat(result.at("/undecided/0/from").doubleValue()).isZero();
        assertThat(result.path("roots").size()).isGreaterThan(leastRoots);
    }

    @Test
    void aProofThatRunsOutOfTimeLeavesTheSampledAnswer() {
        List<Integer> data = IntStream.range(0, 300).boxed().toList();
        String request = """
                {"function": "sum(params.d, a => sum(params.d, b => (x - 2) ** 2 + a * (sin(x) - sin(x))))",
                 "params": {"d": %s}, "options": {"xmin": 0, "xmax": 9, "find": "all", "prove": true}}""".formatted(data);
        try (RunningService service = new RunningService("bracket.script.timeout=2s")) {
            JsonNode result = service.client().post(MIN, request).ok();

            assertThat(result.at("/refined/x").doubleValue()).isCloseTo(2, within(1e-6));
            assertThat(result.path("message").asString()).contains("Not proven: the proof needed more");
        }
    }

    @Test
    void aTableSaysWhichRowsAreProven() {
        JsonNode table = client.post(ROOT + "/table", """
                {"function": "(x - 0.3) ** params.power", "columns": {"power": [1, -1, "none"]}}""").ok();

        assertThat(table.path("proven").toString()).isEqualTo("[true,false,false]");
        assertThat(table.at("/status/1").asString()).isEqualTo("discontinuity");
    }

    @Test
    void aPlotMarksAProofAndShadesWhatIsUndecided() {
        String request = "{\"function\": \"%s\", \"options\": {" + RANGE + "\"all\"}}";

        assertThat(client.post(ROOT + "/plot", request.formatted("sin(x)")).text())
                .contains(">bracketed, proven<")
                .doesNotContain("undecided");
        assertThat(client.post(ROOT + "/plot", request.formatted("sin(1 / x)")).text())
                .contains(">maxfun<", ">undecided<");
    }

    @Test
    void aClassicMethodRefusesToProve() {
        client.post(MIN, "{\"function\": \"x * x\", \"options\": {\"method\": \"parabolic\", \"prove\": true}}")
                .problem(400, "invalid-request", "prove");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true || %s", "(0 && %s) + 1"})
    void anUnusedBranchIsNotComputed(String form) {
        String endless =
                "sum(params.d, a => sum(params.d, b => sum(params.d, c => sum(params.d, k => a * b * c * k))))";
        String request = "{\"function\": \"(x - 3) ** 2 * (%s)\", \"params\": {\"d\": %s}}"
                .formatted(
                        form.formatted(endless),
                        IntStream.range(0, 2000).boxed().toList());

        assertThat(client.post(MIN, request).ok().path("status").asString()).isEqualTo("bracketed");
    }
}
