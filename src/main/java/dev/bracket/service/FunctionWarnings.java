package dev.bracket.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Param;
import dev.bracket.api.Problem;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.ParsedFunction;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to an outcome what the function's text shows: why it has no proof, and what it may have meant instead. */
final class FunctionWarnings {
    static final int MOST_KEYS = 100;
    static final FunctionWarnings NONE = new FunctionWarnings(null, ParamsTable.single(null));

    private final @Nullable UserFunction function;
    private final ParamsWarnings params;
    private final ParamsTable table;

    /** Found once, since params may have a great many keys that the function never reads. */
    private @Nullable List<String> keysRead;

    /** {@code function} is null for a callback. */
    FunctionWarnings(@Nullable UserFunction function, ParamsTable params) {
        this.function = function;
        this.table = params;
        this.params =
                new ParamsWarnings(function == null ? null : function.reading().javaScript(), params);
    }

    @Nullable
    String read() {
        return function == null ? null : function.reading().read();
    }

    /** The caller's name for x. */
    String unknown() {
        return function == null ? "x" : requireNonNullElse(function.reading().variable(), "x");
    }

    Report annotate(int problem, Report result, boolean proofWanted, boolean sensitive) {
        if (function == null) {
            return result.ofSentValues();
        }
        Report named = unknown().equals("x") ? result : result.naming(unknown());
        Report annotated = params.annotate(
                problem,
                proofWanted && !function.whyUnproven().isEmpty() ? named.withoutProof(function.whyUnproven()) : named);
        for (String doubt : function.reading().warnings()) {
            annotated = annotated.withWarning(new Warning("reading", doubt));
        }
        if (sensitive && numbersRead(problem).count() > MOST_KEYS) {
            annotated = annotated.withWarning(
                    new Warning("params", "sensitivity has only the first " + MOST_KEYS + " numbers that f reads."));
        }
        return result.converged() && result.refined().map(Refined::converged).orElse(true)
                ? explainingComplex(annotated)
                : explainingComplex(explainingNan(annotated));
    }

    private Report explainingComplex(Report result) {
        return requireNonNull(function).reading().traits().mayBeComplex() && hasNan(result)
                ? result.withWarning(new Warning("nan", "f was NaN at some points: " + ParsedFunction.COMPLEX + "."))
                : result;
    }

    private static boolean hasNan(Report result) {
        return result.points().stream().anyMatch(point -> Double.isNaN(point.fx()));
    }

    private Report explainingNan(Report failed) {
        String causes = Stream.of(SpecialFunction.values())
                .filter(each -> each.help.contains("NaN")
                        && requireNonNull(function).reading().javaScript().contains(each + "("))
                .map(each -> each + " is " + each.help.substring(each.help.indexOf("NaN")))
                .collect(Collectors.joining(", and "));
        return causes.isEmpty() || !hasNan(failed)
                ? failed
                : failed.withWarning(new Warning("nan", "f was NaN at some points: " + causes + "."));
    }

    IntStream rowsWithEmptyCells() {
        return params.rowsWithEmptyCells();
    }

    /** A problem's own first, in the order sent. */
    Stream<Param.Scalar> numbersRead(int problem) {
        if (keysRead == null) {
            Formula formula = requireNonNull(function).formula();
            Set<String> read = formula == null
                    ? params.names()
                    : formula.numbers().stream().map(Formula.Input::key).collect(Collectors.toSet());
            keysRead = table.keys().filter(read::contains).toList();
        }
        return keysRead.stream()
                .sorted(Comparator.comparing(key -> table.own(problem, key) == null))
                .map(key -> table.find(problem, key))
                .filter(Param.Scalar.class::isInstance)
                .map(Param.Scalar.class::cast);
    }

    Problem annotate(int problem, Problem error) {
        if (function == null || error.code() != ErrorCode.SCRIPT_ERROR || !ListFaults.isAboutLists(error.detail())) {
            return params.annotate(problem, error);
        }
        List<String> lists = params.names().stream()
                .filter(key ->
                        function.reading().request().isList(key) || table.find(problem, key) instanceof Param.Series)
                .sorted()
                .toList();
        return lists.isEmpty()
                ? error
                : error.withAdvice(ListFaults.describe(lists, problem, table).strip());
    }
}
