package dev.bracket.formula;

import dev.bracket.source.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parses expressions, with JavaScript's precedence. */
final class ExpressionParser {
    private static final List<String> LOGICAL = List.of("||", "&&");

    /** That of a sum, which is what a comparison compares. */
    private static final int ADDITIVE = 5;

    private record Infix(BinaryOp op, int precedence) {}

    private static final Map<String, Infix> INFIX = Map.ofEntries(
            infix("==", BinaryOp.EQUAL, 3),
            infix("===", BinaryOp.EQUAL, 3),
            infix("!=", BinaryOp.UNEQUAL, 3),
            infix("!==", BinaryOp.UNEQUAL, 3),
            infix("<", BinaryOp.LESS, 4),
            infix("<=", BinaryOp.AT_MOST, 4),
            infix(">", BinaryOp.GREATER, 4),
            infix(">=", BinaryOp.AT_LEAST, 4),
            infix("+", BinaryOp.ADD, 5),
            infix("-", BinaryOp.SUBTRACT, 5),
            infix("*", BinaryOp.MULTIPLY, 6),
            infix("/", BinaryOp.DIVIDE, 6),
            infix("%", BinaryOp.REMAINDER, 6));

    private final Cursor cursor;
    private final Names names;
    private final Helpers helpers;
    private final ListParser lists;

    ExpressionParser(Cursor cursor, Names names, Helpers helpers) {
        this.cursor = cursor;
        this.names = names;
        this.helpers = helpers;
        this.lists = new ListParser(cursor, names, helpers, this::expression);
    }

    ListParser lists() {
        return lists;
    }

    Typed operand() {
        return binary(ADDITIVE);
    }

    Typed expression() {
        return cursor.nested(() -> {
            Typed condition = logical(0);
            if (!cursor.skip("?")) {
                return condition;
            }
            Typed then = expression();
            cursor.expect(":");
            Typed otherwise = expression();
            return new Typed(
                    new Expr.Choice(condition.expr(), then.expr(), otherwise.expr()),
                    then.type().or(otherwise.type()));
        });
    }

    /** Reads a declaration's value or an argument, which may also be a function, a list or params. */
    Meaning meaning(Lets lets) {
        if (helpers.atFunction()
                || (names.peek(cursor.peek(0).text()) instanceof Meaning.Helper
                        && !cursor.peek(1).is("("))) {
            return helpers.callback();
        }
        int start = cursor.position();
        if (lists.atReference()) {
            Meaning whole = lists.reference();
            if (cursor.atValueEnd()) {
                return whole;
            }
            cursor.goTo(start);
        }
        return lets.bind(expression());
    }

    /** The right side is computed only if the left does not decide. */
    private Typed logical(int level) {
        if (level == LOGICAL.size()) {
            return binary(1);
        }
        Typed result = logical(level + 1);
        while (cursor.skip(LOGICAL.get(level))) {
            Lets lets = new Lets(names);
            Expr left = lets.bind(result).value().expr();
            Typed right = logical(level + 1);
            Expr choice =
                    level == 0 ? new Expr.Choice(left, left, right.expr()) : new Expr.Choice(left, right.expr(), left);
            result = lets.around(new Typed(choice, result.type().or(right.type())));
        }
        return result;
    }

    private Typed binary(int weakest) {
        Typed left = power();
        for (Infix infix = INFIX.get(cursor.peek(0).text());
                infix != null && infix.precedence() >= weakest;
                infix = INFIX.get(cursor.peek(0).text())) {
            boolean strict = cursor.take().text().length() == 3;
            Typed right = binary(infix.precedence() + 1);
            Typed.Type both = left.type().or(right.type());
            NotPlain.unless(!strict || both != Typed.Type.EITHER);
            Typed.Type type = infix.precedence() < ADDITIVE ? Typed.Type.BOOLEAN : Typed.Type.NUMBER;
            left = new Typed(new Expr.Binary(infix.op(), left.expr(), right.expr()), type);
        }
        return left;
    }

    /** A sign before the base of a power is an error in JavaScript. */
    private Typed power() {
        if (cursor.at("-") || cursor.at("+") || cursor.at("!")) {
            Typed signed = unary();
            NotPlain.unless(!cursor.at("**"));
            return signed;
        }
        Typed base = primary();
        return cursor.skip("**")
                ? Typed.number(new Expr.Binary(
                        BinaryOp.POWER, base.expr(), cursor.nested(this::power).expr()))
                : base;
    }

    private Typed unary() {
        if (cursor.skip("-")) {
            return Typed.number(
                    new Expr.Unary(UnaryOp.NEGATE, cursor.nested(this::unary).expr()));
        }
        if (cursor.skip("!")) {
            return new Typed(
                    new Expr.Unary(UnaryOp.NOT, cursor.nested(this::unary).expr()), Typed.Type.BOOLEAN);
        }
        return cursor.skip("+") ? Typed.number(cursor.nested(this::unary).expr()) : primary();
    }

    private Typed primary() {
        if (cursor.skip("(")) {
            return cursor.closedBy(")", expression());
        }
        if (cursor.peek(0).type() == Category.NUMBER) {
            return Typed.number(new Expr.Constant(cursor.number()));
        }
        if (lists.atReference()) {
            return Typed.number(lists.use(lists.reference()));
        }
        String name = cursor.name(Category.WORD);
        Meaning meaning = names.resolve(name);
        if (meaning instanceof Meaning.Value known) {
            return known.value();
        }
        if (meaning instanceof Meaning.Helper helper) {
            return call(helper);
        }
        NotPlain.unless(meaning == null);
        return predefined(name);
    }

    private Typed call(Meaning.Helper helper) {
        cursor.expect("(");
        Lets lets = new Lets(names);
        List<Meaning> arguments = new ArrayList<>();
        while (arguments.isEmpty() ? !cursor.at(")") : cursor.skip(",")) {
            arguments.add(meaning(lets));
        }
        return cursor.closedBy(")", lets.around(helpers.call(helper, arguments, false)));
    }

    private Typed predefined(String name) {
        if (name.equals("sum") || name.equals("mean")) {
            return Typed.number(lists.sum(name.equals("mean")));
        }
        String qualified = name.equals("Math") && cursor.skip(".") ? "Math." + cursor.name(Category.PROPERTY) : name;
        if (!cursor.skip("(")) {
            return Predefined.constant(qualified);
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression().expr());
        } while (cursor.skip(","));
        return cursor.closedBy(")", Typed.number(Predefined.call(qualified, arguments)));
    }

    private static Map.Entry<String, Infix> infix(String symbol, BinaryOp op, int precedence) {
        return Map.entry(symbol, new Infix(op, precedence));
    }
}
