package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.text.FormulaReader;
import dev.bracket.function.text.FunctionText;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.ParsedFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function's text, read and if possible compiled.
 *
 * @param whyUnproven a clause that says why it can have no proof; empty if it can
 */
public record UserFunction(ParsedFunction reading, @Nullable Formula formula, String whyUnproven) {

    /**
     * Reads the text, and compiles it if it is a plain formula.
     *
     * @throws FaultException if the text cannot be read
     */
    public static UserFunction of(FunctionText request) {
        ParsedFunction reading = FormulaReader.read(request);
        Node tree = reading.tree();
        Compiler compiler = new Compiler(request);
        try {
            if (tree == null) {
                return new UserFunction(reading, null, reading.whyScript(reading.scriptAt()));
            }
            Formula formula = compiler.statements.program(tree);
            return new UserFunction(
                    reading,
                    formula,
                    formula.unbounded() == null ? "" : "there are no bounds on `" + formula.unbounded() + "`");
        } catch (NeedsScriptException script) {
            return new UserFunction(reading, null, reading.whyScript(compiler.at));
        }
    }
}
