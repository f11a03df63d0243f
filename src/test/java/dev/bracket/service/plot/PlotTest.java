package dev.bracket.service.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.RunningService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PlotTest {
    private static final String PLOT = Client.MIN + "/plot";

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (x - 3) ** 2 | {}                                    | bracketed  | mid 3
            x * x        | {'xmin': 2}                           | boundary   | xmin 2
            x * x        | {'xmin': 2, 'xmax': 2}                | boundary   | 1 evaluation
            x * x        | {'xmax': 1e300}                       | bracketed  | off the chart
            7            | {}                                    | flat       | log scale
            -x           | {}                                    | unbounded  | log scale
            NaN          | {}                                    | non-finite | not finite
            -exp(x)      | {}                                    | non-finite | not finite
            abs(x)       | {'xa': -1.7e308, 'xb': 1.7e308}       | bracketed  | mid 0
            abs(x)       | {'xa': 5e-324, 'xb': 1e-323}          | bracketed  | e-323
            tan(x)       | {'refine': true}                      | unbounded  | pole -1.5708
            exp(-x)      | {}                                    | unbounded  | unbounded: asymptote
            max(0, -x)   | {'refine': true}                      | bracketed  | Warning, level
            -x           | {'maxiter': 2}                        | maxiter    | Raise maxiter
            -x           | {'maxfun': 2}                         | maxfun     | 2 evaluations
            """)
    void everyStatusGivesAWellFormedPicture(String function, String options, String status, String words)
            throws Exception {
        String request = Client.json("{'function': '" + function + "', 'options': " + options + "}");
        Client.Answer answer = client.post(PLOT, request);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(answer.text().getBytes(UTF_8)));

        assertThat(answer.header("Content-Type")).startsWith("image/svg+xml");
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(status);
        assertThat(svg.getDocumentElement().getTextContent()).contains(words);
        assertThat(answer.text())
                .doesNotContainPattern("=\"[^\"]*(NaN|Infinity)")
                .doesNotContain("href", "<script");
        assertThat(client.post("/api/playground/min/graph/390", request).text())
                .startsWith("<svg")
                .doesNotContainPattern("=\"[^\"]*(NaN|Infinity)");
    }

    @Test
    void everyListedAnswerIsLabelledAndTheCurveIsBrokenAtPoles() {
        String request = Client.json("{'function': 'tan(x) = x', 'options': {'xmin': 1, 'xmax': 9, 'find': 'all'}}");
        String graph = client.post("/api/playground/root/graph/700", request).text();

        assertThat(client.post("/api/v1/bracket/root/plot", request).text()).contains(">4.49341<", ">7.72525<");
        assertThat(graph).contains(">4.49341<", ">7.72525<").containsPattern("class=\"curve\" d=\"(M[^\"M]+){4}\"");
    }

    @Test
    void aScriptGetsItsCurveButOnlyInsideTheLimits() {
        String function = "if (x < 0 || x > 5) for (;;); (x - 3) ** 2";
        String svg = client.post(PLOT, Client.json("{'function': '%s', 'options': {'xmin': 0, 'xmax': 5}}", function))
                .text();

        assertThat(svg).containsPattern("class=\"curve\" d=\"M[^\"L]+(L[^\"L]+){200}");
    }

    @Test
    void aScriptThatThrowsAwayFromTheSearchStillGetsItsPicture() {
        Client.Answer answer = client.post(PLOT, Client.script("if (x < 0) throw new Error('<script>'); (x - 3) ** 2"));

        assertThat(answer.text()).contains("class=\"curve\"").doesNotContain("<script>");
    }

    @Test
    void aCallbackIsNotCalledForThePicture() throws IOException {
        try (MockCallback mock = new MockCallback(MockCallback.Call::replyParabola)) {
            String svg = client.post(PLOT, Client.json("{'callback': {'url': '%s'}}", mock.url()))
                    .text();

            assertThat(svg).contains(">lo 2.61803<", ">5<").doesNotContain("curve");
            assertThat(mock.calls()).hasSize(5);
        }
    }
}
