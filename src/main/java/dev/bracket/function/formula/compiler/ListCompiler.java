package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles params and lists, and what is done with a list: {@code map}, {@code reduce}, {@code sum} and {@code mean}. */
final class ListCompiler {
    private final Compiler compiler;

    /** By the index of each fold, the lengths that it is known to stay below. */
    private final Map<Expr, List<Expr>> bounds = new HashMap<>();

    ListCompiler(Compiler compiler) {
        this.compiler = compiler;
    }

    /** A key of params, or a list with every {@code map} on it; else null. */
    @Nullable
    Symbol reference(Node node, Scope scope) {
        if (node.is(Kind.LIST)) {
            List<Double> values = node.parts().stream()
                    .map(each -> each.is(Kind.PREFIX, "-") ? -Compiler.number(each.first()) : Compiler.number(each))
                    .toList();
            return Symbol.Series.of(compiler.slotTable.list(new Formula.Source.Literal(values)));
        }
        if (callsIndices(node, scope)) {
            return indices(node.rest(), scope);
        }
        if (node.is(Kind.CALL)
                && node.first().is(Kind.MEMBER, "map")
                && node.rest().size() == 1) {
            return mapped(node, scope);
        }
        boolean quoted = node.is(Kind.INDEX) && node.last().is(Kind.TEXT);
        if ((quoted || node.is(Kind.MEMBER))
                && node.first().is(Kind.NAME)
                && compiler.reference(node.first(), scope) instanceof Symbol.AllParams) {
            return new Symbol.Key(
                    quoted ? node.last().text().substring(1, node.last().text().length() - 1) : node.text());
        }
        return null;
    }

    private static boolean callsIndices(Node node, Scope scope) {
        return node.is(Kind.CALL) && node.first().is(Kind.NAME, "indices") && scope.find("indices") == null;
    }

    private Symbol.Series mapped(Node call, Scope scope) {
        Symbol.Series source = series(call.first().first(), scope);
        Symbol.Mapping mapping = compiler.statements.mapping(compiler.helper(call.last(), scope));
        Symbol.Series mapped = new Symbol.Series(
                source.list(),
                source.count(),
                Stream.concat(source.maps().stream(), Stream.of(mapping)).toList());
        // Writing it out once shows that it is a formula, and fixes the values that it sees.
        element(mapped, new Expr.Variable(0), new Lets(compiler.slotTable));
        if (source.list() != Symbol.Series.INDICES) {
            compiler.slotTable.noteLoop();
        }
        return mapped;
    }

    private Symbol.Series indices(List<Node> arguments, Scope scope) {
        List<Expr> lengths = new ArrayList<>();
        for (Node argument : arguments) {
            Symbol symbol = compiler.reference(argument, scope);
            boolean list =
                    symbol instanceof Symbol.Series || (symbol instanceof Symbol.Key key && compiler.isList(key.key()));
            lengths.addAll(
                    list
                            ? series(argument, scope).lengths()
                            : List.of(compiler.value(argument, scope).asNumber()));
        }
        NeedsScriptException.unless(!lengths.isEmpty());
        return new Symbol.Series(
                Symbol.Series.INDICES,
                new Expr.Count(lengths.stream().distinct().toList()),
                List.of());
    }

    /** The first of the two slots of a new fold over this list. */
    int open(Symbol.Series series) {
        int slot = compiler.slotTable.reserve(2);
        bounds.put(new Expr.Variable(slot + 1), series.lengths());
        return slot;
    }

    Symbol.Series series(Node node, Scope scope) {
        Symbol symbol = compiler.reference(node, scope);
        if (symbol instanceof Symbol.Key alias) {
            return Symbol.Series.of(compiler.slotTable.list(new Formula.Source.Key(alias.key())));
        }
        if (symbol instanceof Symbol.Series series) {
            return series;
        }
        throw new NeedsScriptException();
    }

    int table(Node xs, Node ys, boolean cubic, Scope scope) {
        return compiler.slotTable.table(new Formula.Table(stored(xs, scope), stored(ys, scope), cubic));
    }

    /** The index of a list that is a key of params or is written out, and so needs no computing. */
    int stored(Node list, Scope scope) {
        Symbol.Series series = series(list, scope);
        compiler.at = list.at();
        NeedsScriptException.unless(series.maps().isEmpty() && series.list() >= 0);
        return series.list();
    }

    /** A list's length, or one of its elements. */
    Expr part(Node node, Scope scope) {
        NeedsScriptException.unless(node.is(Kind.INDEX) || node.is(Kind.MEMBER, "length"));
        Symbol.Series series = series(node.first(), scope);
        return node.is(Kind.INDEX)
                ? elementAt(series, compiler.value(node.last(), scope).asNumber())
                : series.count();
    }

    /** A call of {@code sum} or {@code mean}. */
    Expr sum(Node call, Scope scope) {

        Symbol.Series series = series(call.rest().get(0), scope);
        int slot = open(series);
        Lets lets = new Lets(compiler.slotTable);
        Symbol.Value element = element(series, new Expr.Variable(slot + 1), lets);
        Typed term = call.rest().size() > 1
                ? compiler.statements.call(
                        compiler.helper(call.last(), scope), List.of(element, Symbol.Value.in(slot + 1)))
                : element.value();
        Typed step = lets.around(Typed.number(new Expr.Binary(BinaryOp.ADD, new Expr.Variable(slot), term.expr())));
        Expr sum = new Expr.Fold(series.count(), 0, slot, new Expr.Constant(0), step.expr());
        return call.first().text().equals("mean") ? new Expr.Binary(BinaryOp.DIVIDE, sum, series.count()) : sum;
    }

    Expr reduce(Node call, Scope scope) {
        NeedsScriptException.unless(call.rest().size() == 1 || call.rest().size() == 2);
        Symbol.Series series = series(call.first().first(), scope);
        int slot = open(series);
        Lets lets = new Lets(compiler.slotTable);
        List<Symbol> arguments = List.of(
                Symbol.Value.in(slot), element(series, new Expr.Variable(slot + 1), lets), Symbol.Value.in(slot + 1));
        Expr step = lets.around(
                        compiler.statements.call(compiler.helper(call.rest().get(0), scope), arguments))
                .asNumber();
        return call.rest().size() == 2
                ? new Expr.Fold(
                        series.count(),
                        0,
                        slot,
                        compiler.value(call.last(), scope).asNumber(),
                        step)
                : new Expr.Fold(series.count(), 1, slot, elementAt(series, new Expr.Constant(0)), step);
    }

    /** The element after all maps, at an index that costs nothing to read again. */
    Symbol.Value element(Symbol.Series series, Expr index, Lets lets) {
        Symbol.Value position = new Symbol.Value(Typed.number(index));
        Symbol.Value element = series.list() == Symbol.Series.INDICES
                ? position
                : new Symbol.Value(Typed.number(new Expr.Element(series.list(), index)));
        for (Symbol.Mapping map : series.maps()) {
            element = lets.bind(Typed.number(
                    compiler.statements.map(map, List.of(element, position)).asNumber()));
        }
        return element;
    }

    private Expr elementAt(Symbol.Series series, Expr index) {
        if (series.maps().isEmpty() && series.list() != Symbol.Series.INDICES) {
            return new Expr.Element(series.list(), index);
        }
        Lets lets = new Lets(compiler.slotTable);
        if (bounds.getOrDefault(index, List.of()).containsAll(series.lengths())) {
            return lets.around(element(series, index, lets).value()).expr();
        }
        // JavaScript counts from 0, also where it is asked for the element at -0.
        Expr at = lets.bind(Typed.number(new Expr.Binary(BinaryOp.ADD, index, new Expr.Constant(0))))
                .value()
                .expr();
        // Both of these are counts only if the index is in the list. Otherwise they leave the matter to a worker.
        for (Expr count : List.of(
                new Expr.Binary(BinaryOp.ADD, at, new Expr.Constant(1)),
                new Expr.Binary(BinaryOp.SUBTRACT, series.count(), at))) {
            lets.bind(Typed.number(new Expr.Count(List.of(count))));
        }
        return lets.around(element(series, at, lets).value()).expr();
    }
}
