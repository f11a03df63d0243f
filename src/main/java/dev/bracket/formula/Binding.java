package dev.bracket.formula;

import dev.bracket.api.Columns;
import dev.bracket.api.Param;
import dev.bracket.objective.ParamsTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula with the numbers and lists of one problem at a time. */
public final class Binding {
    private final Formula formula;
    private final ParamsTable params;

    /** For each of the formula's numbers, the table's column that has it in every row; or null. */
    private final double[] @Nullable [] columns;

    private final double[] slots;
    private final double[][] lists;

    /** NaN until it is asked for, and again once a list has another length. */
    private double nodes = Double.NaN;

    /** The problem whose params are in the slots, or -1. */
    private int taken = -1;

    Binding(Formula formula, ParamsTable params) {
        this.formula = formula;
        this.params = params;
        Columns table = params.columns();
        this.columns = new double[formula.numbers().size()][];
        for (int i = 0; table != null && i < columns.length; i++) {
            columns[i] = table.numbers(formula.numbers().get(i).key());
        }
        this.slots = new double[formula.slots()];
        this.lists = formula.lists().stream()
                .map(source -> source instanceof Formula.Source.Literal literal ? literal.values() : List.<Double>of())
                .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    private Binding(Binding other) {
        this.formula = other.formula;
        this.params = other.params;
        this.columns = other.columns;
        this.slots = other.slots.clone();
        this.lists = other.lists.length == 0 ? other.lists : other.lists.clone();
        this.nodes = other.nodes();
    }

    /** One that keeps to the present problem. */
    Binding copy() {
        return new Binding(this);
    }

    int inputs() {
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

    /** False if the params are not the plain numbers and lists that the formula needs. */
    boolean take(int problem) {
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
            } else if (params.find(problem, input.key()) instanceof Param.Scalar number) {
                slots[input.slot()] = number.value();
            } else {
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

    /** How many nodes one pass visits at most. A special function counts for what it costs. */
    double nodes() {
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
            return (call.function().isIterative() ? 100 : 20)
                    + call.arguments().stream().mapToDouble(this::nodes).sum();
        }
        if (expr instanceof Expr.Fold fold) {
            return (fold.initial() == null ? 1 : nodes(fold.initial()))
                    + lists[fold.list()].length * nodes(fold.step());
        }
        return expr instanceof Expr.Element element ? 1 + nodes(element.index()) : 1;
    }
}
