package dev.bracket.function.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.api.Language;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.function.text.javascript.ImplicitReturn;
import dev.bracket.function.text.javascript.Lexer;
import dev.bracket.function.text.javascript.ParamsUse;
import dev.bracket.function.text.javascript.Pitfalls;
import dev.bracket.function.text.javascript.SyntaxHints;
import dev.bracket.function.text.javascript.Token;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the text, it is read or refused, in time and space that are linear in its length. */
class HostileTextsTest {
    private static final int LIMIT = 64 * 1024;

    /** A linear pass takes milliseconds, and a quadratic one many seconds. This counts the thread's own time, whatever the load. */
    private static final Duration MOST_CPU = Duration.ofSeconds(1);

    private static final List<String> PIECES = List.of(
            "bπ=",
            "π",
            "/[",
            "/*",
            "/* ",
            "*/",
            "//",
            "x//",
            "x // a ",
            "'\\",
            "\"\\",
            "`${",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "({a,",
            "|",
            "||",
            "|x",
            "<",
            "x<",
            "<-",
            "k<-",
            "-",
            "--",
            "!",
            "^",
            "²",
            "√",
            "%",
            "%%",
            "5% ",
            "=",
            "=>",
            "x=>",
            "?",
            ":",
            ",",
            ";",
            "\n",
            " ",
            "#",
            "$",
            "\\",
            "2n",
            "1e",
            "9",
            ".",
            "a",
            "x",
            "v",
            "v[",
            "sin ",
            "mod(",
            ",x)",
            "round(",
            "min(",
            "sqrt(",
            "pnorm(",
            "np.",
            "lambda x:",
            "function(x)",
            "def f(x):",
            "if ",
            " else ",
            "for (",
            "const f=",
            "f(x)=",
            "return ",
            "params.",
            "integral(t=>",
            "sum(",
            "v*",
            "1:",
            "sd(",
            "dgamma(",
            " for a in v",
            "g(v)=",
            "g(");

    private static final List<String> HEADS = List.of("", "", "lambda x: ", "function(x) ", "@(x) ", "=");

    private final Random random = new Random(20);

    static Stream<String> knownCauses() {
        return Stream.of(
                "bπ=".repeat(2000),
                "/[".repeat(30_000),
                "mod(".repeat(11) + "9".repeat(7900) + ", x)".repeat(11),
                "(0<".repeat(20) + "9".repeat(7900) + "<1)".repeat(20),
                "({".repeat(16_000) + "})".repeat(16_000),
                "@(x) " + "min(sqrt(".repeat(20) + "x" + "),1)".repeat(20));
    }

    @Test
    void textsThatOnceTookQuadraticTimeOrExponentialSpace() {
        knownCauses().forEach(text -> readOrRefuse(text, null));
    }

    @Test
    void eachPieceRepeatedToTheLimit() {
        PIECES.forEach(piece -> readOrRefuse(piece.repeat(LIMIT / piece.length()), null));
    }

    /** A formula may have 8,192 characters and be nested 48 deep, so the shorter texts get furthest into the grammar. */
    @Test
    void randomRunsAroundAnOperand() {
        for (int round = 0; round < 400; round++) {
            String before = pieces();
            String after = random.nextBoolean() ? pieces() : ")";
            int length =
                    round % 25 == 0 ? LIMIT - 16 : List.of(40, 150, 1000, 8000).get(round % 4);
            int times = length / (before.length() + after.length());
            String text = HEADS.get(random.nextInt(HEADS.size())) + before.repeat(times) + "x" + after.repeat(times);
            readOrRefuse(
                    text, random.nextInt(5) == 0 ? Language.values()[random.nextInt(Language.values().length)] : null);
        }
    }

    private String pieces() {
        return random.ints(1 + random.nextInt(3), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** Does all that the service and a worker do with a text before GraalJS has it. */
    private static void readOrRefuse(String text, Language language) {
        String shown = text.substring(0, Math.min(60, text.length())) + " of length " + text.length();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try {
            FunctionText.namesIn(text);
            String javaScript = UserFunction.of(
                            new FunctionText(text, null, language, true, Map.of("v", FunctionText.Shape.LIST)))
                    .reading()
                    .javaScript();
            assertThat(javaScript.length()).as(shown).isLessThan(4 * LIMIT);
            List<Token> tokens = Lexer.tokens(javaScript);
            ParamsUse.of(tokens);
            SyntaxHints.find(javaScript);
            Pitfalls.refuse(javaScript, tokens);
            ImplicitReturn.of(tokens, javaScript.length());
        } catch (FaultException refused) {
            assertThat(refused.fault().message()).as(shown).hasSizeBetween(1, 2 * LIMIT);
        }
        assertThat(Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start))
                .as(shown)
                .isLessThan(MOST_CPU);
    }
}
