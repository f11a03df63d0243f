package dev.bracket.function.formula;

import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles params and lists, and what is done with a list: {@code map}, {@code reduce}, {@code sum} and {@code mean}. */
record ListCompiler(Compiler compiler) {

    /** A key of params, or a list with every {@code map} on it; else null. */
    @Nullable
    Meaning reference(Node node, Scope scope) {
        if (node.is(Kind.LIST)) {
            List<Double> values = node.parts().stream()
                    .map(each -> each.is(Kind.PREFIX, "-") ? -Compiler.number(each.first()) : Compiler.number(each))
                    .toList();
            return new Meaning.Series(compiler.layout.list(new Formula.Source.Literal(values)), List.of());
        }
        if (node.is(Kind.CALL)
                && node.first().is(Kind.MEMBER, "map")
                && node.rest().size() == 1) {
            Meaning.Series source = series(node.first().first(), scope);
            Meaning.Series mapped = new Meaning.Series(
                    source.list(),
                    Stream.concat(
                                    source.maps().stream(),
                                    Stream.of(compiler.statements.mapping(compiler.helper(node.last(), scope))))
                            .toList());
            element(mapped, 0, new Lets(compiler.layout));
            compiler.layout.noteLoop();
            return mapped;
        }
        boolean quoted = node.is(Kind.INDEX) && node.last().is(Kind.TEXT);
        if ((quoted || node.is(Kind.MEMBER))
                && node.first().is(Kind.NAME)
                && compiler.reference(node.first(), scope) instanceof Meaning.AllParams) {
            return new Meaning.Key(
                    quoted ? node.last().text().substring(1, node.last().text().length() - 1) : node.text());
        }
        return null;
    }

    Meaning.Series series(Node node, Scope scope) {
        Meaning meaning = compiler.reference(node, scope);
        if (meaning instanceof Meaning.Key alias) {
            return new Meaning.Series(compiler.layout.list(new Formula.Source.Key(alias.key())), List.of());
        }
        if (meaning instanceof Meaning.Series series) {
            return series;
        }
        throw new NotPlain();
    }

    int table(Node xs, Node ys, boolean cubic, Scope scope) {
        Meaning.Series x = series(xs, scope);
        Meaning.Series y = series(ys, scope);
        compiler.at = (x.maps().isEmpty() ? ys : xs).at();
        NotPlain.unless(x.maps().isEmpty() && y.maps().isEmpty());
        return compiler.layout.table(new Formula.Table(x.list(), y.list(), cubic));
    }

    /** A list's length, or one of its elements. */
    Expr part(Node node, Scope scope) {
        NotPlain.unless(node.is(Kind.INDEX) || node.is(Kind.MEMBER, "length"));
        Meaning.Series series = series(node.first(), scope);
        return node.is(Kind.INDEX)
                ? elementAt(series, compiler.value(node.last(), scope).asNumber())
                : new Expr.Length(series.list());
    }

    /** A call of {@code sum} or {@code mean}. */
    Expr sum(Node call, Scope scope) {

        Meaning.Series series = series(call.rest().get(0), scope);
        int slot = compiler.layout.reserve(3);
        Lets lets = new Lets(compiler.layout);
        Meaning.Value element = element(series, slot + 1, lets);
        Typed term = call.rest().size() > 1
                ? compiler.statements.call(
                        compiler.helper(call.last(), scope), List.of(element, Meaning.Value.in(slot + 2)))
                : element.value();
        Typed step = lets.around(Typed.number(new Expr.Binary(BinaryOp.ADD, new Expr.Variable(slot), term.expr())));
        Expr sum = new Expr.Fold(series.list(), slot, new Expr.Constant(0), step.expr());
        return call.first().text().equals("mean")
                ? new Expr.Binary(BinaryOp.DIVIDE, sum, new Expr.Length(series.list()))
                : sum;
    }

    Expr reduce(Node call, Scope scope) {
        NotPlain.unless(call.rest().size() == 1 || call.rest().size() == 2);
        Meaning.Series series = series(call.first().first(), scope);
        int slot = compiler.layout.reserve(3);
        Lets lets = new Lets(compiler.layout);
        List<Meaning> arguments =
                List.of(Meaning.Value.in(slot), element(series, slot + 1, lets), Meaning.Value.in(slot + 2));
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
    Meaning.Value element(Meaning.Series series, int slot, Lets lets) {
        Meaning.Value element = Meaning.Value.in(slot);
        for (Meaning.Mapping map : series.maps()) {
            element = lets.bind(Typed.number(compiler.statements
                    .map(map, List.of(element, Meaning.Value.in(slot + 1)))
                    .asNumber()));
        }
        return element;
    }

    private Expr elementAt(Meaning.Series series, Expr index) {
        if (series.maps().isEmpty()) {
            return new Expr.Element(series.list(), index);
        }
        int slot = compiler.layout.reserve(2);
        Lets lets = new Lets(compiler.layout);
        Expr mapped = lets.around(element(series, slot, lets).value()).expr();
        // JavaScript counts from 0, also where it is asked for the element at -0.
        Expr counted = new Expr.Binary(BinaryOp.ADD, index, new Expr.Constant(0));
        return new Expr.Let(
                slot + 1,
                counted,
                new Expr.Let(slot, new Expr.Element(series.list(), new Expr.Variable(slot + 1)), mapped));
    }
}
