package dev.bracket.formula;

import dev.bracket.notation.Node;
import dev.bracket.notation.Reader;
import dev.bracket.notation.Reading;
import dev.bracket.notation.Request;
import org.jspecify.annotations.Nullable;

/**
 * A function's text, read and if possible compiled.
 *
 * @param whyScript a clause that says why there is no formula; empty if there is one
 */
public record UserFunction(Reading reading, @Nullable Formula formula, String whyScript) {

    /** @throws FaultException if the text cannot be read */
    static UserFunction of(Request request) {
        Reading reading = Reader.read(request);
        Node tree = reading.tree();
        Compiler compiler = new Compiler();
        try {
            return tree == null
                    ? new UserFunction(reading, null, reading.whyScript(reading.scriptAt()))
                    : new UserFunction(reading, compiler.statements.program(tree), "");
        } catch (NotPlain script) {
            return new UserFunction(reading, null, reading.whyScript(compiler.at));
        }
    }
}
