package dev.bracket.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** JSON as people and their tools send it. */
class InputTest {
    private static final String ACCENTED = Client.json("{'function': '(x - params.é) ** 2', 'params': {'é': 3}}");

    private final Client client = RunningService.shared();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsEveryUnicodeEncodingWithOrWithoutAByteOrderMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            JsonNode result = client.post(Client.MIN, (mark + ACCENTED).getBytes(Charset.forName(charset)))
                    .ok();

            assertThat(result.at("/mid/x").asDouble()).isEqualTo(3);
        }
    }

    @Test
    void readsALegacyEncodingOnlyWhenItIsDeclared() {
        byte[] latin = ACCENTED.getBytes(StandardCharsets.ISO_8859_1);

        client.with("Content-Type", "text/plain; charset=ISO-8859-1")
                .post(Client.MIN, latin)
                .ok();
        client.post(Client.MIN, latin).problem(400, "invalid-request", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "text/plain", "multipart/form-data", "nonsense"})
    void ignoresTheContentType(String type) {
        assertThat(client.with("Content-Type", type)
                        .run("(x + -3) ** 2 + 7 % 1")
                        .ok()
                        .at("/mid/x")
                        .asDouble())
                .isEqualTo(3);
    }

    @Test
    void paramsKeepNonFiniteNumbersAndOddKeys() {
        String function = "isNaN(params.a) && params.b === -Infinity && params.c.length === 3 ? x * x : null";

        client.min("{'function': '%s', 'params': {'a': NaN, 'b': -inf, 'c': 'inf', '': 1}}", function)
                .ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                           | empty
            null                                                         | JSON object
            [1]                                                          | JSON object
            {'function': 'x'} {}                                         | one object
            {'function': 'x',}                                           | line 1, column 18
            {'fucntion': 'x'}                                            | Did you mean function?
            {'function': 'x', 'max_fun': 3}                              | maxfun, inside options
            {'function': 'x', 'url': 'a'}                                | url, inside callback
            {'function': 'x', 'problems': []}                            | /batch
            {'function': 'x', 'options': {'params': {}}}                 | top level
            {'function': 'x', 'options': {'tol': 0.1}}                   | Did you mean xtol?
            {'function': 'x', 'options': {'zzzz': 1}}                    | The fields here are method
            {'function': 'x', 'options': {'refine': 'yes'}}              | true or false
            {'function': 'x', 'options': {'xa': true}}                   | options.xa is true
            {'function': 'x', 'options': {'xmin': Infinity}}             | xmin is Infinity
            {'function': 'x', 'options': {'growLimit': 1}}               | above 1
            {'function': 'x', 'options': {'growLimit': 2, 'grow_limit': 3}} | twice
            {'function': 'x', 'options': {'method': 'parabolic', 'xmin': 0}} | set method to auto
            {'function': 'x', 'options': {'scan': 1}}                    | at least 2
            {'function': 'x', 'options': {'xtol': 0}}                    | xtol
            {'function': 3}                                              | function is not text
            {'function': 'x', 'params': [1]}                             | params is a list
            {'function': 'x', 'history': [null]}                         | history[0] must be a point
            {'function': 'x', 'history': [{'x': 0}]}                     | history[0] needs both
            {'callback': 'http://127.0.0.1/f'}                           | callback must be a JSON object
            {'callback': {}}                                             | callback.url is missing
            """)
    void namesTheCauseAndTheFix(String body, String words) {
        client.min(body).problem(400, "invalid-request", words);
    }

    @Test
    void stepsCheckTheirPoints() {
        String twice = Client.json("{'a': {'x': 0, 'fx': 1}, 'b': {'x': 0, 'fx': 2}, 'c': {'x': 2, 'fx': 1}}");

        client.post("/api/v1/steps/parabolic-step", twice).problem(400, "invalid-request", "same x");
        client.post("/api/v1/steps/parabolic-step", "{}").problem(400, "invalid-request", "c is missing");
    }

    @Test
    void everyOtherErrorIsAProblemToo() throws IOException {
        client.with("Accept", "text/html").get("/nowhere").problem(404, "not-found", "/api/v1/bracket/min");
        client.post("/api/v1/nowhere", "{}").problem(404, "not-found", "no such route");
        Client.Answer wrongMethod = client.get(Client.MIN);
        wrongMethod.problem(405, "method-not-allowed", "POST");
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
        assertThat(client.raw("GET /a%zz HTTP/1.1\r\nHost: localhost", new byte[0]))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "\"code\":\"invalid-request\"");
    }
}
