package dev.bracket.interval;

import dev.bracket.formula.BinaryOp;
import dev.bracket.formula.Binding;
import dev.bracket.formula.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a formula's tree. It bounds the formula over a stretch, and if asked also at a centre within it. The
 * centre tightens the bounds, and shows where a quotient is 0/0 there.
 */
final class Expansion {
    private final Binding binding;
    private final IntConsumer worked;
    private final @Nullable Value[] slots;

    /** Without a centre, both are the same object. */
    record Value(Jet over, Jet centre) {
        static Value of(Jet both) {
            return new Value(both, both);
        }

        boolean isSingle() {
            return over.equals(centre);
        }
    }

    Expansion(Binding binding, IntConsumer worked) {
        this.binding = binding;
        this.worked = worked;
        this.slots = new Value[binding.formula().slots()];
    }

    Value at(Value x) {
        slots[0] = x;
        return walk(binding.formula().body());
    }

    private Value walk(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary(binary.op(), walk(binary.left()), walk(binary.right()));
        }
        if (expr instanceof Expr.Variable variable) {
            Value known = slots[variable.slot()];
            return known != null ? known : Value.of(Jet.of(binding.slots()[variable.slot()]));
        }
        if (expr instanceof Expr.Constant constant) {
            return Value.of(Jet.of(constant.value()));
        }
        if (expr instanceof Expr.Unary unary) {
            Value operand = walk(unary.operand());
            Jet over = Elementary.apply(unary.op(), operand.over());
            return new Value(over, operand.isSingle() ? over : Elementary.apply(unary.op(), operand.centre()));
        }
        if (expr instanceof Expr.Let let) {
            slots[let.slot()] = walk(let.value());
            return walk(let.body());
        }
        if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        }
        if (expr instanceof Expr.Length length) {
            return Value.of(Jet.of(binding.lists()[length.list()].length));
        }
        if (expr instanceof Expr.Element element) {
            return element(binding.lists()[element.list()], walk(element.index()));
        }
        return expr instanceof Expr.Call call ? call(call) : fold((Expr.Fold) expr);
    }

    private static Value binary(BinaryOp op, Value left, Value right) {
        Value a = left;
        Value b = right;
        while (op == BinaryOp.DIVIDE && isHole(a, b)) {
            a = new Value(a.over().deflated(), a.centre().deflated());
            b = new Value(b.over().deflated(), b.centre().deflated());
        }
        Jet over = Operators.apply(op, a.over(), b.over());
        return new Value(over, a.isSingle() && b.isSingle() ? over : Operators.apply(op, a.centre(), b.centre()));
    }

    private static boolean isHole(Value numerator, Value denominator) {
        return !numerator.isSingle()
                && !denominator.isSingle()
                && numerator.centre().vanishes()
                && denominator.centre().vanishes()
                && numerator.over().decoration() == Decoration.SMOOTH
                && denominator.over().decoration() == Decoration.SMOOTH;
    }

    /** The centre follows the stretch, so that both describe one function. */
    private Value choice(Expr.Choice choice) {
        Jet condition = walk(choice.condition()).over();
        Optional<Boolean> truth = Operators.truth(condition);
        if (truth.isPresent()) {
            return walk(truth.get() ? choice.then() : choice.otherwise());
        }
        return Value.of(Operators.either(
                condition, walk(choice.then()).over(), walk(choice.otherwise()).over()));
    }

    private static Value element(double[] list, Value index) {
        Interval at = index.over().value();
        boolean known = index.over().decoration().atLeast(Decoration.DEFINED)
                && at.is((int) at.lo())
                && at.lo() >= 0
                && at.lo() < list.length;
        return Value.of(known ? Jet.of(list[(int) at.lo()]) : index.over().giving(Interval.WHOLE, Decoration.PARTIAL));
    }

    private Value call(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Value a = walk(arguments.get(0));
        Value b = arguments.size() > 1 ? walk(arguments.get(1)) : a;
        Value c = arguments.size() > 2 ? walk(arguments.get(2)) : a;
        Jet over = Specials.apply(call.function(), a.over(), b.over(), c.over());
        boolean single = a.isSingle() && b.isSingle() && c.isSingle();
        return new Value(over, single ? over : Specials.apply(call.function(), a.centre(), b.centre(), c.centre()));
    }

    private Value fold(Expr.Fold fold) {
        double[] list = binding.lists()[fold.list()];
        Value total = fold.initial() == null ? element(list, Value.of(Jet.of(0))) : walk(fold.initial());
        for (int i = fold.initial() == null ? 1 : 0; i < list.length; i++) {
            worked.accept(1);
            slots[fold.slot()] = total;
            slots[fold.slot() + 1] = Value.of(Jet.of(list[i]));
            slots[fold.slot() + 2] = Value.of(Jet.of(i));
            total = walk(fold.step());
        }
        return total;
    }
}
