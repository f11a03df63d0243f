package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles params and lists, and what is done with a list: {@code map}, {@code reduce}, {@code sum} and {@code mean}. */
record ListCompiler(Compiler compiler) {

    /** A key of params, or a list with every {@code map} on it; else null. */
    @Nullable
    Symbol reference(Node node, Scope scope) {
        if (node.is(Kind.LIST)) {
            List<Double> values = node.parts().stream()
                    .map(each -> each.is(Kind.PREFIX, "-") ? -Compiler.number(each.first()) : Compiler.number(each))
                    .toList();
            return new Symbol.Series(compiler.slotTable.list(new Formula.Source.Literal(values)), List.of());
        }
        if (node.is(Kind.CALL)
                && node.first().is(Kind.MEMBER, "map")
                && node.rest().size() == 1) {
            Symbol.Series source = series(node.first().first(), scope);
            Symbol.Series mapped = new Symbol.Series(
                    source.list(),
                    Stream.concat(
                                    source.maps().stream(),
                                    Stream.of(compiler.statements.mapping(compiler.helper(node.last(), scope))))
                            .toList());
            element(mapped, 0, new Lets(compiler.slotTable));
            compiler.slotTable.noteLoop();
            return mapped;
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

    Symbol.Series series(Node node, Scope scope) {
        Symbol symbol = compiler.reference(node, scope);
        if (symbol instanceof Symbol.Key alias) {
            return new Symbol.Series(compiler.slotTable.list(new Formula.Source.Key(alias.key())), List.of());
        }
        if (symbol instanceof Symbol.Series series) {
            return series;
        }
        throw new NeedsScriptException();
    }

    int table(Node xs, Node ys, boolean cubic, Scope scope) {
        Symbol.Series x = series(xs, scope);
        Symbol.Series y = series(ys, scope);
        compiler.at = (x.maps().isEmpty() ? ys : xs).at();
        NeedsScriptException.unless(x.maps().isEmpty() && y.maps().isEmpty());
        return compiler.slotTable.table(new Formula.Table(x.list(), y.list(), cubic));
    }

    /** A list's length, or one of its elements. */
    Expr part(Node node, Scope scope) {
        NeedsScriptException.unless(node.is(Kind.INDEX) || node.is(Kind.MEMBER, "length"));
        Symbol.Series series = series(node.first(), scope);
        return node.is(Kind.INDEX)
                ? elementAt(series, compiler.value(node.last(), scope).asNumber())
                : new Expr.Length(series.list());
    }

    /** A call of {@code sum} or {@code mean}. */
    Expr sum(Node call, Scope scope) {

        Symbol.Series series = series(call.rest().get(0), scope);
        int slot = compiler.slotTable.reserve(3);
        Lets lets = new Lets(compiler.slotTable);
        Symbol.Value element = element(series, slot + 1, lets);
        Typed term = call.rest().size() > 1
                ? compiler.statements.call(
                        compiler.helper(call.last(), scope), List.of(element, Symbol.Value.in(slot + 2)))
                : element.value();
        Typed step = lets.around(Typed.number(new Expr.Binary(BinaryOp.ADD, new Expr.Variable(slot), term.expr())));
        Expr sum = new Expr.Fold(series.list(), slot, new Expr.Constant(0), step.expr());
        return call.first().text().equals("mean")
                ? new Expr.Binary(BinaryOp.DIVIDE, sum, new Expr.Length(series.list()))
                : sum;
    }

    Expr reduce(Node call, Scope scope) {
        NeedsScriptException.unless(call.rest().size() == 1 || call.rest().size() == 2);
        Symbol.Series series = series(call.first().first(), scope);
        int slot = compiler.slotTable.reserve(3);
        Lets lets = new Lets(compiler.slotTable);
        List<Symbol> arguments =
                List.of(Symbol.Value.in(slot), element(series, slot + 1, lets), Symbol.Value.in(slot + 2));
        Expr step = lets.around(
                        compiler.statements.call(compiler.helper(call.rest().get(0), scope), arguments))
                .asNumber();
        if (call.rest().size() == 2) {
            return new Expr.Fold(
                    series.list(), slot, compiler.value(call.last(), scope).asNumber(), step);
        }
        if (series.maps().isEmpty()) {
            return new Expr.Fold(series.list(), slot, null, step);
        }
        // The first total is the first element as mapped.
        Expr later = new Expr.Choice(new Expr.Variable(slot + 2), step, new Expr.Variable(slot));
        return new Expr.Fold(series.list(), slot, elementAt(series, new Expr.Constant(0)), later);
    }

    /** The element after all maps, from the plain one in this slot and its index in the next. */
    Symbol.Value element(Symbol.Series series, int slot, Lets lets) {
        Symbol.Value element = Symbol.Value.in(slot);
        for (Symbol.Mapping map : series.maps()) {
            element = lets.bind(Typed.number(compiler.statements
                    .map(map, List.of(element, Symbol.Value.in(slot + 1)))
                    .asNumber()));
        }
        return element;
    }

    private Expr elementAt(Symbol.Series series, Expr index) {
        if (series.maps().isEmpty()) {
            return new Expr.Element(series.list(), index);
        }
        int slot = compiler.slotTable.reserve(2);
        Lets lets = new Lets(compiler.slotTable);
        Expr mapped = lets.around(element(series, slot, lets).value()).expr();
        // JavaScript counts from 0, also where it is asked for the element at -0.
        Expr counted = new Expr.Binary(BinaryOp.ADD, index, new Expr.Constant(0));
        return new Expr.Let(
                slot + 1,
                counted,
                new Expr.Let(slot, new Expr.Element(series.list(), new Expr.Variable(slot + 1)), mapped));
    }
}
