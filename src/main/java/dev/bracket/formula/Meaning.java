package dev.bracket.formula;

import java.util.List;
import java.util.Map;

/** What a name stands for. */
sealed interface Meaning {
    Meaning X = new Value(Typed.number(new Expr.Variable(0)));

    /** {@code frame} is the call that may assign to it, or {@link #CONSTANT}. */
    record Value(Typed value, int frame) implements Meaning {
        static final int CONSTANT = -1;

        Value(Typed value) {
            this(value, CONSTANT);
        }

        static Value in(int slot) {
            return new Value(Typed.number(new Expr.Variable(slot)));
        }
    }

    /** The object {@code params}. */
    record AllParams() implements Meaning {}

    /** One of its keys, whose use will show whether it must be a number or a list. */
    record Key(String key) implements Meaning {}

    /** A list, with the functions that {@code map} applies to its elements. They are applied where an element is read. */
    record Series(int list, List<Helper> maps) implements Meaning {}

    /** A function, as the tokens from its parameters to its end. They are parsed anew for each call. */
    record Helper(int from, int to, Map<String, Meaning> scope) implements Meaning {}

    /** A variable that changes, seen from a function that may run before or after the change. */
    record Unsettled() implements Meaning {}
}
