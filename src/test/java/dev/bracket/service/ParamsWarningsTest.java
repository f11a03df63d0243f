package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ParamsWarningsTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            params.d.reduce((s, v) => s + (v - x) ** 2, 0)       | {"d": [null, 2]}                   | params.d[0] is null
            params.d.reduce((s, v) => s + (v - x) ** 2, 0)       | {"d": [1, "n/a"]}                  | params.d[1] is the text "n/a" among numbers, and JavaScript makes NaN
            params.d.reduce((s, v) => s + (v - x) ** 2, 0)       | {"d": [1, ""]}                     | makes 0 of it
            params.d.reduce((s, v) => s + (v - x) ** 2, 0)       | {"d": ["1", "2"]}                  | params.d[0] is the text "1"
            params.r.reduce((s, r) => s + (r.y - x) ** 2, 0)     | {"r": [{"y": 1}, {"y": null}]}     | params.r[1].y is null
            params.r.reduce((s, {y}) => s + (y - x) ** 2, 0)     | {"r": [{"y": 1}, {"y": null}]}     | params.r[1].y is null
            params.r.reduce((s, r) => s + (r[1] - x) ** 2, 0)    | {"r": [["a", 1], ["b", null]]}     | params.r[1][1] is null
            (x - params['a b']) ** 2                             | {"a b": "1,5"}                     | params["a b"] is the text "1,5", and JavaScript makes NaN
            const {c} = params; (x - c) ** 2                     | {"c": null}                        | params.c is null
            (t, p) => (t - p.fit.c) ** 2                         | {"fit": {"c": "2"}}                | params.fit.c is the text
            const {Mean} = params; (x - Mean) ** 2               | {"mean": 2}                        | Did you mean params.mean?
            (x - params.c) ** 2                                  | {}                                 | Add it to params.
            """)
    void namesTheFirstPlaceAndWhatBecomesOfIt(String function, String params, String words) {
        JsonNode result = search(function, params).ok();

        assertThat(result.at("/warnings/0/code").asString()).isEqualTo("params");
        assertThat(result.path("message").asString())
                .contains(words)
                .endsWith(result.at("/warnings/0/message").asString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (x - (params.c ?? 2)) ** 2                        | {"c": null}
            params.r.reduce((s, r) => s + (r.y - x) ** 2, 0)  | {"r": [{"y": 1, "id": "007"}, {"y": 2, "id": null}]}
            (x - params.names.length) ** 2                    | {"names": ["a", "b"]}
            const d = x - 1; d * d                            | {"d": [1, null]}
            -x + (params.c ?? 0)                              | {}
            """)
    void saysNothingOfWhatDoesNoHarm(String function, String params) {
        assertThat(search(function, params).ok().has("warnings")).isFalse();
    }

    @Test
    void anErrorNamesAMisspeltKeyToo() {
        search("params.dta.map(v => v)[0] + x", "{\"data\": [1]}")
                .problem(422, "script-error", "Did you mean params.data?");
    }

    @Test
    void eachProblemOfABatchIsJudgedOnItsOwnParams() {
        String batch =
                "{'function': '(x - params.c) ** 2', 'params': {'c': '1'}, 'problems': [{}, {'params': {'c': 1}}]}";
        JsonNode results =
                client.post(Client.MIN + "/batch", Client.json(batch)).ok().path("results");

        assertThat(results.valueStream().map(result -> result.has("warnings"))).containsExactly(true, false);
    }

    private Client.Answer search(String function, String params) {
        return client.post(
                Client.MIN,
                Client.JSON
                        .createObjectNode()
                        .put("function", function)
                        .set("params", Client.JSON.readTree(params))
                        .toString());
    }
}
