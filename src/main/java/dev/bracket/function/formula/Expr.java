package dev.bracket.function.formula;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import java.util.List;
import java.util.function.Predicate;

/** A formula as a tree. Every value is a number, with true and false as 1 and 0. Names have become numbered slots. */
public sealed interface Expr {
    record Constant(double value) implements Expr {}

    record Variable(int slot) implements Expr {}

    record Unary(UnaryOp op, Expr operand) implements Expr {}

    record Binary(BinaryOp op, Expr left, Expr right) implements Expr {}

    record Call(SpecialFunction function, List<Expr> arguments) implements Expr {}

    /** {@code body} is the function to integrate or search, of the variable in {@code slot}. {@code points} is an index into {@link Formula#lists()}, or -1. */
    record Nested(Signature.Nested form, int slot, Expr body, Expr from, Expr to, int points) implements Expr {}

    /** {@code table} is an index into {@link Formula#tables()}. */
    record Interpolated(int table, Expr x) implements Expr {}

    record Choice(Expr condition, Expr then, Expr otherwise) implements Expr {}

    record Let(int slot, Expr value, Expr body) implements Expr {}

    /** {@code list} is an index into {@link Formula#lists()}, here and below. */
    record Length(int list) implements Expr {}

    record Element(int list, Expr index) implements Expr {}

    /** The one whole number that all of these are, from 1 to {@link Signature#LONGEST_RANGE} unless it is a list's length. */
    record Count(List<Expr> lengths) implements Expr {
        /** Whether this is what {@code indices} accepts for a length. */
        public static boolean allows(Expr length, double value) {
            return value >= 1 && value == (int) value && (length instanceof Length || value <= Signature.LONGEST_RANGE);
        }
    }

    /**
     * Evaluates {@code step} for each index from {@code first} to below {@code count}. The total so far is in {@code slot},
     * and the index in the next.
     */
    record Fold(Expr count, int first, int slot, Expr initial, Expr step) implements Expr {
        public Expr total() {
            return new Variable(slot);
        }

        public Expr index() {
            return new Variable(slot + 1);
        }
    }

    /** Whether this or any expression inside it passes the test. A stream would take too much of the stack for a long sum. */
    default boolean contains(Predicate<Expr> test) {
        for (Expr part : parts()) {
            if (part.contains(test)) {
                return true;
            }
        }
        return test.test(this);
    }

    /** The expressions that this one is made of. */
    default List<Expr> parts() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (this instanceof Choice choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        }
        if (this instanceof Let let) {
            return List.of(let.value(), let.body());
        }
        if (this instanceof Fold fold) {
            return List.of(fold.count(), fold.initial(), fold.step());
        }
        if (this instanceof Nested nested) {
            return List.of(nested.body(), nested.from(), nested.to());
        }
        return this instanceof Unary unary
                ? List.of(unary.operand())
                : this instanceof Element element
                        ? List.of(element.index())
                        : this instanceof Interpolated interpolated
                                ? List.of(interpolated.x())
                                : this instanceof Call call
                                        ? call.arguments()
                                        : this instanceof Count count ? count.lengths() : List.of();
    }
}
