package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.function.formula.eval.CompiledFormula;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each row of {@code heuristics.csv} names one heuristic of the core, and a problem that goes wrong without it. */
class HeuristicsTest {

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/heuristics.csv", delimiter = '|')
    void isNeeded(String heuristic, String goal, String formula, String options, String expected) {
        DoubleUnaryOperator f = CompiledFormula.of(formula);
        OptionsBuilder builder = Options.builder();
        Arrays.stream(options.split(" ")).forEach(option -> set(builder, option.split("="), f));
        Search search = goal.equals("root")
                ? Search.forRoot(builder.build())
                : new Search(Goal.valueOf(goal.toUpperCase(Locale.ROOT)), builder.build());
        search = options.contains("prove") ? search.proving(() -> CompiledFormula.bounds(formula, 100_000)) : search;
        while (!search.isDone()) {
            search.accept(f.applyAsDouble(search.nextX()));
        }

        for (String claim : expected.split(" ")) {
            check(search.report(), claim.split("[=<]"));
        }
    }

    private static void set(OptionsBuilder builder, String[] option, DoubleUnaryOperator f) {
        String value = option[option.length - 1];
        switch (option[0]) {
            case "xa" -> builder.xa(Double.valueOf(value));
            case "xb" -> builder.xb(Double.valueOf(value));
            case "guess" -> builder.guess(Double.valueOf(value));
            case "xmin" -> builder.xmin(Double.valueOf(value));
            case "xmax" -> builder.xmax(Double.valueOf(value));
            case "xtol" -> builder.xtol(Double.valueOf(value));
            case "xatol" -> builder.xatol(Double.valueOf(value));
            case "fatol" -> builder.fatol(Double.valueOf(value));
            case "scan" -> builder.scan(Integer.valueOf(value));
            case "maxfun" -> builder.maxfun(Integer.valueOf(value));
            case "find" -> builder.find(Find.valueOf(value.toUpperCase(Locale.ROOT)));
            case "known" ->
                builder.known(Arrays.stream(value.split(","))
                        .map(Double::valueOf)
                        .map(x -> new Point(x, f.applyAsDouble(x)))
                        .toList());
            case "refine" -> builder.refine(true);
            default -> assertThat(value).isIn("prove", "-");
        }
    }

    private static void check(Report report, String[] claim) {
        String value = claim[claim.length - 1];
        String message = report.message();
        switch (claim[0]) {
            case "x" ->
                assertThat(report.refined().orElseThrow().x())
                        .as(message)
                        .isCloseTo(
                                Double.valueOf(value),
                                within(report.refinedError().orElseThrow() + 1e-8));
            case "error" ->
                assertThat(report.refinedError().orElseThrow()).as(message).isLessThan(Double.valueOf(value));
            case "calls" -> assertThat(report.fncalls()).as(message).isLessThan(Integer.valueOf(value));
            case "count" -> assertThat(report.all()).as(message).hasSize(Integer.parseInt(value));
            case "quiet" -> assertThat(report.warnings()).as(message).isEmpty();
            case "proven" -> assertThat(report.proven()).as(message).isTrue();
            case "pole", "asymptote", "jump" ->
                assertThat(report.cause().map(Cause::toString)).as(message).contains(value);
            default -> assertThat(report.status()).as(message).isEqualTo(value);
        }
    }
}
