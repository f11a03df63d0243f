package dev.bracket.function.formula.eval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.UnaryOp;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Computes a sum's terms a block at a time. Each node then runs a tight loop, and what does not depend on the element is
 * computed once per block. Every term, and so the sum, is the same double as from one element at a time.
 */
final class BlockEvaluator {
    static final int BLOCK = 256;

    private static final Set<UnaryOp> CHEAP =
            EnumSet.of(UnaryOp.NEGATE, UnaryOp.NOT, UnaryOp.ABS, UnaryOp.SQRT, UnaryOp.FLOOR, UnaryOp.CEIL);

    /** Writes the values for {@code count} elements from {@code from} on, at the start of {@code out}. Each serves one thread. */
    interface Filler {
        void fill(double[] list, int from, int count, double[] out);
    }

    private final int slot;
    private final Function<Expr, DoubleSupplier> scalar;

    private BlockEvaluator(int slot, Function<Expr, DoubleSupplier> scalar) {
        this.slot = slot;
        this.scalar = scalar;
    }

    /** Empty unless the step adds to the total a term made of operators and {@code Math} functions. */
    static Optional<Supplier<Filler>> of(Expr.Fold fold, Function<Expr, DoubleSupplier> scalar) {
        BlockEvaluator terms = new BlockEvaluator(fold.slot(), scalar);
        return fold.step() instanceof Expr.Binary step
                        && step.op() == BinaryOp.ADD
                        && step.left().equals(new Expr.Variable(fold.slot()))
                        && terms.isSimple(step.right())
                ? Optional.of(() -> terms.prepare(step.right()))
                : Optional.empty();
    }

    /** Whether it calls a function that takes many times as long as an operator. */
    static boolean isCostly(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return isCostly(binary.left()) || isCostly(binary.right());
        }
        return expr instanceof Expr.Unary unary && (!CHEAP.contains(unary.op()) || isCostly(unary.operand()));
    }

    private boolean isSimple(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return isSimple(binary.left()) && isSimple(binary.right());
        }
        if (expr instanceof Expr.Unary unary) {
            return isSimple(unary.operand());
        }
        return expr instanceof Expr.Constant || (expr instanceof Expr.Variable variable && variable.slot() != slot);
    }

    private boolean varies(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return varies(binary.left()) || varies(binary.right());
        }
        if (expr instanceof Expr.Unary unary) {
            return varies(unary.operand());
        }
        return expr instanceof Expr.Variable variable && (variable.slot() == slot + 1 || variable.slot() == slot + 2);
    }

    private Filler prepare(Expr expr) {
        if (!varies(expr)) {
            DoubleSupplier value = scalar.apply(expr);
            return (list, from, count, out) -> Arrays.fill(out, 0, count, value.getAsDouble());
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expr instanceof Expr.Unary unary) {
            Filler operand = prepare(unary.operand());
            DoubleUnaryOperator function = unary.op().function;
            return (list, from, count, out) -> {
                operand.fill(list, from, count, out);
                for (int i = 0; i < count; i++) {
                    out[i] = function.applyAsDouble(out[i]);
                }
            };
        }
        return ((Expr.Variable) expr).slot() == slot + 1
                ? (list, from, count, out) -> System.arraycopy(list, from, out, 0, count)
                : (list, from, count, out) -> Arrays.setAll(out, i -> from + i);
    }

    private Filler binary(Expr.Binary binary) {
        boolean squares = binary.op() == BinaryOp.POWER && binary.right().equals(new Expr.Constant(2));
        Filler left = prepare(binary.left());
        if (squares) {
            return (list, from, count, out) -> {
                left.fill(list, from, count, out);
                combine(BinaryOp.MULTIPLY, out, out, count);
            };
        }
        Filler right = prepare(binary.right());

        double[] spare = new double[BLOCK];
        return (list, from, count, out) -> {
            left.fill(list, from, count, out);
            right.fill(list, from, count, spare);
            combine(binary.op(), out, spare, count);
        };
    }

    /** The commonest operators get loops of their own, which the JIT turns into vector instructions. */
    private static void combine(BinaryOp op, double[] out, double[] other, int count) {
        switch (op) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    out[i] += other[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    out[i] -= other[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    out[i] *= other[i];
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = op.function.applyAsDouble(out[i], other[i]);
                }
            }
        }
    }
}
