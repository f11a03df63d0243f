package dev.bracket.function.formula;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as a tree. Every value is a number, with true and false as 1 and 0. Names have become numbered slots. */
public sealed interface Expr {
    record Constant(double value) implements Expr {}

    record Variable(int slot) implements Expr {}

    record Unary(UnaryOp op, Expr operand) implements Expr {}

    record Binary(BinaryOp op, Expr left, Expr right) implements Expr {}

    record Call(SpecialFunction function, List<Expr> arguments) implements Expr {}

    /** {@code body} is the function to integrate or search, of the variable in {@code slot}. */
    record Nested(Signature.Nested form, int slot, Expr body, Expr from, Expr to) implements Expr {}

    /** {@code table} is an index into {@link Formula#tables()}. */
    record Interpolated(int table, Expr x) implements Expr {}

    record Choice(Expr condition, Expr then, Expr otherwise) implements Expr {}

    record Let(int slot, Expr value, Expr body) implements Expr {}

    /** {@code list} is an index into {@link Formula#lists()}, here and below. */
    record Length(int list) implements Expr {}

    record Element(int list, Expr index) implements Expr {}

    /**
     * Evaluates {@code step} for each element, with the total so far, the element and its index in three slots from
     * {@code slot} on. Without an initial value, the first element is the first total.
     */
    record Fold(int list, int slot, @Nullable Expr initial, Expr step) implements Expr {}
}
