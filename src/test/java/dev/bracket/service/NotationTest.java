package dev.bracket.service;

import static dev.bracket.testing.Client.MIN;
import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class NotationTest {
    private static final String PARAMS =
            "{\"a\": 2, \"b\": 1, \"d\": [1, 2], \"gamma\": 1.4, \"fit\": {\"c\": 2}, \"q); throw 1; (\": 0}";

    private final Client client = RunningService.shared();

    private Client.Answer root(Client service, String function, String variable) {
        ObjectNode request = Client.JSON
                .createObjectNode()
                .put("function", function.replace("\\n", "\n"))
                .put("variable", variable);
        return service.post(
                ROOT, request.set("params", Client.JSON.readTree(PARAMS)).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x(1-x)^2 - 0.1                  ¦ x * (1 - x) ** 2 - 0.1
            2πx = 1                         ¦ 2 * π * x - 1
            sin²x + cos 2x = 0.5            ¦ sin(x) ** 2 + cos(2 * x) - 0.5
            e^-x sin x = 0.1                ¦ exp(-x) * sin(x) - 0.1
            ln|x| + √(x+1) = 2              ¦ log(abs(x)) + sqrt(x + 1) - 2
            |x-1||x-3| = ||x| - 2|          ¦ abs(x - 1) * abs(x - 3) - abs(abs(x) - 2)
            1000(1+5%)^x = 2000             ¦ 1000 * (1 + (5 / 100)) ** x - 2000
            b = a x + 3                     ¦ params.b - (params.a * x + 3)
            t = cos(t)                      ¦ t => t - cos(t)
            k = 2\\n-x^2 + k                ¦ k = 2;\\nreturn -(x ** 2) + k;
            lambda t, a, b: a*t - b         ¦ t => params.a * t - params.b
            gamma*gamma(x) - 3              ¦ params.gamma * gamma(x) - 3
            erf = 2; erf*erf(x) - 1         ¦ erf$ = 2;\\nreturn erf$ * erf(x) - 1;
            ifelse(x<0 | x>5, -1, x-1)      ¦ x < 0 | x > 5 ? -1 : x - 1
            norm.cdf(x, scale=2, loc=1) = 0.9 ¦ normCdf((x - 1) / 2) - 0.9
            pbeta(x, 2, 3) - 0.5            ¦ betaI(2, 3, min(max(x, 0), 1)) - 0.5
            =ATAN2(1,$B$2)-LOG(2)           ¦ B2 => atan2(B2, 1) - log10(2)
            sum(d, v => v - m) + fit.c      ¦ m => sum(params.d, v => v - m) + params.fit.c
            """)
    void whatIsReadGivesTheSameAnswerAgainAndInAWorker(String function, String read) {
        ObjectNode result = (ObjectNode) root(client, function, null).ok();

        assertThat(result.remove("read").asString()).isEqualTo(read.replace("\\n", "\n"));
        assertThat(result.path("converged").asBoolean()).isTrue();
        assertThat(root(client, read, null).ok().path("best")).isEqualTo(result.path("best"));
        assertThat(root(RunningService.workersOnly(), function, null)
                        .ok()
                        .path("converged")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            x/2pi = 1                ¦ script-syntax ¦ 1 ¦ 4  ¦ x / (2 * pi) and (x / 2) * pi
            e^2x = 3                 ¦ script-syntax ¦ 1 ¦ 4  ¦ e ** (2 * x) and (e ** 2) * x
            sin x/2                  ¦ script-syntax ¦ 1 ¦ 7  ¦ sin(x / 2) and sin(x) / 2
            sine(x) = 1/2            ¦ script-syntax ¦ 1 ¦ 1  ¦ sine is no known function
            sin^-1(x)                ¦ script-syntax ¦ 1 ¦ 1  ¦ asin
            =2^3^A1                  ¦ script-syntax ¦ 1 ¦ 4  ¦ (2 ** 3) ** A1
            1 + round(x, 2)          ¦ script-syntax ¦ 1 ¦ 5  ¦ takes one argument
            gammainc(2, x)           ¦ script-syntax ¦ 1 ¦ 1  ¦ gammaP(a, x)
            pnorm(x, upper=TRUE)     ¦ script-syntax ¦ 1 ¦ 1  ¦ (q, mean = 0, sd = 1
            x^2 + * 3                ¦ script-syntax ¦ 1 ¦ 7  ¦ not *
            \\frac{x}{2}             ¦ script-syntax ¦ 1 ¦ 1  ¦ LaTeX
            x! - 50                  ¦ script-syntax ¦ 1 ¦ 2  ¦ factorial(n)
            def f(x):\\n  if x > 0:  ¦ script-syntax ¦ 2 ¦ 3  ¦ Python
            s <- 0; for (i in 1:3) s ¦ script-syntax ¦ 1 ¦ 9  ¦ This is R
            function y = f(x)\\nend  ¦ script-syntax ¦ 1 ¦ 1  ¦ MATLAB
            while (x > 9) x--; 2x    ¦ script-syntax ¦ 1 ¦ 21 ¦ `while` on line 1
            while (x > 9) x--; x - a ¦ script-error  ¦ 1 ¦ 24 ¦ Write params.a.
            kx + c                   ¦ script-error  ¦ 1 ¦ 1  ¦ kx and c are not defined
            2x² -\\n  fit.c.d.e      ¦ script-error  ¦ 2 ¦ 3  ¦ TypeError
            x² - np.foo(x)           ¦ script-error  ¦ 1 ¦ 6  ¦ np.foo is not defined
            """)
    void anErrorIsPlacedInTheCallersOwnText(String function, String code, int line, int column, String words) {
        JsonNode problem = root(client, function, null).problem(422, code, words);

        assertThat(List.of(problem.path("line").asInt(), problem.path("column").asInt()))
                .containsExactly(line, column);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x - 5% - 1", "2|x| - 1", "x // sqrt(2) - 3", "a * b"})
    void javaScriptThatMeansSomethingElseIsWarnedOf(String function) {
        assertThat(root(client, function, null).ok().at("/warnings/0/code").asString())
                .isEqualTo("reading");
    }

    @Test
    void theVariableIsOnlyEverAName() {
        root(client, "t - 1", "t => 1; t").problem(400, "invalid-request", "variable");
        root(client, "t - 1", "this").problem(400, "invalid-request", "variable");
        root(client, "t - x", "t").problem(422, "script-error", "x is not defined");
        assertThat(root(client, "while (t > 9) t--; t - 1", "t")
                        .ok()
                        .at("/best/x")
                        .asDouble())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '~',
            value = {
                "k = 1\\nhypot(x, k, 2) - 3 ¦ `hypot` on line 2",
                "x - (3 & x) - 0.5 ¦ `&` on line 1",
                "x - d.filter(v => v > 1).length ¦ `d.filter` on line 1"
            })
    void aScriptIsToldWhatMadeItOne(String function, String clause) {
        assertThat(root(client, function, null).ok().path("message").asString())
                .endsWith("Not proven: " + clause + " makes this a script.");
    }

    @Test
    void bareNamesWorkInBatchesPlotsAndWarnings() {
        JsonNode batch = client.post(
                        MIN + "/batch",
                        Client.json(
                                "{'function': '(x - c)^2', 'problems': [{'params': {'c': 3}}, {'params': {'c': '3'}}]}"))
                .ok();

        assertThat(batch.path("read").asString()).isEqualTo("(x - params.c) ** 2");
        assertThat(batch.at("/results/1/warnings/0/code").asString()).isEqualTo("params");
        assertThat(client.post(ROOT + "/plot", Client.json("{'function': 't^2 = c', 'params': {'c': 2}}"))
                        .text())
                .contains(">bracketed, proven<");
    }

    @Test
    void aTableTakesStartsAndLimitsByRow() {
        String request = "{'function': 'cos x', 'options': {'xmin': 0, 'find': 'best'}, %s}";
        JsonNode table = client.post(
                        MIN + "/table",
                        Client.json(
                                request,
                                Client.json("'optionColumns': {'xmin': [null, 7, 9, 'a'], 'xmax': [1, 8, 2, 1]}")))
                .ok();

        assertThat(table.path("x").toString()).isEqualTo("[1.0,8.0,null,null]");
        assertThat(table.at("/message/2").asString()).contains("above xmax");
        assertThat(table.at("/message/3").asString()).contains("optionColumns.xmin[3]");
        Map.of(
                        "'columns': {'xmax': [1]}",
                        "move it to optionColumns",
                        "'optionColumns': {'xtol': [1]}",
                        "guess, xa",
                        "'optionColumns': {'xa': [1]}",
                        "Give both",
                        "'columns': {'c': [1, 2]}, 'optionColumns': {'xmax': [1]}",
                        "differ in length")
                .forEach((fields, words) -> client.post(MIN + "/table", Client.json(request, Client.json(fields)))
                        .problem(400, "invalid-request", words));
    }
}
