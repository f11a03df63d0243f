package dev.bracket.formula;

import dev.bracket.formula.Names.Meaning;
import dev.bracket.source.Completion;
import dev.bracket.source.Token.Category;
import java.util.List;
import java.util.Optional;

/** Parses bodies: constants, {@code if}s that return, and a result. Each becomes one expression. */
final class StatementParser {
    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser expressions;

    /** Where the last statement begins, if it is an expression without {@code return}. */
    private int bareResult = -1;

    StatementParser(Cursor cursor, Names names) {
        this.cursor = cursor;
        this.names = names;
        this.expressions = new ExpressionParser(cursor, names, this::arrowBody);
    }

    Expr program(int length) {
        boolean oneExpression = cursor.original().stream()
                .noneMatch(token -> token.startsLine() || token.is(";") || token.is("{") || token.is("return"));
        Expr body = statements(true).asNumber();
        while (!cursor.atEnd()) {
            cursor.expect(";");
        }
        if (!oneExpression) {
            // A worker is given the text with a return put in, and must find the same result as here.
            Completion completion = Completion.of(cursor.original(), length);
            NotPlain.unless(bareResult < 0 ? completion.insertion().isEmpty() : completion.offset() == bareResult);
        }
        return body;
    }

    private Typed arrowBody() {
        return cursor.at("{") ? returning() : expressions.expression();
    }

    private Typed statements(boolean outermost) {
        return cursor.nested(() -> {
            if (cursor.skip("const") || cursor.skip("let")) {
                NotPlain.unless(!cursor.peek(0).startsLine());
                return declarations(outermost);
            }
            if (cursor.skip("if")) {
                return choice(outermost);
            }
            if (cursor.skip("return")) {
                NotPlain.unless(!cursor.peek(0).startsLine());
            } else {
                NotPlain.unless(outermost);
                bareResult = cursor.peek(0).start();
            }
            Typed result = outermost && cursor.atArrow() ? searchedFunction() : expressions.expression();
            cursor.endStatement();
            return result;
        });
    }

    private Typed searchedFunction() {
        List<String> parameters = cursor.arrowParameters(2);
        return names.inScope(() -> {
            names.bindParameter(parameters.get(0), Names.X);
            if (parameters.size() > 1) {
                names.bindParameter(parameters.get(1), new Meaning.AllParams());
            }
            return arrowBody();
        });
    }

    private Typed declarations(boolean outermost) {
        if (cursor.skip("{")) {
            destructure();
            return afterDeclaration(outermost);
        }
        String name = cursor.name(Category.WORD);
        cursor.expect("=");
        Optional<String> alias = expressions.wholeKey();
        if (alias.isPresent()) {
            names.declare(name, new Meaning.Key(alias.get()));
            return afterDeclaration(outermost);
        }
        Typed value = expressions.expression();
        int slot = names.reserve(1);
        names.declare(name, new Meaning.Value(new Typed(new Expr.Variable(slot), value.type())));
        Typed rest = afterDeclaration(outermost);
        return new Typed(new Expr.Let(slot, value.expr(), rest.expr()), rest.type());
    }

    private void destructure() {
        do {
            String key = cursor.name(Category.WORD);
            names.declare(key, new Meaning.Key(key));
        } while (cursor.skip(","));
        cursor.expect("}");
        cursor.expect("=");
        NotPlain.unless(names.resolve(cursor.name(Category.WORD)) instanceof Meaning.AllParams);
    }

    private Typed afterDeclaration(boolean outermost) {
        if (cursor.skip(",")) {
            return cursor.nested(() -> declarations(outermost));
        }
        cursor.endStatement();
        return statements(outermost);
    }

    private Typed choice(boolean outermost) {
        cursor.expect("(");
        Expr condition = expressions.expression().expr();
        cursor.expect(")");
        Typed then = returning();
        Typed otherwise;
        if (!cursor.skip("else")) {
            otherwise = statements(outermost);
        } else {
            otherwise = cursor.skip("if") ? cursor.nested(() -> choice(outermost)) : returning();
        }
        return new Typed(
                new Expr.Choice(condition, then.expr(), otherwise.expr()),
                then.type().or(otherwise.type()));
    }

    /** A block or a single statement, which must return. */
    private Typed returning() {
        if (!cursor.skip("{")) {
            NotPlain.unless(cursor.at("return"));
            return statements(false);
        }
        Typed result = names.inScope(() -> statements(false));
        cursor.expect("}");
        return result;
    }
}
