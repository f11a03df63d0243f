package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.NeedsScriptException;

/** An expression with its JavaScript type, which decides what {@code ===} gives and whether a result is a number. */
record Typed(Expr expr, Type type) {
    enum Type {
        NUMBER,
        BOOLEAN,
        EITHER;

        Type or(Type other) {
            return this == other ? this : EITHER;
        }
    }

    static Typed number(Expr expr) {
        return new Typed(expr, Type.NUMBER);
    }

    Expr asNumber() {
        NeedsScriptException.unless(type == Type.NUMBER);
        return expr;
    }
}
