package dev.bracket.formula;

import static java.util.Objects.requireNonNull;

import dev.bracket.source.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses params and lists, and what is done with a list: {@code map}, {@code reduce}, {@code sum} and {@code mean}. */
final class ListParser {
    private final Cursor cursor;
    private final Names names;
    private final Helpers helpers;
    private final Supplier<Typed> expression;

    ListParser(Cursor cursor, Names names, Helpers helpers, Supplier<Typed> expression) {
        this.cursor = cursor;
        this.names = names;
        this.helpers = helpers;
        this.expression = expression;
    }

    boolean atReference() {
        Meaning meaning = cursor.peek(0).type() == Category.WORD
                ? names.peek(cursor.peek(0).text())
                : null;
        return cursor.at("[")
                || meaning instanceof Meaning.AllParams
                || meaning instanceof Meaning.Key
                || meaning instanceof Meaning.Series;
    }

    /** Reads {@code params}, one of its keys or a list, with every {@code map} that follows. */
    Meaning reference() {
        NotPlain.unless(atReference());
        Meaning meaning = cursor.skip("[")
                ? literal()
                : requireNonNull(names.resolve(cursor.take().text()));
        if (meaning instanceof Meaning.AllParams && (cursor.at(".") || cursor.at("["))) {
            meaning = new Meaning.Key(key());
        }
        while (cursor.at(".") && cursor.peek(1).text().equals("map")) {
            cursor.expect(".");
            cursor.take();
            cursor.expect("(");
            Meaning.Series source = series(meaning);
            Meaning.Series mapped = new Meaning.Series(
                    source.list(),
                    Stream.concat(source.maps().stream(), Stream.of(helpers.callback()))
                            .toList());
            cursor.expect(")");
            // JavaScript maps here and now, so the function may name only what has been declared by now.
            element(mapped, 0, new Lets(names));
            names.noteLoop();
            meaning = mapped;
        }
        return meaning;
    }

    Meaning.Series series(Meaning meaning) {
        if (meaning instanceof Meaning.Series series) {
            return series;
        }
        if (meaning instanceof Meaning.Key alias) {
            return new Meaning.Series(names.list(new Formula.Source.Key(alias.key())), List.of());
        }
        throw new NotPlain();
    }

    /** The number that a reference gives, with what follows it. */
    Expr use(Meaning meaning) {
        if (cursor.skip("[")) {
            return cursor.closedBy(
                    "]", elementAt(series(meaning), expression.get().asNumber()));
        }
        if (meaning instanceof Meaning.Key alias && !cursor.at(".")) {
            return names.number(alias.key());
        }
        Meaning.Series series = series(meaning);
        cursor.expect(".");
        String member = cursor.name(Category.PROPERTY);
        if (member.equals("length")) {
            return new Expr.Length(series.list());
        }
        NotPlain.unless(member.equals("reduce") && cursor.skip("("));
        return cursor.closedBy(")", reduce(series));
    }

    /** Reads the arguments of {@code sum} or {@code mean}. */
    Expr sum(boolean mean) {
        cursor.expect("(");
        Meaning.Series series = series(reference());
        int slot = names.reserve(3);
        Lets lets = new Lets(names);
        Meaning.Value element = element(series, slot + 1, lets);
        Typed term = cursor.skip(",") ? callBack(List.of(element, Meaning.Value.in(slot + 2))) : element.value();
        Typed step = lets.around(Typed.number(new Expr.Binary(BinaryOp.ADD, new Expr.Variable(slot), term.expr())));
        Expr sum = new Expr.Fold(series.list(), slot, new Expr.Constant(0), step.expr());
        return cursor.closedBy(")", mean ? new Expr.Binary(BinaryOp.DIVIDE, sum, new Expr.Length(series.list())) : sum);
    }

    /** The element after all maps, from the plain one in this slot and its index in the next. */
    Meaning.Value element(Meaning.Series series, int slot, Lets lets) {
        Meaning.Value element = Meaning.Value.in(slot);
        for (Meaning.Helper map : series.maps()) {
            element = lets.bind(Typed.number(helpers.call(map, List.of(element, Meaning.Value.in(slot + 1)), false)
                    .asNumber()));
        }
        return element;
    }

    private Expr elementAt(Meaning.Series series, Expr index) {
        if (series.maps().isEmpty()) {
            return new Expr.Element(series.list(), index);
        }
        int slot = names.reserve(2);
        Lets lets = new Lets(names);
        Expr mapped = lets.around(element(series, slot, lets).value()).expr();
        // JavaScript counts from 0, also where it is asked for the element at -0.
        Expr counted = new Expr.Binary(BinaryOp.ADD, index, new Expr.Constant(0));
        return new Expr.Let(
                slot + 1,
                counted,
                new Expr.Let(slot, new Expr.Element(series.list(), new Expr.Variable(slot + 1)), mapped));
    }

    private Expr reduce(Meaning.Series series) {
        int slot = names.reserve(3);
        Lets lets = new Lets(names);
        Meaning.Value element = element(series, slot + 1, lets);
        Expr step = lets.around(callBack(List.of(Meaning.Value.in(slot), element, Meaning.Value.in(slot + 2))))
                .asNumber();
        if (cursor.skip(",")) {
            return new Expr.Fold(series.list(), slot, expression.get().asNumber(), step);
        }
        if (series.maps().isEmpty()) {
            return new Expr.Fold(series.list(), slot, null, step);
        }
        // The first total is the first element as mapped.
        Expr later = new Expr.Choice(new Expr.Variable(slot + 2), step, new Expr.Variable(slot));
        return new Expr.Fold(series.list(), slot, elementAt(series, new Expr.Constant(0)), later);
    }

    private Typed callBack(List<Meaning> arguments) {
        boolean inPlace = helpers.atFunction();
        return helpers.call(helpers.callback(), arguments, inPlace);
    }

    private String key() {
        if (cursor.skip(".")) {
            return cursor.name(Category.PROPERTY);
        }
        cursor.expect("[");
        String quoted = cursor.name(Category.LITERAL);
        NotPlain.unless((quoted.startsWith("'") || quoted.startsWith("\"")) && !quoted.contains("\\"));
        return cursor.closedBy("]", quoted.substring(1, quoted.length() - 1));
    }

    private Meaning literal() {
        List<Double> values = new ArrayList<>();
        while (!cursor.skip("]")) {
            values.add(cursor.skip("-") ? -cursor.number() : cursor.number());
            NotPlain.unless(cursor.skip(",") || cursor.at("]"));
        }
        return new Meaning.Series(names.list(new Formula.Source.Literal(values)), List.of());
    }
}
