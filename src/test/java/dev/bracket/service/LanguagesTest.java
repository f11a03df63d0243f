package dev.bracket.service;

import static dev.bracket.testing.Client.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each language keeps its meaning. {@code test_languages.py} asks the real interpreters. */
class LanguagesTest {
    private static final String PARAMS =
            "{\"k\": 2, \"m\": -3, \"v\": [10, 20, 40], \"J0\": 3, \"E\": 5, \"gamma\": 1.4}";

    private final Client client = RunningService.shared();

    private static Client.Answer root(Client service, String function, String language) {
        ObjectNode request = Client.JSON
                .createObjectNode()
                .put("function", function.replace("\\n", "\n"))
                .put("language", language);
        request.putObject("options").put("refine", true);
        return service.post(
                ROOT, request.set("params", Client.JSON.readTree(PARAMS)).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            lambda x: x - -7 % 3                              ¦            ¦ 2
            lambda x: x - (-7 // k) + v[-1]                   ¦            ¦ -44
            lambda x: x - v[m + 2]                            ¦            ¦ 40
            lambda x: x - round(2.5) - --k                    ¦            ¦ 4
            lambda x: x - (1 < k == 2)                        ¦            ¦ 1
            lambda x: x - math.log(8, k)                      ¦            ¦ 3
            lambda x: x - min(1, np.sqrt(m))                  ¦            ¦ 1
            x - np.interp(9, [0, 1], [3, 5])                  ¦            ¦ 5
            x - np.mod(1, 0.1)                                ¦            ¦ 0.09999999999999995
            x - 7 % m if x > -9 else -1                       ¦            ¦ -2
            x - 7 % m                                         ¦ python     ¦ -2
            function(x) x - 2 * 7 %% 4                        ¦            ¦ 6
            \\(x) x - -7 %/% 2L                               ¦            ¦ -4
            function(x) x - ifelse(!k > 3, 1, 2)              ¦            ¦ 1
            function(x) x - (k & 4)                           ¦            ¦ 1
            function(x) x - (k < 1 && k > 0 | k > 1)          ¦            ¦ 1
            function(x) { x - v[k] }                          ¦            ¦ 20
            function(x) { return(x - v[1]) }                  ¦            ¦ 10
            a = v[1]; b <- 2; x - a                           ¦            ¦ 10
            function(x) x - 1 ^ sqrt(m)                       ¦            ¦ 1
            x - qnorm(0.025, lower.tail = F)                  ¦            ¦ 1.959963984540054
            x - pnorm(-50, log.p = TRUE)                      ¦            ¦ -1254.8313611394199
            x - besselK(nu = 1, x = 2)                        ¦            ¦ 0.13986588181652243
            g(t, a) = t - 2a; x - g(a = 1, t = 5)             ¦            ¦ 3
            @(x) x - v(2) - round(-2.5)                       ¦            ¦ 17
            @(x) x - mod(1, 0.1) - min(0/0, 4)                ¦            ¦ 4
            x -> x - log(2, 8) - v[3]                         ¦            ¦ 43
            x - LOG(100) * 5%                                 ¦ spreadsheet ¦ 0.1
            x - 7 % -3 - params.v[1] - round(2.5)             ¦            ¦ 24
            x => x^3 - v[1] + 12                              ¦            ¦ 2
            2[x + 1] = exp[0 x]                               ¦            ¦ -0.5
            """)
    void aTextMeansWhatItsLanguageSays(String function, String language, double root) {
        JsonNode result = root(client, function, language).ok();

        assertThat(result.at("/refined/x").asDouble()).isCloseTo(root, within(1e-7 * Math.abs(root)));
        assertThat(result.has("warnings")).as(result.toString()).isFalse();
        assertThat(root(RunningService.workersOnly(), function, language)
                        .ok()
                        .at("/refined/x")
                        .asDouble())
                .isCloseTo(root, within(1e-7 * Math.abs(root)));
        if (result.has("read")) {
            assertThat(root(client, result.path("read").asString(), null).ok().path("refined"))
                    .isEqualTo(result.path("refined"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x - v[1]                              ¦ Set language
            x - m % 2                             ¦ remainder
            x - round(k / 4)                      ¦ tie
            x - 2^3^2                             ¦ (a^b)^c
            besselK(x, k) - 0.5                   ¦ order first
            x - log(2, 8)                         ¦ base of log
            function(x) x - 7 % 4                 ¦ remainder
            x - 7 // gamma                        ¦ begins a comment
            lambda x: x - 2 // the root           ¦ begins a comment
            speed = x - 2                         ¦ speed has no value
            gamma(x + 2) - 3                      ¦ gamma * (...)
            E * x - params.k                      ¦ params.E
            do {} while (0); (0 < x < 5) * x - 1  ¦ a < x && x < b
            lambda x: abs((x - 0.5) ** 0.5) - 2   ¦ complex
            """)
    void aDoubtIsSaid(String function, String words) {
        assertThat(root(client, function, null).ok().path("warnings").toString())
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            function(x) x - v[-1]                 ¦        ¦ 17 ¦ leaves an element out
            x - v(1)                              ¦        ¦ 5  ¦ v[0]
            @(x) x - 1 % the root                 ¦        ¦ 12 ¦ begins a comment
            @(x) (0 < x < 1) - 0.5                ¦        ¦ 13 ¦ (a < x) * (x < b)
            @(x) x - [k -2]                       ¦        ¦ 13 ¦ commas
            x -> x - 1//2                         ¦        ¦ 11 ¦ fraction
            x -> x - 7 ÷ 2                        ¦        ¦ 12 ¦ trunc(a / b)
            lambda x: x - (10^3)                  ¦        ¦ 18 ¦ Write **
            lambda x: x - np.exp(x > 0)           ¦        ¦ 15 ¦ truth value
            np.exp(x) - 2                         ¦ r      ¦ 1  ¦ np belongs to Python, but language is r
            x - 7 % 3                             ¦ r      ¦ 7  ¦ mod(a, b)
            while (x > 9) x--; x                  ¦ r      ¦ 1  ¦ Only formulas are read in R
            sen(x) = x / 10                       ¦        ¦ 1  ¦ Write sin
            lnt = 2                               ¦        ¦ 1  ¦ ln(t)
            eˣ = 2                                ¦        ¦ 2  ¦ Write ^x
            k^2 = 4                               ¦        ¦ 1  ¦ variable
            atan2(x) - 1                          ¦        ¦ 1  ¦ atan2 takes two arguments
            integral(gammaP, 0, x) - 1            ¦        ¦ 10 ¦ gammaP takes two arguments
            g(t) = 2t; g(x, 3) - 1                ¦        ¦ 12 ¦ g takes one argument
            exp(x, rate = k) - 2                  ¦        ¦ 1  ¦ exp(x)
            pnorm(x, sigma = 2) - 0.7             ¦        ¦ 1  ¦ pnorm(q, mean = 0, sd = 1
            quad(sin, 0, x, args=(2,))[0] - 1     ¦        ¦ 17 ¦ t => g(t, 2)
            const double s = x; s - 1             ¦        ¦ 7  ¦ double
            """)
    void whatHasNoSafeMeaningIsRefusedWhereItStands(String function, String language, int column, String words) {
        assertThat(root(client, function, language)
                        .problem(422, "script-syntax", words)
                        .path("column")
                        .asInt())
                .isEqualTo(column);
    }

    @Test
    void languageIsAChoiceThatGoesWithFunction() {
        root(client, "x", "cobol").problem(400, "invalid-request", "spreadsheet");
        client.post(ROOT, Client.json("{'callback': {'url': 'http://127.0.0.1:9/f'}, 'language': 'r'}"))
                .problem(400, "invalid-request", "language");
        String table =
                "{'function': 'x - v[1] - c', 'language': 'r', 'params': {'v': [10, 20]}, 'columns': {'c': [1]}, 'options': {'refine': true}}";
        assertThat(client.post(ROOT + "/table", Client.json(table))
                        .ok()
                        .at("/x/0")
                        .asDouble())
                .isEqualTo(11);
    }

    @Test
    void aStepRefusesANanThatMayBeANumberInItsLanguage() {
        client.post("/api/v1/steps/ascending-by", Client.json("{'function': '@(x) (sqrt(x) > 1)', 'a': -4, 'b': 4}"))
                .problem(422, "script-error", "complex");
    }

    @Test
    void messagesCallTheUnknownByItsNameAndBlameNoClientForAFormula() {
        assertThat(root(client, "rate^3 = 2", null).ok().path("message").asString())
                .contains("rate = 1.2599")
                .doesNotContain("x =");
        assertThat(client.search(Client.MIN, "max(0, -x)", "\"refine\": true")
                        .path("message")
                        .asString())
                .contains("level stretch")
                .doesNotContain("jsonlite");
    }
}
