package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.Expr;
import dev.bracket.function.text.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
sealed interface Symbol {
    Symbol X = new Value(Typed.number(new Expr.Variable(0)));

    record Value(Typed value) implements Symbol {
        static Value in(int slot) {
            return new Value(Typed.number(new Expr.Variable(slot)));
        }
    }

    /** The object {@code params}. */
    record AllParams() implements Symbol {}

    /** One of its keys, whose use will show whether it must be a number or a list. */
    record Key(String key) implements Symbol {}

    /**
     * A list, with the functions that {@code map} applies to its elements. They are applied where an element is read.
     *
     * @param list an index into the formula's lists; {@link #INDICES} if its elements are the indices themselves
     * @param count its length
     */
    record Series(int list, Expr count, List<Mapping> maps) implements Symbol {
        static final int INDICES = -1;

        static Series of(int list) {
            return new Series(list, new Expr.Length(list), List.of());
        }

        /** What it is known to be as long as. */
        List<Expr> lengths() {
            return count instanceof Expr.Count common ? common.lengths() : List.of(count);
        }
    }

    /**
     * The function of a {@code map}. JavaScript applies it at once, so it keeps the values that it first saw outside itself.
     *
     * @param outer the one in whose function it stands, if any
     */
    record Mapping(
            Helper function,
            Map<Scope.Cell, Symbol> seen,
            int firstRegion,
            @Nullable Mapping outer) {
        Symbol read(Scope.Cell cell) {
            boolean outside = seen.containsKey(cell) || cell.isOlderThan(firstRegion);
            return outside
                    ? seen.computeIfAbsent(cell, unseen -> outer == null ? cell.read() : outer.read(cell))
                    : cell.read();
        }
    }

    /** A function, which is written out anew at each call. */
    record Helper(Node function, Scope scope) implements Symbol {}
}
