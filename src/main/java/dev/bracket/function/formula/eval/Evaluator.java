package dev.bracket.function.formula.eval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Evaluates one formula in doubles. Each node of its tree becomes one of a fixed set of closures. Not thread-safe. */
final class Evaluator {

    private final FormulaInstance instance;
    private final double[] slots;
    private final double[][] lists;
    private final IntConsumer worked;
    private final IntSupplier processors;
    private final DoubleSupplier body;
    private int work;

    /** {@code worked} hears of all work as it is done, and stops the evaluation by throwing. {@code processors} says how many it may use at this moment. */
    Evaluator(FormulaInstance instance, IntConsumer worked, IntSupplier processors) {
        this.processors = processors;
        this.instance = instance;
        this.slots = instance.slots();
        this.lists = instance.lists();
        this.worked = worked;
        this.body = prepare(instance.formula().body());
    }

    /** @throws NeedsScriptException where JavaScript would meet {@code undefined} or throw */
    double at(double x) {
        slots[0] = x;
        worked.accept(work);
        return body.getAsDouble();
    }

    private DoubleSupplier prepare(Expr expr) {
        work++;
        if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expr instanceof Expr.Variable variable) {
            int slot = variable.slot();
            return () -> slots[slot];
        }
        if (expr instanceof Expr.Constant constant) {
            return constant::value;
        }
        if (expr instanceof Expr.Unary unary) {
            DoubleSupplier operand = prepare(unary.operand());
            DoubleUnaryOperator function = unary.op().function;
            return () -> function.applyAsDouble(operand.getAsDouble());
        }
        if (expr instanceof Expr.Choice choice) {
            return choice(prepare(choice.condition()), prepare(choice.then()), prepare(choice.otherwise()));
        }
        if (expr instanceof Expr.Let let) {
            return let(let.slot(), prepare(let.value()), prepare(let.body()));
        }
        if (expr instanceof Expr.Length length) {
            return () -> lists[length.list()].length;
        }
        if (expr instanceof Expr.Element element) {
            int list = element.list();
            DoubleSupplier index = prepare(element.index());
            return () -> element(lists[list], index.getAsDouble());
        }
        return ofFunction(expr);
    }

    private DoubleSupplier ofFunction(Expr expr) {
        if (expr instanceof Expr.Interpolated interpolated) {
            DoubleSupplier x = prepare(interpolated.x());
            work += Signature.QUICK;
            return () -> instance.spline(interpolated.table(), worked).at(x.getAsDouble());
        }
        if (expr instanceof Expr.Nested nested) {
            return nested(nested);
        }
        if (expr instanceof Expr.Count count) {
            return count(count.lengths());
        }
        return expr instanceof Expr.Call call ? call(call) : fold((Expr.Fold) expr);
    }

    private DoubleSupplier count(List<Expr> lengths) {
        List<DoubleSupplier> values = lengths.stream().map(this::prepare).toList();
        return () -> {
            double common = values.get(0).getAsDouble();
            for (int i = 0; i < values.size(); i++) {
                NeedsScriptException.unless(
                        values.get(i).getAsDouble() == common && Expr.Count.allows(lengths.get(i), common));
            }
            return common;
        };
    }

    private DoubleSupplier nested(Expr.Nested nested) {
        DoubleSupplier from = prepare(nested.from());
        DoubleSupplier to = prepare(nested.to());
        int before = work;
        DoubleSupplier inner = prepare(nested.body());
        int innerWork = work - before + Signature.QUICK;
        DoubleUnaryOperator f = t -> {
            worked.accept(innerWork);
            slots[nested.slot()] = t;
            return inner.getAsDouble();
        };
        double[] none = {};
        return () -> nested.form()
                .method()
                .of(f, from.getAsDouble(), to.getAsDouble(), nested.points() < 0 ? none : lists[nested.points()]);
    }

    /** The commonest operators get closures of their own, which saves a call on each. */
    private DoubleSupplier binary(Expr.Binary binary) {
        DoubleSupplier left = prepare(binary.left());
        if (binary.op() == BinaryOp.POWER
                && binary.right() instanceof Expr.Constant exponent
                && exponent.value() == 2) {
            return () -> {
                double base = left.getAsDouble();
                return base * base;
            };
        }
        DoubleSupplier right = prepare(binary.right());
        DoubleBinaryOperator function = binary.op().function;
        return switch (binary.op()) {
            case ADD -> () -> left.getAsDouble() + right.getAsDouble();
            case SUBTRACT -> () -> left.getAsDouble() - right.getAsDouble();
            case MULTIPLY -> () -> left.getAsDouble() * right.getAsDouble();
            case DIVIDE -> () -> left.getAsDouble() / right.getAsDouble();
            default -> () -> function.applyAsDouble(left.getAsDouble(), right.getAsDouble());
        };
    }

    private static DoubleSupplier choice(DoubleSupplier condition, DoubleSupplier then, DoubleSupplier otherwise) {
        return () -> UnaryOp.isTrue(condition.getAsDouble()) ? then.getAsDouble() : otherwise.getAsDouble();
    }

    private DoubleSupplier let(int slot, DoubleSupplier value, DoubleSupplier rest) {
        return () -> {
            slots[slot] = value.getAsDouble();
            return rest.getAsDouble();
        };
    }

    static double element(double[] list, double at) {
        NeedsScriptException.unless(at >= 0 && at < list.length && at == (int) at);
        return list[(int) at];
    }

    private DoubleSupplier call(Expr.Call call) {
        SpecialFunction function = call.function();
        int callWork = ((Signature.Numbers) function.form).work();
        work += Signature.QUICK;
        DoubleSupplier a = prepare(call.arguments().get(0));
        DoubleSupplier b = function.arity > 1 ? prepare(call.arguments().get(1)) : () -> 0;
        DoubleSupplier c = function.arity > 2 ? prepare(call.arguments().get(2)) : () -> 0;
        if (callWork <= Signature.QUICK) {
            return () -> function.apply(a.getAsDouble(), b.getAsDouble(), c.getAsDouble());
        }
        // A series or an integral can take far longer than usual, so the meter hears of each call and not just of their
        // total.
        return () -> {
            double value = function.apply(a.getAsDouble(), b.getAsDouble(), c.getAsDouble());
            worked.accept(callWork);
            return value;
        };
    }

    private DoubleSupplier fold(Expr.Fold fold) {
        DoubleSupplier count = prepare(fold.count());
        DoubleSupplier initial = prepare(fold.initial());
        int first = fold.first();
        int slot = fold.slot();
        int before = work;
        DoubleSupplier step = prepare(fold.step());
        int stepWork = work - before;
        Optional<Supplier<BlockEvaluator.Filler>> terms = BlockEvaluator.of(fold, lists, this::prepare);
        if (terms.isPresent()) {
            BlockSum sum = new BlockSum(
                    terms.get(), stepWork, worked, BlockEvaluator.isCostly(fold.step()) ? processors : () -> 1);
            return () -> sum.over((int) count.getAsDouble(), first, initial.getAsDouble());
        }
        return () -> {
            int length = (int) count.getAsDouble();
            double total = initial.getAsDouble();
            for (int i = first; i < length; i++) {
                worked.accept(stepWork);
                slots[slot] = total;
                slots[slot + 1] = i;
                total = step.getAsDouble();
            }
            return total;
        };
    }
}
