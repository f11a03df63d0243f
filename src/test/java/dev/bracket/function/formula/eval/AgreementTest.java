package dev.bracket.function.formula.eval;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bracket.api.ApiException;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Param;
import dev.bracket.api.Params;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Probe;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.script.Scripts;
import dev.bracket.function.text.FunctionText;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.testing.RunningService;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is taken for a formula gives the very doubles that GraalJS gives. -Dtexts=120000 runs it for longer. */
class AgreementTest {
    private static final int TEXTS = Integer.getInteger("texts", 4000);
    private static final double[] EDGES = {
        0,
        -0.0,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        1,
        -1,
        0.5,
        -2.5,
        2,
        2.0000011,
        0x1p28,
        0x1p28 + 3,
        0x1p31,
        Double.MIN_VALUE
    };
    private static final List<Double> LONG =
            new SplittableRandom(1).doubles(300, -3, 3).boxed().toList();
    private static final ParamsTable PARAMS = ParamsTable.single(new Params(List.of(
            new Param.Scalar("a", "3", 3),
            new Param.Scalar("b", "-1.5", -1.5),
            new Param.Scalar("z", "-0", -0.0),
            new Param.Series("d", "[1,-2.5,4]", new double[] {1, -2.5, 4}),
            new Param.Series(
                    "long", LONG.toString(), LONG.stream().mapToDouble(v -> v).toArray()),
            new Param.Series("none", "[]", new double[0]))));

    /** What JavaScript runs and is now read otherwise: a chain of comparisons, and an arrow that assigns. */
    private static final Pattern MISREAD = Pattern.compile("(?s)(?<!=)[<>].*(?<!=)[<>]|<-");

    private static RunningService service;

    @BeforeAll
    static void start() {
        service = new RunningService("bracket.script.workers=1", "bracket.script.timeout=60s");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void generatedAndDamagedTexts() {
        int computed = 0;
        int kept = 0;
        for (int seed = 0; seed < TEXTS; seed++) {
            String text = new RandomFormulas(seed).next();
            double[] xs = inputs(seed, 4);
            computed += formula(text).isPresent() && assertAgree(text, xs) == xs.length ? 1 : 0;
            kept += assertKeepsItsMeaning(text, xs) ? 1 : 0;
        }

        assertThat(computed).isBetween(TEXTS / 4, TEXTS * 9 / 10);
        assertThat(kept).isPositive();
    }

    @Test
    void theParserAcceptsOrRefusesAnyText() {
        long formulas = IntStream.range(TEXTS, 11 * TEXTS)
                .filter(seed -> formula(new RandomFormulas(seed).next()).isPresent())
                .count();

        assertThat(formulas).isBetween(3L * TEXTS, 9L * TEXTS);
    }

    static Stream<String> functions() {
        Stream<String> unary =
                Stream.of(UnaryOp.values()).skip(2).map(op -> op.name().toLowerCase(Locale.ROOT) + "(x)");
        return Stream.concat(
                unary,
                Stream.of(
                        "x ** 2",
                        "x ** 3",
                        "x ** 0.5",
                        "2 ** x",
                        "pow(x, 5)",
                        "pow(x, 3.5)",
                        "pow(x, -2)",
                        "pow(1.5, x)",
                        "hypot(x, 3)",
                        "atan2(x, -1)",
                        "x % 0.3",
                        "logNormCdf(x)"));
    }

    /** So many inputs that the worker compiles the function on the way. */
    @ParameterizedTest
    @MethodSource("functions")
    void eachFunctionOnManyInputs(String text) {
        double[] xs = inputs(1, Math.min(5 * TEXTS, 200_000));

        assertThat(assertAgree(text, xs)).isEqualTo(text.contains("log2") ? 0 : xs.length);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x - 010",
                "return\nx",
                "x > 1",
                "random() + x",
                "const a = E * x; const E = 2; a",
                "params.d.map(v => v)",
                "params.d.reduce((s, v) => s + v, '')",
                "sum([x])",
                "function f(x) { return x < 1 ? 1 : f(x - 1) }",
                "const unused = t => t +* 1; x",
                "let s = 0; for (let i = 0; i < 1e9; i++) s += x; s",
                "let s = 0; for (let i = 0; i < params.d.length; i++) i -= 1; s",
                "let n = params.d.length; for (let i = 0; i < n; i++) n -= 1; x - n",
                "let n = params.d.length; const g = () => n; for (let i = 0; i < g(); i++) n -= 1; x - n",
                "let s = 0; for (var E of params.d) s += x; s + E",
                "const a = t => t + t, b = t => a(a(a(a(t)))), c = t => b(b(b(b(t)))), d = t => c(c(c(c(t)))), g = t => d(d(d(d(t)))), h = t => g(g(g(g(t)))); h(h(x))",
                "E = E * 2; x * E",
                "const g = () => { k = 2; return 1 }; k = 1; g() + k * x",
                "if (x > 0) k = 1; k",
                "while (x) {}"
            })
    void theRestIsLeftToGraalJs(String text) {
        assertThat(formula(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "function f(x) { return (x - 3) ** 2 }",
                "const f = x => log10(x)",
                "k = 2; y = (x - k) ** 2",
                "let s = x; const r = params.d.map(v => v * s); for (const v of r) s += v; sum(r) + s",
                "k = x; r = d.map(v => sum(d.map(w => w * k)) + v); k = 2; q = r.map(v => v + k); k = 3; sum(q) + k",
                "x = x - 1; k = x; k *= k; k",
                "s = 0; for (const v of d) { u = v - x; s += u^2 } s",
                "lambda t, a: a t^2 if 0 < t < 2 else |t - b|",
                "function (t, p) { var d = t - p.a; return d * d }",
                "sq(x - 1)\nfunction sq(t) { return t * t }",
                "const dot = (u, w) => sum(u, (v, i) => v * w[i]); x * dot(params.d, [1, 2, 3])",
                "let s = 0\nfor (const v of params.d) s += (v - x) ** 2\ns",
                "const n = params.d.length; let p = 1; for (let i = 0; i < n; i++) { p *= x - params.d[i] } return p",
                "params.d.map(v => v - x).map(v => v * v).reduce((a, b) => a + b)"
            })
    void whatPeopleWriteIsAFormula(String text) {
        assertThat(assertAgree(text, inputs(1, 20))).isEqualTo(EDGES.length + 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-+", "x ** ", "x ? 1 : ", "sin(", "if (x) { ", "x + "})
    void noTextIsTooDeepToRefuse(String opening) {
        assertThat(formula(opening.repeat(600) + "x")).isEmpty();
        assertThat(formula(opening.repeat(30_000) + "x")).isEmpty();
    }

    private static double[] inputs(long seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleStream drawn = DoubleStream.generate(
                () -> random.nextDouble(-4, 4) * Math.pow(10, random.nextInt(4) == 0 ? random.nextInt(-12, 13) : 0));
        return DoubleStream.concat(DoubleStream.of(EDGES), drawn.limit(count)).toArray();
    }

    private static Optional<UserFunction> read(String text) {
        try {
            return Optional.of(service.bean(Formulas.class).read(text, null, null, false, PARAMS));
        } catch (FaultException unread) {
            return Optional.empty();
        }
    }

    private static boolean hasSurplusArguments(String text) {
        Throwable refusal = catchThrowable(() -> UserFunction.of(new FunctionText(text, null, null, false, Map.of())));
        return text.matches("(?s).*log\\(.*,.*")
                || (refusal != null
                        && refusal.getMessage()
                                .matches("(?s).*(takes \\w+ arguments?, and gets|arguments? (by name|named)).*"));
    }

    private static Optional<Formula> formula(String text) {
        return read(text).map(UserFunction::formula);
    }

    private static List<Evaluation> inWorker(String javaScript, double[] xs) {
        return values(service.bean(Scripts.class).open(javaScript, fault -> fault, PARAMS, Duration.ofMinutes(1)), xs);
    }

    /** Gives how many values the formula computed itself. It is given a worker that answers nothing. */
    private static int assertAgree(String text, double[] xs) {
        UserFunction function = read(text).orElseThrow();
        Scripts scripts = service.bean(Scripts.class);
        Function<Duration, Objective> refusing = time -> scripts.open("null", fault -> fault, PARAMS, time);
        List<Evaluation> here = values(
                service.bean(Formulas.class)
                        .open(requireNonNull(function.formula(), text), PARAMS, refusing, scripts::timeout),
                xs);
        List<Evaluation> there = inWorker(function.reading().javaScript(), xs);

        for (int i = 0; i < xs.length; i++) {
            assertThat(here.get(i)).as("%s", text).isIn(there.get(i), null);
        }
        return (int) here.stream().filter(Objects::nonNull).count();
    }

    /** Text that GraalJS runs as it is must give the same doubles as it is read. Says whether reading changed it. */
    private static boolean assertKeepsItsMeaning(String text, double[] xs) {
        Optional<String> read = read(text).map(function -> function.reading().javaScript());
        if (read.equals(Optional.of(text)) || MISREAD.matcher(text).find() || hasSurplusArguments(text)) {
            return false;
        }
        List<Evaluation> before = inWorker(text, xs);
        if (before.contains(null) || before.stream().allMatch(value -> Double.isNaN(value.fx()))) {
            return false;
        }
        assertThat(read.map(javaScript -> inWorker(javaScript, xs)))
                .as("%s as %s", text, read)
                .hasValue(before);
        return true;
    }

    /** Null where there is no value. */
    private static List<Evaluation> values(Objective objective, double[] xs) {
        List<Probe> probes = DoubleStream.of(xs).mapToObj(Probe::new).toList();
        try (objective) {
            objective.evaluate(probes);
        } catch (ApiException syntax) {
            return Collections.nCopies(xs.length, null);
        }
        return probes.stream().map(AgreementTest::valueOf).toList();
    }

    private static Evaluation valueOf(Probe probe) {
        try {
            return probe.orThrow();
        } catch (ApiException failed) {
            return null;
        }
    }
}
