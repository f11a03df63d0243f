package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whole lists, and fits. Each root below is worked out by hand. */
class ListsTest {
    private static final String PARAMS = Client.json(
            "{'u': [1, 2, 3], 'w': [4, 6, 11], 'short': [1, 2], 'none': [], 'gaps': [1, null, 3], 'days': ['2024-01-01', 'b', 'c'], 'one': [2], 'n': 4, 'PV': 100, 'yes': true, 'kind': 'put'}");
    private static final String DECAY =
            "'function': 'y = 10 exp(-k t)', 'params': {'t': [0, 1, 2, 3], 'y': [9.8, 6.2, 3.6, 2.3]}";

    private final Client client = RunningService.shared();

    private static Client.Answer root(Client service, String function) {
        ObjectNode request = Client.JSON.createObjectNode().put("function", function.replace("\\n", "\n"));
        request.putObject("options").put("refine", true);
        return service.post(
                ROOT, request.set("params", Client.JSON.readTree(PARAMS)).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            sum(w - x u)                                            ¦ 3.5
            x - sum((w - mean(w))^2)                                ¦ 26
            x - max(w - u) - min(u)                                 ¦ 9
            x - prod(u + 1) - length(2w)                            ¦ 27
            x - dot(u, w) - sd(u)                                   ¦ 50
            z = w - u; s = z / sum(z); x - sum(s z)                 ¦ 5.933333333333334
            g(t) = t^2 + 1; x - sum(g(u)) - g(0)                    ¦ 18
            model <- function(k) k * u\\nfunction(x) sum(model(x) - w) ¦ 3.5
            ss <- function(r) sum(r^2)\\nfunction(x) x - ss(w - u)   ¦ 89
            f <- function(x) x - sum(later^2)\\nlater <- c(3, 4)\\nf ¦ 25
            function(x) x - sum(1:n-1) - max(u, 7, w)               ¦ 17
            function(x) x - var(u) - (w * u)[2]                     ¦ 13
            @(x) x - sum(1:n-1) - sum(max(u, 2)) - sum([1 -2 4])    ¦ 16
            a = (1:3)'; b = [2 2 5]'; @(x) x - sum(a .* b)          ¦ 21
            lambda x: x - u @ w - (w - u).sum() - 3 * np.var(u)     ¦ 66
            lambda x: x - sum(a * b for a, b in zip(u, w))          ¦ 49
            lambda x: x - sum([i * w[i] for i in range(len(w))])    ¦ 28
            x - sum(u > 1) - sum(ifelse(u > 2, w, 0))               ¦ 13
            x - sum((u ? 2 : 0) * !(u - 1))                         ¦ 2
            function(x) sum(w / x^(seq_along(w) - 1)) - 9.75        ¦ 2
            lambda x: min(x, np.exp(x)) - 7 // n                    ¦ 1
            x - sum(dexp(u, 2 / mean(u), log = TRUE))               ¦ -6
            x - sum(one u) - (one + 1) - sum(2 n)                   ¦ 23
            =x - SUMSQ(u) - SUMPRODUCT(u, w) - NPV(1, u)            ¦ 64.375
            =x + PV(0, 10, 5) + FV(1, 2, 1, 1, 1)                   ¦ 60
            PV(1 + x)^2 = 121                                       ¦ 0.1
            x - (kind == 'put' ? 2 : 5) - (kind != 'call') - yes    ¦ 4
            """)
    void aListFormulaIsProvenAndItsReadRunsAsAScript(String function, double root) {
        JsonNode result = root(client, function).ok();

        assertThat(result.at("/refined/x").asDouble()).isCloseTo(root, within(1e-12));
        assertThat(result.path("proven").asBoolean()).as(result.toString()).isTrue();
        assertThat(result.has("warnings")).as(result.toString()).isFalse();
        assertThat(root(RunningService.workersOnly(), result.path("read").asString())
                        .ok()
                        .at("/refined/x")
                        .asDouble())
                .isCloseTo(root, within(1e-12));
        assertThat(root(client, result.path("read").asString()).ok().has("read"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            x - (params.u ? params.u.length : 0)                    ¦ 3
            x - (params.absent || params.w)[0]                      ¦ 4
            const v = x > 9 ? params.u : params.short; x - v.length ¦ 2
            const first = v => v[0]; x - first(params.w)            ¦ 4
            const second = (v, k) => k; second(params.w, x) - 5     ¦ 5
            x - (params.yes === 1 ? 7 : 8)                          ¦ 8
            """)
    void whatJavaScriptDoesWithAListStaysAsItIs(String function, double root) {
        JsonNode result = root(client, function).ok();

        assertThat(result.at("/refined/x").asDouble()).isEqualTo(root);
        assertThat(result.has("read")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            sum(x u - short)                   ¦ script-error  ¦ params.short has 2 numbers, and params.u has 3
            sum(x none)                        ¦ script-error  ¦ params.none is empty
            sum(x gaps) - 1                    ¦ script-error  ¦ params.gaps[1] is null
            sum(x days) - 1                    ¦ script-error  ¦ params.days[0] is the text "2024-01-01"
            x - sum(1:1e9)                     ¦ script-error  ¦ from 1 to 1000000
            x u = w                            ¦ script-syntax ¦ send it to /min
            x - var(u)                         ¦ script-syntax ¦ n − 1
            x - sum(max(u, 2))                 ¦ script-syntax ¦ pmax(a, b)
            x - sum(1:n-1)                     ¦ script-syntax ¦ (1:n) - 1
            x - sum(u[u > 1])                  ¦ script-syntax ¦ index
            x - sum(ifelse(n > 1, u, 0))       ¦ script-syntax ¦ first element
            lambda x: x-sum((u > 1) + (w > 1)) ¦ script-syntax ¦ truth values
            x - sum(rep(u, 3))                 ¦ script-syntax ¦ single numbers
            function(x) x - sum(c(u, w))       ¦ script-syntax ¦ joined
            lambda x: x - sum([1, 2] * 2)      ¦ script-syntax ¦ np.array
            @(x) x - sum(w / u)                ¦ script-syntax ¦ ./
            @(x) x - sum(u .* [1 2 3]')        ¦ script-syntax ¦ matrix
            lambda x: sum(x for a in u if a)   ¦ script-syntax ¦ One for
            """)
    void whatCannotBeComputedIsNamed(String function, String code, String words) {
        root(client, function).problem(422, code, words);
    }

    @Test
    void termsInBlocksAreTheDoublesOfAScript() {
        String data = IntStream.range(0, 9000)
                .mapToObj(i -> String.valueOf(i % 37 / 8.0))
                .collect(Collectors.joining(","));
        String request = Client.json(
                "{'function': 'z = w + x; sum(ifelse(w > 2, dgamma(z, 3, log = TRUE), z^2) - mean(w) w)', 'params': {'w': [%s]}, 'a': 0.25, 'b': 1.5}",
                data);

        assertThat(client.post("/api/v1/steps/ascending-by", request).ok())
                .isEqualTo(RunningService.workersOnly()
                        .post("/api/v1/steps/ascending-by", request)
                        .ok());
    }

    @Test
    void aFitResumesFromItsTrace() {
        String request = "{" + DECAY + ", 'options': {'confidence': 0.95, 'trace': true, 'maxfun': %d}, 'history': ";
        JsonNode whole = client.post(MIN, Client.json(request + "[]}", 999)).ok();
        JsonNode begun = client.post(
                        MIN, Client.json(request + "[]}", whole.path("fncalls").asInt() - 3))
                .ok();

        assertThat(whole.at("/interval/to").asDouble()).isCloseTo(0.5365121010217508, within(1e-8));
        assertThat(client.post(MIN, Client.json(request, 999) + begun.path("trace") + "}")
                        .ok())
                .isEqualTo(whole);
    }

    @Test
    void aRowThatCannotBeFittedFailsAlone() {
        JsonNode table = client.post(
                        MIN + "/table",
                        Client.json(
                                "{'function': 'y = k t', 'options': {'confidence': 0.9}, 'columns': {'t': [[1], [1, 2], [1, 2], [1, 2]], 'y': [[2], [2, 4], [2, 4, 6], [2, 5]]}}"))
                .ok();

        assertThat(table.path("status").toString()).isEqualTo("[\"error\",\"bracketed\",\"error\",\"bracketed\"]");
        assertThat(table.at("/from/1").asDouble()).isCloseTo(2, within(1e-7));
        assertThat(table.at("/message/0").asString()).contains("two observations");
        assertThat(table.at("/message/2").asString()).contains("params.y has 3");
    }

    @Test
    void oneListAmongNumbersSpoilsOnlyItsRow() {
        JsonNode table = client.post(
                        ROOT + "/table",
                        Client.json(
                                "{'function': 'x - c', 'columns': {'c': [[1, 2], 3, 4]}, 'options': {'refine': true}}"))
                .ok();

        assertThat(table.path("x").toString()).isEqualTo("[null,3.0,4.0]");
    }

    @Test
    void confidenceIsForAFitOnMin() {
        client.post(MIN, Client.json("{'function': 'x^2', 'options': {'confidence': 0.95}}"))
                .problem(400, "invalid-request", "margin");
        client.post(MIN + "/next", Client.json("{'options': {'confidence': 0.95}}"))
                .problem(400, "invalid-request", "margin");
        client.post(MIN, Client.json("{" + DECAY + ", 'options': {'confidence': 95}}"))
                .problem(400, "invalid-request", "between 0 and 1");
        client.post(MIN, Client.json("{" + DECAY + ", 'options': {'confidence': 0.9, 'margin': 1}}"))
                .problem(400, "invalid-request", "without margin");
        client.post("/api/v1/bracket/max", Client.json("{" + DECAY + "}")).problem(422, "script-syntax", "/min");
    }
}
