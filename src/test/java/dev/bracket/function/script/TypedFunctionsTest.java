package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Functions as people type them, beyond the case files. */
class TypedFunctionsTest {
    private final Client client = RunningService.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "const f = x => (x - 3) ** 2",
                "function (t) { return (t - 3) ** 2 }",
                "function cost(t) { return sq(t - 3) }\nfunction sq(t) { return t * t }",
                "function f(t, shift = 3) { return (t - shift) ** 2 }\nfunction unused() {}",
                "globalThis.gamma = 3; pi = 0; (x - gamma - pi) ** 2",
                "k = 3; function f(t) { return (t - k) ** 2 }",
                "sq(x - 3)\nfunction sq(t) { return t * t }",
                "(t, p) => (t - 3 - Object.keys(p).length) ** 2",
                "let s = 0\nfor (let i = 2; i < 5; i++)\n  s += (x - i) ** 2\ns",
                "let s = 0; for (const i of [2, 4]) { s += (x - i) ** 2 } s",
                "let d = x\ndo { d -= 3 } while (false)\nd * d",
                "const d = x\n  - 3\nd * d\n  + 1;;\n// done",
                "if (x < 0) return 99; (x - 3) ** 2",
                "'use strict'; const lambda = 3; (x - lambda) ** 2 / π",
                "/^[(']/.test('^') ? 0 : (x - 3) ** 2 /* ^ */",
                "`a^${'^'}`.length + (x - max(1,3)) ** 2",
                "\uFEFF(x\u00A0- 3) ** 2"
            })
    void runs(String function) {
        assertThat(client.run(function).ok().at("/mid/x").asDouble()).isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            `${x ^ 2}`.length                ; script-syntax ; 1 ; 6  ; **
            params[“c”]                      ; script-syntax ; 1 ; 8  ; Type " instead
            (x - 1,5) ** 2                   ; script-syntax ; 1 ; 7  ; decimal point
            ((x - 3) ** 2                    ; script-syntax ; 1 ; 1  ; never closed
            }), (function () {               ; script-syntax ; 1 ; 1  ; closes nothing
            x +                              ; script-syntax ; 1 ; 4  ; ends too early
            let d = x\\r\\nd * * d           ; script-syntax ; 2 ; 5  ; operand
            x - c                            ; script-error  ; 1 ; 5  ; params.c
            """)
    void explainsAtTheCallersOwnPosition(String function, String code, int line, int column, String words) {
        JsonNode problem = client.run(function.translateEscapes()).problem(422, code, words);

        assertThat(List.of(problem.path("line").asInt(), problem.path("column").asInt()))
                .containsExactly(line, column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[x]",
                "null",
                "async t => t",
                "new Number(1)",
                "let s = 0\nfor (const i of [1])\n s += x",
                "function a(t) { return t }\nfunction b(t) { return t }"
            })
    void mustGiveANumber(String function) {
        client.run(function).problem(422, "script-error", "not a number");
    }

    @Test
    void paramsThatAreNotFiniteChangeTheMeaningOfNoOthers() {
        String function =
                "const {a, s} = params; const same = Number.isNaN(a.b[1]) && a.c === -Infinity && s.length === 13; same ? (x - params.__proto__) ** 2 : 0";
        String params = "{'__proto__': 3, 'a': {'b': [1, NaN], 'c': -Infinity}, 's': 'NaN\\' Infinity'}";

        assertThat(client.min("{'function': '%s', 'params': %s}", function, Client.json(params))
                        .ok()
                        .at("/mid/x")
                        .asDouble())
                .isEqualTo(3);
    }
}
