package dev.bracket.function.formula.eval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Computes a sum's terms a block at a time. Each node then runs a tight loop, and what does not depend on the index is
 * computed once per block. Every term, and so the sum, is the same double as from one element at a time.
 */
final class BlockEvaluator {
    static final int BLOCK = 256;

    private static final Set<UnaryOp> CHEAP =
            EnumSet.of(UnaryOp.NEGATE, UnaryOp.NOT, UnaryOp.ABS, UnaryOp.SQRT, UnaryOp.FLOOR, UnaryOp.CEIL);

    /** Writes the values for {@code count} indices from {@code from} on, at the start of {@code out}. Each serves one thread. */
    interface Filler {
        void fill(int from, int count, double[] out);
    }

    private final Expr index;
    private final double[][] lists;
    private final Function<Expr, DoubleSupplier> scalar;

    /** By slot, the block of each {@code Let} inside the term. Threads cannot share the formula's own slots. */
    private final Map<Integer, double[]> bound = new HashMap<>();

    private BlockEvaluator(Expr index, double[][] lists, Function<Expr, DoubleSupplier> scalar) {
        this.index = index;
        this.lists = lists;
        this.scalar = scalar;
    }

    /** Empty unless the step adds to the total a term made of operators, choices, elements and quick functions. */
    static Optional<Supplier<Filler>> of(Expr.Fold fold, double[][] lists, Function<Expr, DoubleSupplier> scalar) {
        return termOf(fold.step(), fold)
                .filter(term -> !term.contains(part -> needsOneByOne(part, fold)))
                .map(term -> () -> new BlockEvaluator(fold.index(), lists, scalar).prepare(term));
    }

    private static Optional<Expr> termOf(Expr step, Expr.Fold fold) {
        if (step instanceof Expr.Let let) {
            return termOf(let.body(), fold).map(term -> new Expr.Let(let.slot(), let.value(), term));
        }
        return step instanceof Expr.Binary sum
                        && sum.op() == BinaryOp.ADD
                        && sum.left().equals(fold.total())
                ? Optional.of(sum.right())
                : Optional.empty();
    }

    /** Whether it calls a function that takes many times as long as an operator. */
    static boolean isCostly(Expr expr) {
        return expr.contains(
                part -> part instanceof Expr.Call || (part instanceof Expr.Unary unary && !CHEAP.contains(unary.op())));
    }

    /** Both branches of a choice are computed, so neither may read an element that a condition was guarding. */
    private static boolean needsOneByOne(Expr expr, Expr.Fold fold) {
        return expr instanceof Expr.Fold
                || expr instanceof Expr.Nested
                || expr instanceof Expr.Interpolated
                || expr instanceof Expr.Count
                || expr.equals(fold.total())
                || (expr instanceof Expr.Call call
                        && ((Signature.Numbers) call.function().form).work() > Signature.QUICK)
                || (expr instanceof Expr.Choice
                        && expr.contains(part -> part instanceof Expr.Element element
                                && !element.index().equals(fold.index())));
    }

    private boolean varies(Expr expr) {
        return expr.contains(part -> part instanceof Expr.Let
                || (part instanceof Expr.Variable variable
                        && (variable.equals(index) || bound.containsKey(variable.slot()))));
    }

    private Filler prepare(Expr expr) {
        if (!varies(expr)) {
            DoubleSupplier value = scalar.apply(expr);
            return (from, count, out) -> Arrays.fill(out, 0, count, value.getAsDouble());
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expr instanceof Expr.Unary unary) {
            return unary(prepare(unary.operand()), unary.op().function);
        }
        if (expr instanceof Expr.Element element) {
            return element(element);
        }
        if (expr instanceof Expr.Let let) {
            return let(let);
        }
        if (expr instanceof Expr.Variable variable) {
            return variable(variable);
        }
        return expr instanceof Expr.Choice choice ? choice(choice) : call((Expr.Call) expr);
    }

    private Filler variable(Expr.Variable variable) {
        double[] values = bound.get(variable.slot());
        return values == null
                ? BlockEvaluator::count
                : (from, count, out) -> System.arraycopy(values, 0, out, 0, count);
    }

    private static void count(int from, int count, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = from + i;
        }
    }

    private static Filler unary(Filler operand, DoubleUnaryOperator function) {
        return (from, count, out) -> {
            operand.fill(from, count, out);
            for (int i = 0; i < count; i++) {
                out[i] = function.applyAsDouble(out[i]);
            }
        };
    }

    private Filler element(Expr.Element element) {
        int list = element.list();
        if (!element.index().equals(index)) {
            return unary(prepare(element.index()), at -> Evaluator.element(lists[list], at));
        }
        return (from, count, out) -> {
            NeedsScriptException.unless(from + count <= lists[list].length);
            System.arraycopy(lists[list], from, out, 0, count);
        };
    }

    private Filler let(Expr.Let let) {
        Filler value = prepare(let.value());
        double[] values = new double[BLOCK];
        bound.put(let.slot(), values);
        Filler body = prepare(let.body());
        return (from, count, out) -> {
            value.fill(from, count, values);
            body.fill(from, count, out);
        };
    }

    /** Mostly a whole block goes one way, as at a test for the support of a density. The other branch is then left out. */
    private Filler choice(Expr.Choice choice) {
        Filler condition = prepare(choice.condition());
        Filler then = prepare(choice.then());
        Filler otherwise = prepare(choice.otherwise());
        double[] truths = new double[BLOCK];
        double[] others = new double[BLOCK];
        return (from, count, out) -> {
            condition.fill(from, count, truths);
            int holding = 0;
            for (int i = 0; i < count; i++) {
                holding += UnaryOp.isTrue(truths[i]) ? 1 : 0;
            }
            (holding > 0 ? then : otherwise).fill(from, count, out);
            if (holding > 0 && holding < count) {
                otherwise.fill(from, count, others);
                for (int i = 0; i < count; i++) {
                    out[i] = UnaryOp.isTrue(truths[i]) ? out[i] : others[i];
                }
            }
        };
    }

    private Filler call(Expr.Call call) {
        SpecialFunction function = call.function();
        List<Filler> arguments = call.arguments().stream().map(this::prepare).toList();
        double[][] values = new double[3][BLOCK];
        return (from, count, out) -> {
            for (int place = 0; place < arguments.size(); place++) {
                arguments.get(place).fill(from, count, values[place]);
            }
            for (int i = 0; i < count; i++) {
                // Counts repeat, and an argument that was bound outside the index does so throughout.
                boolean repeats = i > 0 && isSame(values[0], i) && isSame(values[1], i) && isSame(values[2], i);
                out[i] = repeats ? out[i - 1] : function.apply(values[0][i], values[1][i], values[2][i]);
            }
        };
    }

    private static boolean isSame(double[] values, int at) {
        return Double.compare(values[at], values[at - 1]) == 0;
    }

    private Filler binary(Expr.Binary binary) {
        boolean squares = binary.op() == BinaryOp.POWER && binary.right().equals(new Expr.Constant(2));
        Filler left = prepare(binary.left());
        if (squares) {
            return (from, count, out) -> {
                left.fill(from, count, out);
                combine(BinaryOp.MULTIPLY, out, out, count);
            };
        }
        Filler right = prepare(binary.right());
        double[] spare = new double[BLOCK];
        return (from, count, out) -> {
            left.fill(from, count, out);
            right.fill(from, count, spare);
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
