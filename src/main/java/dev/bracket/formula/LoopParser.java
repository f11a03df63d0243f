package dev.bracket.formula;

import dev.bracket.source.Token;
import dev.bracket.source.Token.Category;
import java.util.Map;

/** Parses a {@code for} loop over a list whose body ends by updating one total, which makes it a fold. */
final class LoopParser {
    private static final Map<String, BinaryOp> UPDATES =
            Map.of("+=", BinaryOp.ADD, "-=", BinaryOp.SUBTRACT, "*=", BinaryOp.MULTIPLY);

    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser expressions;
    private final Declarations declarations;

    LoopParser(Cursor cursor, Names names, ExpressionParser expressions, Declarations declarations) {
        this.cursor = cursor;
        this.names = names;
        this.expressions = expressions;
        this.declarations = declarations;
    }

    /** Reads a loop, after which its total has a new value. */
    void loop(Lets lets) {
        String total = totalAhead();
        names.noteLoop();
        names.assign(total, lets.bind(Typed.number(fold(total))).value());
    }

    /** The first variable from outside the loop that it assigns to. */
    private String totalAhead() {
        for (int ahead = 0; !cursor.peek(ahead).text().isEmpty(); ahead++) {
            Token name = cursor.peek(ahead);
            Token next = cursor.peek(ahead + 1);
            if (name.type() == Category.WORD
                    && (next.is("=") || next.isAnyOf(UPDATES.keySet()))
                    && names.peek(name.text()) != null) {
                return name.text();
            }
        }
        throw new NotPlain();
    }

    private Expr fold(String total) {
        cursor.expect("for");
        cursor.expect("(");
        Expr initial = names.assignable(total).asNumber();
        int slot = names.reserve(3);
        return cursor.nested(() -> names.inScope(() -> {
            Lets lets = new Lets(names);
            int list = head(total, slot, lets);
            cursor.expect(")");
            names.assign(total, Typed.number(new Expr.Variable(slot)));
            return new Expr.Fold(
                    list,
                    slot,
                    initial,
                    lets.around(Typed.number(body(total, lets))).expr());
        }));
    }

    /** Declares the loop's variable, and gives its list. */
    private int head(String total, int slot, Lets lets) {
        NotPlain.unless(declarations.isAhead());
        String keyword = cursor.take().text();
        String name = cursor.name(Category.WORD);
        if (cursor.skip("of")) {
            Meaning.Series series =
                    expressions.lists().series(expressions.lists().reference());
            names.declare(name, expressions.lists().element(series, slot + 1, lets), keyword.equals("var"));
            return series.list();
        }
        NotPlain.unless(!keyword.equals("const"));
        names.declare(name, Meaning.Value.in(slot + 2), keyword.equals("var"));
        NotPlain.unless(cursor.skipAll("=", "0", ";", name, "<"));
        // The bound is read again after each turn, so one that names the total is no length.
        names.assign(total, Typed.number(new Expr.Variable(slot)));
        Expr end = expressions.operand().expr();
        NotPlain.unless(cursor.skipAll(";", name, "++")
                || cursor.skipAll(";", "++", name)
                || cursor.skipAll(";", name, "+=", "1"));
        if (end instanceof Expr.Length length) {
            return length.list();
        }
        throw new NotPlain();
    }

    private Expr body(String total, Lets lets) {
        boolean block = cursor.skip("{");
        while (block && declarations.isAhead()) {
            declarations.read(lets);
        }
        Expr step = cursor.at("for") ? fold(total) : update(total);
        return block ? cursor.closedBy("}", step) : step;
    }

    private Expr update(String total) {
        cursor.expect(total);
        String operator = cursor.name(Category.SYMBOL);
        BinaryOp op = UPDATES.get(operator);
        NotPlain.unless(op != null || operator.equals("="));
        Typed term = expressions.expression();
        cursor.endStatement();
        return op == null
                ? term.asNumber()
                : new Expr.Binary(op, names.assignable(total).expr(), term.expr());
    }
}
