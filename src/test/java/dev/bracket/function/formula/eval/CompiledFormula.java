package dev.bracket.function.formula.eval;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Bounds;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.formula.interval.FormulaBounds;
import dev.bracket.function.formula.interval.ProofBudget;
import dev.bracket.function.text.FunctionText;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** A formula without params as a Java function, for tests that keep their functions as text. */
public final class CompiledFormula {

    private CompiledFormula() {}

    public static DoubleUnaryOperator of(String text) {
        return new Evaluator(instance(text), work -> {}, () -> 1)::at;
    }

    public static Bounds bounds(String text, long passes) {
        return FormulaBounds.of(instance(text), new ProofBudget(passes, work -> true));
    }

    private static FormulaInstance instance(String text) {
        Formula formula = requireNonNull(
                UserFunction.of(new FunctionText(text, null, null, false, Map.of()))
                        .formula(),
                text);
        FormulaInstance instance = new FormulaInstance(formula, ParamsTable.single(null), bytes -> {});
        instance.take(0);
        return instance;
    }
}
