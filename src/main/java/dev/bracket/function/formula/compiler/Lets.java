package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.Expr;
import java.util.ArrayDeque;
import java.util.Deque;

/** Values that are computed once each, in order, before a body that uses them. */
final class Lets {
    private record Binding(int slot, Expr value) {}

    private final SlotTable slotTable;
    private final Deque<Binding> lastFirst = new ArrayDeque<>();

    Lets(SlotTable slotTable) {
        this.slotTable = slotTable;
    }

    /** A list's length stays one, so that a loop up to it is known to end. */
    Symbol.Value bind(Typed value) {
        if (value.expr() instanceof Expr.Length) {
            return new Symbol.Value(value);
        }
        int slot = slotTable.reserve(1);
        lastFirst.push(new Binding(slot, value.expr()));
        return new Symbol.Value(new Typed(new Expr.Variable(slot), value.type()));
    }

    Typed around(Typed body) {
        Expr expr = body.expr();
        for (Binding binding : lastFirst) {
            expr = new Expr.Let(binding.slot(), binding.value(), expr);
        }
        return new Typed(expr, body.type());
    }
}
