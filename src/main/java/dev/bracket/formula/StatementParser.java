package dev.bracket.formula;

import dev.bracket.source.Completion;
import java.util.List;

/** Parses bodies: declarations, loops, {@code if}s that return, and a result. Each becomes one expression. */
final class StatementParser {
    private final Cursor cursor;
    private final Names names;
    private final Helpers helpers;
    private final ExpressionParser expressions;
    private final Declarations declarations;
    private final LoopParser loops;
    private final Completion completion;

    /** Whether the result is one that {@link #completion} makes a worker return. */
    private boolean completed;

    /** Where the last statement begins, if it is an expression without {@code return}. */
    private int bareResult = -1;

    StatementParser(Cursor cursor, Names names, int length) {
        this.cursor = cursor;
        this.names = names;
        this.helpers = new Helpers(cursor, names, this::functionBody);
        this.expressions = new ExpressionParser(cursor, names, helpers);
        this.declarations = new Declarations(cursor, names, expressions);
        this.loops = new LoopParser(cursor, names, expressions, declarations);
        this.completion = isOneExpression()
                ? new Completion(cursor.peek(0).start(), "")
                : Completion.of(cursor.original(), length);
    }

    Expr program() {
        helpers.hoist();
        Expr body = statements(true).asNumber();
        while (!cursor.atEnd()) {
            if (!cursor.skip(";")) {
                helpers.declaration();
            }
        }
        // A worker is given the text with a return put in, and must find the same result as here.
        NotPlain.unless(
                bareResult < 0 ? completed || completion.insertion().isEmpty() : completion.offset() == bareResult);
        NotPlain.unless(helpers.allCalled());
        return body;
    }

    private boolean isOneExpression() {
        return !cursor.peek(0).isAnyOf(Declarations.KEYWORDS)
                && cursor.original().stream()
                        .noneMatch(token -> token.startsLine() || token.is(";") || token.is("{") || token.is("return"));
    }

    private Typed functionBody() {
        return cursor.at("{") ? returning() : expressions.expression();
    }

    private Typed statements(boolean outermost) {
        return cursor.nested(() -> {
            Lets lets = new Lets(names);
            while (true) {
                if (declarations.isAhead()) {
                    declarations.read(lets);
                } else if (cursor.at("for")) {
                    loops.loop(lets);
                } else if (helpers.atDeclaration()) {
                    helpers.declaration();
                } else if (!cursor.skip(";")) {
                    return lets.around(cursor.skip("if") ? choice(outermost) : result(outermost));
                }
            }
        });
    }

    private Typed result(boolean outermost) {
        if (outermost && cursor.atEnd() && names.resolve(completion.entryPoint()) instanceof Meaning.Helper declared) {
            completed = true;
            return searched(declared, false);
        }
        if (cursor.skip("return")) {
            NotPlain.unless(!cursor.peek(0).startsLine());
        } else {
            NotPlain.unless(outermost);
            bareResult = cursor.peek(0).start();
        }
        boolean written = helpers.atFunction();
        boolean named = names.peek(cursor.peek(0).text()) instanceof Meaning.Helper
                && !cursor.peek(1).is("(");
        Typed result =
                outermost && (written || named) ? searched(helpers.callback(), written) : expressions.expression();
        cursor.endStatement();
        return result;
    }

    private Typed searched(Meaning.Helper function, boolean inPlace) {
        return helpers.call(function, List.of(Meaning.X, new Meaning.AllParams()), inPlace);
    }

    private Typed choice(boolean outermost) {
        cursor.expect("(");
        Expr condition = cursor.closedBy(")", expressions.expression().expr());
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
        return cursor.closedBy("}", names.inScope(() -> statements(false)));
    }
}
