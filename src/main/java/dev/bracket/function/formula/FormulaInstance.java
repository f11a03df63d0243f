package dev.bracket.function.formula;

import dev.bracket.api.Columns;
import dev.bracket.api.Param;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.function.special.Signature;
import dev.bracket.function.special.Spline;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A formula with the numbers and lists of one problem at a time. */
public final class FormulaInstance {
    private static final int ORDINARY_COUNT = 100;

    private final Formula formula;
    private final ParamsTable params;
    private final LongConsumer memory;

    /** For each of the formula's numbers, the table's column that has it in every row; or null. */
    private final double[] @Nullable [] columns;

    private final double[] slots;
    private final double[][] lists;

    /** By table, the last one built, which serves for as long as problems share its lists. */
    private final @Nullable Built[] splines;

    @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
    private record Built(double[] xs, double[] ys, Spline spline, long charged) {}

    /** NaN until it is asked for, and again once a list has another length. */
    private double nodes = Double.NaN;

    /** The problem whose params are in the slots, or -1. */
    private int taken = -1;

    /** {@code memory} is charged for each spline before it is built, and refuses by throwing. */
    public FormulaInstance(Formula formula, ParamsTable params, LongConsumer memory) {
        this.memory = memory;
        this.formula = formula;
        this.params = params;
        Columns table = params.columns();
        this.columns = new double[formula.numbers().size()][];
        for (int i = 0; table != null && i < columns.length; i++) {
            columns[i] = formula.numbers().get(i).text() == null
                    ? table.numbers(formula.numbers().get(i).key())
                    : null;
        }
        this.slots = new double[formula.slots()];
        this.splines = new Built[formula.tables().size()];
        this.lists = formula.lists().stream()
                .map(source -> source instanceof Formula.Source.Literal literal ? literal.values() : List.<Double>of())
                .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    private FormulaInstance(FormulaInstance other) {
        this.formula = other.formula;
        this.params = other.params;
        this.columns = other.columns;
        this.slots = other.slots.clone();
        this.splines = other.splines;
        this.memory = other.memory;
        this.lists = other.lists.length == 0 ? other.lists : other.lists.clone();
        this.nodes = other.nodes();
    }

    /** One that keeps to the present problem, for the same thread. */
    public FormulaInstance copy() {
        return new FormulaInstance(this);
    }

    public int inputs() {
        return formula.numbers().size() + lists.length;
    }

    public Formula formula() {
        return formula;
    }

    /** By slot. Those that params do not fill are for whoever computes the formula. */
    public double[] slots() {
        return slots;
    }

    public double[][] lists() {
        return lists;
    }

    /**
     * Builds the spline when it is first used, and tells {@code worked} of that work.
     *
     * @throws NeedsScriptException if the lists are no table, which a worker will put into words
     */
    public Spline spline(int index, IntConsumer worked) {
        Formula.Table table = formula.tables().get(index);
        double[] xs = lists[table.xs()];
        double[] ys = lists[table.ys()];
        Built built = splines[index];
        if (built == null || built.xs() != xs || built.ys() != ys) {
            long held = built == null ? 0 : built.charged();
            long needed = Math.max(held, (long) xs.length * Spline.BYTES_PER_POINT);
            memory.accept(needed - held);
            worked.accept(xs.length * Signature.QUICK);
            try {
                built = new Built(xs, ys, new Spline(xs, ys, table.cubic()), needed);
            } catch (IllegalArgumentException wrong) {
                throw new NeedsScriptException();
            }
            splines[index] = built;
        }
        return built.spline();
    }

    /** Until the next {@link #take}, the number under this key has another value. */
    public void vary(Query.Variation variation) {
        formula.numbers().stream()
                .filter(input -> input.key().equals(variation.key()) && input.text() == null)
                .forEach(input -> slots[input.slot()] = variation.value());
        taken = -1;
    }

    /** False if the params are not the plain numbers and lists that the formula needs. */
    public boolean take(int problem) {
        if (problem != taken) {
            taken = fill(problem) ? problem : -1;
        }
        return problem == taken;
    }

    private boolean fill(int problem) {
        for (int i = 0; i < columns.length; i++) {
            Formula.Input input = formula.numbers().get(i);
            double[] column = columns[i];
            if (column != null) {
                slots[input.slot()] = column[problem];
            } else if (!fill(input, params.find(problem, input.key()))) {
                return false;
            }
        }
        for (int i = 0; i < lists.length; i++) {
            if (formula.lists().get(i) instanceof Formula.Source.Key source) {
                if (!(params.find(problem, source.key()) instanceof Param.Series list)) {
                    return false;
                }
                nodes = lists[i].length == list.values().length ? nodes : Double.NaN;
                lists[i] = list.values();
            }
        }
        return true;
    }

    private boolean fill(Formula.Input input, @Nullable Param param) {
        if (param instanceof Param.Scalar number) {
            slots[input.slot()] = number.value();
            return input.text() == null;
        }
        String json = param == null ? "" : param.json();
        slots[input.slot()] = json.equals(input.text() == null ? "true" : '"' + input.text() + '"') ? 1 : 0;
        return input.text() == null
                ? !formula.strict() && (json.equals("true") || json.equals("false"))
                : json.startsWith("\"") && json.indexOf('\\') < 0;
    }

    /** How many nodes one pass visits at most. A special function counts for what it costs. */
    public double nodes() {
        if (Double.isNaN(nodes)) {
            nodes = nodes(formula.body());
        }
        return nodes;
    }

    private double nodes(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return 1 + nodes(binary.left()) + nodes(binary.right());
        }
        if (expr instanceof Expr.Unary unary) {
            return 1 + nodes(unary.operand());
        }
        if (expr instanceof Expr.Let let) {
            return nodes(let.value()) + nodes(let.body());
        }
        if (expr instanceof Expr.Choice choice) {
            return nodes(choice.condition()) + nodes(choice.then()) + nodes(choice.otherwise());
        }
        if (expr instanceof Expr.Call call) {
            return Math.min(100, ((Signature.Numbers) call.function().form).work())
                    + call.arguments().stream().mapToDouble(this::nodes).sum();
        }
        if (expr instanceof Expr.Interpolated interpolated) {
            return 100 + nodes(interpolated.x());
        }
        if (expr instanceof Expr.Nested nested) {
            return 100 * nodes(nested.body()) + nodes(nested.from()) + nodes(nested.to());
        }
        if (expr instanceof Expr.Fold fold) {
            return nodes(fold.initial()) + length(fold.count()) * nodes(fold.step());
        }
        return expr instanceof Expr.Element element ? nodes(element.index()) : 1;
    }

    /** A count that is computed is taken to be an ordinary one. The work is metered in any case. */
    private double length(Expr count) {
        if (count instanceof Expr.Count common) {
            return common.lengths().stream().mapToDouble(this::length).max().orElseThrow();
        }
        return count instanceof Expr.Length length
                ? lists[length.list()].length
                : count instanceof Expr.Constant constant ? constant.value() : ORDINARY_COUNT;
    }
}
