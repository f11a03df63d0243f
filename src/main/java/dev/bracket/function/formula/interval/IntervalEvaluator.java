package dev.bracket.function.formula.interval;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.Signature;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a formula's tree. It bounds the formula over a stretch, and if asked also at a centre within it. The
 * centre tightens the bounds, and shows where a quotient is 0/0 there.
 */
final class IntervalEvaluator {
    /** Work is reported in lots of so many nodes. */
    private static final int LOT = 256;

    /** The error that is taken for a computed value whose bounds are looser: twelve bits. */
    private static final double ROUNDING = 0x1p-40;

    private final FormulaInstance instance;
    private final IntConsumer worked;
    private final @Nullable Value[] slots;
    private int weight;
    private int work;
    private boolean asComputed;
    private @Nullable Branches branches;

    /** x minus the centre, if that is an end of the stretch at which f may be singular. */
    private @Nullable Interval offset;

    /** Without a centre, both jets are the same object. Only a part that is singular at the centre has a leading term. */
    record Value(Jet over, Jet centre, @Nullable LeadingTerm leading) {
        Value(Jet over, Jet centre) {
            this(over, centre, null);
        }

        static Value of(Jet both) {
            return new Value(both, both);
        }

        boolean isSingle() {
            return over.equals(centre);
        }
    }

    IntervalEvaluator(FormulaInstance instance, IntConsumer worked) {
        this.instance = instance;
        this.worked = worked;
        this.slots = new Value[instance.formula().slots()];
    }

    /** Each node counts as {@code cost} of them. */
    Value at(Value x, int cost, @Nullable Interval fromSingularEnd) {
        return pass(x, cost, fromSingularEnd, false);
    }

    /** Plain bounds on one side of every pole and jump. */
    Jet inOneCase(Interval x, Branches cases) {
        branches = cases;
        try {
            return at(Value.of(Jet.variable(x, 1)), 1, null).over();
        } finally {
            branches = null;
        }
    }

    /** No bound, but the rounding alone: a step goes one way, and a library gives one value, however unsure their bounds. */
    double rounding(double x) {
        Interval value = pass(Value.of(Jet.variable(Interval.of(x), 1)), 1, null, true)
                .over()
                .value();
        return value.hi() - value.lo();
    }

    private Value pass(Value x, int cost, @Nullable Interval fromSingularEnd, boolean onlyRounding) {
        weight = cost;
        offset = fromSingularEnd;
        asComputed = onlyRounding;
        slots[0] = x;
        return walk(instance.formula().body());
    }

    private void count(int nodes) {
        work += nodes * weight;
        if (work >= LOT) {
            int done = work;
            work = 0;
            worked.accept(done);
        }
    }

    private Value walk(Expr expr) {
        count(1);
        if (expr instanceof Expr.Binary binary) {
            return binary(binary.op(), walk(binary.left()), walk(binary.right()));
        }
        if (expr instanceof Expr.Variable variable) {
            return variable(variable.slot());
        }
        if (expr instanceof Expr.Constant constant) {
            return Value.of(Jet.of(constant.value()));
        }
        if (expr instanceof Expr.Unary unary) {
            return unary(unary.op(), walk(unary.operand()));
        }
        if (expr instanceof Expr.Let let) {
            slots[let.slot()] = walk(let.value());
            return walk(let.body());
        }
        if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        }
        if (expr instanceof Expr.Length length) {
            return Value.of(Jet.of(instance.lists()[length.list()].length));
        }
        if (expr instanceof Expr.Element element) {
            Value index = element.index() instanceof Expr.Variable variable
                    ? variable(variable.slot())
                    : walk(element.index());
            return element(instance.lists()[element.list()], index);
        }
        return ofFunction(expr);
    }

    private Value ofFunction(Expr expr) {
        if (expr instanceof Expr.Count count) {
            return commonLength(count);
        }
        if (expr instanceof Expr.Interpolated interpolated) {
            return interpolated(interpolated);
        }
        return expr instanceof Expr.Call call ? call(call) : fold((Expr.Fold) expr);
    }

    private Value interpolated(Expr.Interpolated interpolated) {
        Value x = walk(interpolated.x());
        SplineBounds spline;
        try {
            spline = SplineBounds.of(
                    instance.spline(interpolated.table(), work -> count(work / ProofBudget.NODES_PER_BOUND)),
                    this::count);
        } catch (NeedsScriptException noTable) {
            return unknown(x);
        }
        Jet over = spline.at(x.over());
        return x.isSingle() ? Value.of(over) : new Value(over, spline.at(x.centre()));
    }

    private Value variable(int slot) {
        Value known = slots[slot];
        if (known == null) {
            known = Value.of(Jet.of(instance.slots()[slot]));
            slots[slot] = known;
        }
        return known;
    }

    private Value unary(UnaryOp op, Value operand) {
        Jet over = UnaryBounds.apply(op, operand.over());
        over = branches == null ? over : branches.of(op, operand.over(), over);
        Value result = new Value(over, operand.isSingle() ? over : UnaryBounds.apply(op, operand.centre()));
        if (isSingular(over)) {
            LeadingTerm term = leading(operand);
            return term.isOutsideDomainOf(op) ? Value.of(Jet.NOWHERE) : led(result, term.through(op));
        }
        return asComputed && UnaryBounds.STEPS.contains(op) ? oneValue(over) : result;
    }

    private Value binary(BinaryOp op, Value left, Value right) {
        Value a = left;
        Value b = right;
        while (op == BinaryOp.DIVIDE && isHole(a, b)) {
            a = new Value(a.over().deflated(), a.centre().deflated());
            b = new Value(b.over().deflated(), b.centre().deflated());
        }
        Jet over = BinaryBounds.apply(op, a.over(), b.over());
        over = branches == null ? over : branches.of(op, a.over(), b.over(), over);
        Value result =
                new Value(over, a.isSingle() && b.isSingle() ? over : BinaryBounds.apply(op, a.centre(), b.centre()));
        if (isSingular(over)) {
            return led(result, leading(a).with(op, leading(b)));
        }
        return asComputed && !BinaryBounds.SMOOTH.contains(op) ? oneValue(over) : result;
    }

    private boolean isSingular(Jet jet) {
        return offset != null && jet.decoration() != Decoration.SMOOTH && jet.decoration() != Decoration.NOWHERE;
    }

    private LeadingTerm leading(Value value) {
        return value.leading() != null
                ? value.leading()
                : LeadingTerm.of(value.over(), value.centre(), requireNonNull(offset));
    }

    private static Value led(Value value, @Nullable LeadingTerm term) {
        return term == null ? value : new Value(value.over().within(term.range()), value.centre(), term);
    }

    private static Value oneValue(Jet loose) {
        return Value.of(loose.within(
                Interval.near(loose.value().lo() / 2 + loose.value().hi() / 2, ROUNDING, 0)));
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
        Optional<Boolean> truth = BinaryBounds.truth(condition);
        if (truth.isEmpty() && branches != null) {
            truth = Optional.of(branches.choose(2) == 0);
        }
        if (truth.isPresent()) {
            return walk(truth.get() ? choice.then() : choice.otherwise());
        }
        Jet either = BinaryBounds.either(
                condition, walk(choice.then()).over(), walk(choice.otherwise()).over());
        return asComputed ? oneValue(either) : Value.of(either);
    }

    private static Value element(double[] list, Value index) {
        double at = index.over().value().lo();
        return isWhole(index) && at >= 0 && at < list.length ? Value.of(Jet.of(list[(int) at])) : unknown(index);
    }

    private Value commonLength(Expr.Count count) {
        Value common = walk(count.lengths().get(0));
        double length = common.over().value().lo();
        for (Expr each : count.lengths()) {
            Value other = walk(each);
            if (!isWhole(other) || !other.over().value().is(length) || !Expr.Count.allows(each, length)) {
                return unknown(other);
            }
        }
        return Value.of(Jet.of(length));
    }

    /** Whether it is one whole number over all of the stretch. */
    private static boolean isWhole(Value value) {
        Interval range = value.over().value();
        return value.over().decoration().atLeast(Decoration.DEFINED) && range.is((int) range.lo());
    }

    private static Value unknown(Value cause) {
        return Value.of(cause.over().giving(Interval.WHOLE, Decoration.PARTIAL));
    }

    private Value call(Expr.Call call) {
        count(Math.min(LOT, ((Signature.Numbers) call.function().form).work()));
        List<Expr> arguments = call.arguments();
        Value a = walk(arguments.get(0));
        Value b = arguments.size() > 1 ? walk(arguments.get(1)) : a;
        Value c = arguments.size() > 2 ? walk(arguments.get(2)) : a;
        Jet over = SpecialBounds.apply(call.function(), a.over(), b.over(), c.over());
        over = branches == null ? over : branches.of(call.function(), a.over(), over);
        if (a.isSingle() && b.isSingle() && c.isSingle()) {
            return asComputed ? oneValue(over) : Value.of(over);
        }
        return new Value(over, SpecialBounds.apply(call.function(), a.centre(), b.centre(), c.centre()));
    }

    private Value fold(Expr.Fold fold) {
        Value count = walk(fold.count());
        if (!isWhole(count)) {
            return unknown(count);
        }
        Value total = walk(fold.initial());
        for (int i = fold.first(); i < count.over().value().lo(); i++) {
            slots[fold.slot()] = total;
            slots[fold.slot() + 1] = Value.of(Jet.of(i));
            total = walk(fold.step());
        }
        return total;
    }
}
