package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script can see. */
class IsolationTest {
    private final Client client = RunningService.workersOnly();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Java",
                "java",
                "Packages",
                "Polyglot",
                "Graal",
                "load",
                "loadWithNewGlobal",
                "read",
                "readline",
                "require",
                "process",
                "fetch",
                "XMLHttpRequest",
                "WebAssembly",
                "$ENV",
                "$EXEC",
                "quit",
                "exit",
                "shared",
                "merged",
                "lists",
                "special"
            })
    void nothingOfTheHostIsInScope(String name) {
        client.run(name + "; x * x").problem(422, "script-error", name + " is not defined");
    }

    @Test
    void noFileCanBeImported() {
        String function = """
                if (x === 0) import('/etc/hosts').catch(error => { globalThis.outcome = error.message; });
                else throw new Error(globalThis.outcome);
                x""";

        client.run(function).problem(422, "script-error", "not allowed");
    }

    @Test
    void nothingIsLeftForTheNextRequest() {
        String function = """
                if (x === 0) {
                  if (globalThis.left || [].left || Math.left || RegExp.$1 || params.left) throw new Error('left behind');
                  globalThis.left = Object.prototype.left = Math.left = params.left = /(a)/.test('a');
                  JSON.parse = () => { for (;;); };
                }
                x * x""";

        for (int i = 0; i < 12; i++) {
            assertThat(client.run(function).ok().path("status").asString()).isEqualTo("bracketed");
        }
    }

    @Test
    void longListsAndSpecialFunctionsAreOrdinaryJavaScript() {
        String function = "Array.isArray(params.d) && Object.keys(params).join() === `a,d,z` && params.d[299] === 0.5"
                + " && erf.constructor === Function ? (x - sum(params.d)) ** 2 : null";

        assertThat(client.min(
                                "{'function': '%s', 'params': {'a': 1, 'd': %s, 'z': 2}}",
                                function, Collections.nCopies(300, 0.5))
                        .ok()
                        .at("/mid/x")
                        .asDouble())
                .isCloseTo(150, within(1e-6));
    }

    @Test
    void printingCannotForgeAReply() {
        assertThat(client.run("console.log('V12345678'); print('F'); (x - 3) ** 2")
                        .ok()
                        .at("/mid/x")
                        .asDouble())
                .isEqualTo(3);
    }
}
