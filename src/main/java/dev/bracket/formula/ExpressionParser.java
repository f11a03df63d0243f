package dev.bracket.formula;

import dev.bracket.formula.Names.Meaning;
import dev.bracket.source.Token;
import dev.bracket.source.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses expressions, with JavaScript's precedence. */
final class ExpressionParser {
    private static final Pattern DECIMAL = Pattern.compile("(?!0\\d)[\\d.]+(?:[eE][+-]?\\d+)?");
    private static final Set<String> AFTER_DECLARATION = Set.of(",", ";");

    private record Infix(BinaryOp op, int precedence) {}

    private static final Map<String, Infix> INFIX = Map.ofEntries(
            infix("||", BinaryOp.OR, 1),
            infix("&&", BinaryOp.AND, 2),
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
    private final Supplier<Typed> arrowBody;

    ExpressionParser(Cursor cursor, Names names, Supplier<Typed> arrowBody) {
        this.cursor = cursor;
        this.names = names;
        this.arrowBody = arrowBody;
    }

    Typed expression() {
        return cursor.nested(() -> {
            Typed condition = binary(1);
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

    /** Reads {@code params.key} if that is all there is to a declaration's value, since it may be a list. */
    Optional<String> wholeKey() {
        Token after = cursor.peek(3);
        boolean ends = after.isAnyOf(AFTER_DECLARATION) || (after.startsLine() && after.type() == Category.WORD);
        boolean isKey =
                ends && cursor.peek(1).is(".") && names.resolve(cursor.peek(0).text()) instanceof Meaning.AllParams;
        return isKey ? Optional.of(keyOf(names.resolve(cursor.take().text()))) : Optional.empty();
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
            Typed.Type type = switch (infix.precedence()) {
                case 1, 2 -> both;
                case 3, 4 -> Typed.Type.BOOLEAN;
                default -> Typed.Type.NUMBER;
            };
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
            return closedBy(")", expression());
        }
        if (cursor.peek(0).type() == Category.NUMBER) {
            NotPlain.unless(DECIMAL.matcher(cursor.peek(0).text()).matches());
            return Typed.number(
                    new Expr.Constant(Double.parseDouble(cursor.take().text())));
        }
        String name = cursor.name(Category.WORD);
        Meaning meaning = names.resolve(name);
        if (meaning instanceof Meaning.Value known) {
            return known.value();
        }
        return meaning == null ? predefined(name) : Typed.number(useOf(keyOf(meaning)));
    }

    private Typed predefined(String name) {
        if (name.equals("sum") || name.equals("mean")) {
            cursor.expect("(");
            int list = names.list(keyOf(names.resolve(cursor.name(Category.WORD))));
            Expr sum = closedBy(")", sum(list));
            return Typed.number(
                    name.equals("sum") ? sum : new Expr.Binary(BinaryOp.DIVIDE, sum, new Expr.Length(list)));
        }
        String qualified = name.equals("Math") && cursor.skip(".") ? "Math." + cursor.name(Category.PROPERTY) : name;
        if (!cursor.skip("(")) {
            return Predefined.constant(qualified);
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(expression().expr());
        } while (cursor.skip(","));
        return closedBy(")", Typed.number(Predefined.call(qualified, arguments)));
    }

    private String keyOf(@Nullable Meaning meaning) {
        if (meaning instanceof Meaning.Key alias) {
            return alias.key();
        }
        NotPlain.unless(meaning instanceof Meaning.AllParams);
        if (cursor.skip(".")) {
            return cursor.name(Category.PROPERTY);
        }
        cursor.expect("[");
        String quoted = cursor.name(Category.LITERAL);
        NotPlain.unless((quoted.startsWith("'") || quoted.startsWith("\"")) && !quoted.contains("\\"));
        return closedBy("]", quoted.substring(1, quoted.length() - 1));
    }

    private Expr useOf(String key) {
        if (cursor.skip("[")) {
            return closedBy("]", new Expr.Element(names.list(key), expression().asNumber()));
        }
        if (!cursor.skip(".")) {
            return names.number(key);
        }
        String member = cursor.name(Category.PROPERTY);
        if (member.equals("length")) {
            return new Expr.Length(names.list(key));
        }
        NotPlain.unless(member.equals("reduce") && cursor.skip("("));
        int slot = names.reserve(3);
        Expr step = arrow(slot, 3).asNumber();
        Expr initial = cursor.skip(",") ? expression().asNumber() : null;
        return closedBy(")", new Expr.Fold(names.list(key), slot, initial, step));
    }

    private Expr sum(int list) {
        int slot = names.reserve(3);
        Expr term = cursor.skip(",") ? arrow(slot + 1, 2).expr() : new Expr.Variable(slot + 1);
        return new Expr.Fold(
                list, slot, new Expr.Constant(0), new Expr.Binary(BinaryOp.ADD, new Expr.Variable(slot), term));
    }

    private Typed arrow(int firstSlot, int mostParameters) {
        List<String> parameters = cursor.arrowParameters(mostParameters);
        return names.inScope(() -> {
            for (int i = 0; i < parameters.size(); i++) {
                names.bindParameter(
                        parameters.get(i), new Meaning.Value(Typed.number(new Expr.Variable(firstSlot + i))));
            }
            return arrowBody.get();
        });
    }

    private <T> T closedBy(String bracket, T inside) {
        cursor.expect(bracket);
        return inside;
    }

    private static Map.Entry<String, Infix> infix(String symbol, BinaryOp op, int precedence) {
        return Map.entry(symbol, new Infix(op, precedence));
    }
}
