package dev.bracket.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Runs the case files over HTTP, with formulas on and off, and holds every search result to the contract's invariants. */
class ContractCasesTest {

    @TestFactory
    Stream<DynamicTest> cases() {
        return Stream.of(
                        "operations",
                        "hard-functions",
                        "typed-input",
                        "verdicts",
                        "formulas",
                        "ranges",
                        "roots",
                        "misjudged",
                        "proofs",
                        "fields",
                        "plain",
                        "certificates",
                        "notation",
                        "functions")
                .flatMap(file -> Client.JSON
                        .readTree(getClass().getResourceAsStream("/cases/" + file + ".json"))
                        .valueStream())
                .flatMap(example -> Stream.of(
                                DynamicTest.dynamicTest(
                                        example.path("id").asString(), () -> check(example, RunningService.shared())),
                                DynamicTest.dynamicTest(
                                        example.path("id").asString() + ", formulas off",
                                        () -> check(example, RunningService.workersOnly())))
                        .limit(example.has("needs") ? 1 : 2));
    }

    private static void check(JsonNode example, Client client) {
        String path = example.path("path").asString();

        String body = example.has("raw")
                ? example.path("raw").asString()
                : example.path("request").toString();

        Client.Answer answer = client.post(path, body);
        JsonNode expect = example.path("expect");
        assertThat(expect.has("any") ? expect.path("any").values() : List.of(expect))
                .anySatisfy(one -> check(example, one, answer));
    }

    private static void check(JsonNode example, JsonNode expect, Client.Answer answer) {
        String path = example.path("path").asString();

        if (expect.has("code")) {
            JsonNode problem = answer.problem(
                    expect.path("http").asInt(), expect.path("code").asString(), "");
            assertThat(problem.path("detail").asString())
                    .containsPattern("(?i)" + expect.path("mentions").asString());
        } else if (path.matches(".*/(min|max|root)")) {
            JsonNode options = example.path("request").path("options");
            if (path.endsWith("root")) {
                checkRootInvariants(answer.ok());
            } else {
                checkInvariants(answer.ok(), options, path.endsWith("min") ? 1 : -1);
            }
            checkOutcome(answer.ok(), expect);
            checkClaims(answer.ok(), expect);
            checkBound(answer.ok(), expect, path.endsWith("min") ? 1 : -1);
        }
        assertMatches(expect.path("equals"), answer.json(), "");
    }

    private static void checkOutcome(JsonNode result, JsonNode expect) {
        if (expect.has("status")) {
            assertThat(expect.path("status").values()).contains(result.path("status"));
        }
        assertThat(result.path("fncalls").asInt())
                .isLessThanOrEqualTo(
                        result.path("proven").asBoolean()
                                ? 1000
                                : expect.path("most_calls").asInt(1000));
        if (expect.has("optimum")) {
            String single = result.has("refined") ? "refined" : "best";
            boolean interval =
                    !result.has("refined") && result.path("status").asString().equals("bracketed");
            double low = x(result.path(interval ? "lo" : single));
            double high = x(result.path(interval ? "hi" : single));
            assertThat(expect.path("optimum").values())
                    .as("%s", result)
                    .anyMatch(range ->
                            low <= range.path(1).asDouble() && range.path(0).asDouble() <= high);
        }
    }

    private static void checkClaims(JsonNode result, JsonNode expect) {
        assertThat(result.path("message").asString())
                .containsPattern("(?i)" + expect.path("says").asString("."));
        // A proof leaves no doubt about noise.
        if (expect.has("warns")
                && !(result.path("proven").asBoolean()
                        && expect.path("warns").toString().contains("noisy"))) {
            assertThat(result.has("warnings"))
                    .as("%s", result)
                    .isEqualTo(!expect.path("warns").isEmpty());
            assertThat(expect.path("warns").values())
                    .allMatch(result.path("warnings").findValues("code")::contains);
        }
        if (expect.has("lists")) {
            assertThat(result.path(result.has("roots") ? "roots" : "optima").values())
                    .zipSatisfy(
                            expect.path("lists").values(),
                            (found, wanted) -> assertThat(x(found))
                                    .isCloseTo(
                                            wanted.doubleValue(),
                                            within(expect.path("within")
                                                    .asDouble(1e-5 * Math.abs(wanted.doubleValue())))));
        }
        if (expect.has("count")) {
            assertThat(result.path(result.has("roots") ? "roots" : "optima").size())
                    .isEqualTo(expect.path("count").asInt());
        }
        if (expect.has("avoids")) {
            double avoided = expect.path("avoids").asDouble();
            assertThat(avoided < x(result.path("lo")) || x(result.path("hi")) < avoided)
                    .as("%s", result)
                    .isTrue();
        }
        if (expect.has("narrower")) {
            assertThat(x(result.path("hi")) - x(result.path("lo")))
                    .isLessThanOrEqualTo(expect.path("narrower").asDouble());
        }
        if (expect.has("covers")) {
            double x = x(result.path("refined"));
            assertThat(result.at("/refined/error").doubleValue())
                    .isBetween(
                            Math.abs(x - expect.path("covers").doubleValue()) - Math.ulp(x),
                            expect.path("most_error").asDouble(Double.MAX_VALUE));
        }
    }

    private static void checkBound(JsonNode result, JsonNode expect, int sign) {
        if (expect.has("best_value")) {
            double best = expect.path("best_value").doubleValue();
            assertThat(fx(result.path("refined"))).isCloseTo(best, within(1e-8 * Math.abs(best)));
            assertThat(sign * (best - result.path("bound").doubleValue()))
                    .isBetween(-Math.ulp(best), 1e-8 * Math.abs(best));
        }
    }

    private static void checkRootInvariants(JsonNode result) {
        String status = result.path("status").asString();
        assertThat(result.path("converged").asBoolean())
                .isEqualTo(Set.of("bracketed", "touching").contains(status));
        if (status.equals("bracketed")) {
            assertThat(x(result.path("lo"))).isLessThanOrEqualTo(x(result.path("hi")));
            assertThat(Math.signum(fx(result.path("lo"))) * fx(result.path("hi")))
                    .isFinite()
                    .isLessThanOrEqualTo(0);
        }
    }

    private static void checkInvariants(JsonNode result, JsonNode options, int sign) {
        String status = result.path("status").asString();
        assertThat(result.path("converged").asBoolean())
                .isEqualTo(Set.of("bracketed", "boundary").contains(status));
        assertThat(result.path("message").asString()).isNotBlank();
        assertThat(result.has("refined"))
                .isEqualTo(Stream.of("refine", "find", "xatol", "margin").anyMatch(options::has)
                        && result.path("converged").asBoolean());
        if (status.equals("bracketed")) {
            double left = sign * fx(result.path("lo"));
            double right = sign * fx(result.path("hi"));
            assertThat(x(result.path("mid"))).isStrictlyBetween(x(result.path("lo")), x(result.path("hi")));
            assertThat(sign * fx(result.path("mid")))
                    .matches(mid -> mid <= Math.min(left, right) && mid < Math.max(left, right));
            assertThat(left + right).isFinite();
        }
        if (options.has("trace")) {
            checkTrace(result, options, sign);
        }
    }

    private static void checkTrace(JsonNode result, JsonNode options, int sign) {
        Collection<JsonNode> trace = result.path("trace").values();
        double xmin = options.path("xmin").asDouble(-Double.MAX_VALUE);
        double xmax = options.path("xmax").asDouble(Double.MAX_VALUE);
        assertThat(trace)
                .hasSize(result.path("fncalls").asInt())
                .allMatch(point -> xmin <= x(point) && x(point) <= xmax);
        assertThat(trace)
                .filteredOn(point -> point.path("fx").isNumber())
                .allMatch(point -> sign * fx(result.path("best")) <= sign * fx(point));
    }

    private static void assertMatches(JsonNode wanted, JsonNode actual, String place) {
        if (wanted.isObject()) {
            wanted.forEachEntry((name, value) -> assertMatches(value, actual.path(name), place + "." + name));
        } else if (wanted.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(wanted.size());
            IntStream.range(0, wanted.size())
                    .forEach(i -> assertMatches(wanted.path(i), actual.path(i), place + "." + i));
        } else if (wanted.isNumber()) {
            assertThat(actual.doubleValue())
                    .as(place)
                    .isCloseTo(wanted.doubleValue(), within(Math.max(1e-9, 1e-7 * Math.abs(wanted.doubleValue()))));
        } else if (!wanted.isMissingNode()) {
            assertThat(actual).as(place).isEqualTo(wanted);
        }
    }

    private static double x(JsonNode point) {
        return point.path("x").doubleValue();
    }

    private static double fx(JsonNode point) {
        return point.path("fx").doubleValue();
    }
}
