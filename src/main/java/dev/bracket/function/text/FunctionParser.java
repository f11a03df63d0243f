package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.Set;

/** Parses a function without a name, in each notation: {@code x => …}, {@code lambda x: …}, {@code function(x) …}. */
record FunctionParser(Cursor cursor, StatementParser statements) {

    boolean atFunction(int ahead) {
        Lexeme first = cursor.peek(ahead);
        Lexeme arrow = cursor.peek(first.isName() ? ahead + 1 : cursor.pastNames(ahead));
        boolean headed = (first.is("function") || first.is("@"))
                ? cursor.peek(ahead + 1).is("(")
                : first.is("\\") && cursor.pastNames(ahead + 1) > 0;
        return headed
                || isLambda(cursor, ahead)
                || ((first.isName() || first.is("(")) && (arrow.is("=>") || arrow.is("->")) && !arrow.startsLine());
    }

    static boolean isLambda(Cursor cursor, int ahead) {
        Lexeme parameter = cursor.peek(ahead + 1);
        return cursor.peek(ahead).is("lambda")
                && parameter.isName()
                && !parameter.startsLine()
                && cursor.peek(ahead + 2).isAnyOf(Set.of(":", ","));
    }

    Node function() {
        Lexeme first = cursor.peek(0);
        Node parameters = head(first);
        boolean braces = cursor.at("{");
        boolean ofR = first.is("\\") || (first.is("function") && !braces);
        if (ofR || first.is("@") || cursor.peek(-1).is("->")) {
            cursor.dialect.leaveJavaScript();
        }
        if (ofR) {
            cursor.dialect.mark(first.at(), "This head", Language.R);
        }
        Node body = braces ? block(first) : statements.returning();
        return Node.of(Kind.FUNCTION, "", first.at(), parameters, body);
    }

    private Node block(Lexeme head) {
        Node body = statements.block();
        if (head.is("function")
                && !body.parts().isEmpty()
                && body.count(node -> node.is(Kind.RETURN)) == 0
                && !body.last().is(Kind.ASSIGN)) {
            cursor.dialect.mark(head.at(), "A function that gives its last value without return", Language.R);
        }
        if (cursor.dialect.isPlainJavaScript()
                && cursor.peek(0).startsLine()
                && cursor.peek(0).isAnyOf(Set.of("(", "[", "-", "+"))) {
            // JavaScript goes on with this line after some functions, and not after others.
            throw FormulaSyntaxException.script(cursor.peek(0).at());
        }
        return body;
    }

    /** Reads all that comes before a function's body, and gives its parameters. */
    private Node head(Lexeme first) {
        if (isLambda(cursor, 0)) {
            cursor.takeForeign();
            return Node.of(Kind.LIST, "", first.at(), cursor.listUpTo(":", cursor::name));
        }
        if (cursor.skip("function") || cursor.skip("@") || cursor.skip("\\")) {
            return parameters();
        }
        Node parameters = first.isName() ? cursor.name().inside(Kind.LIST) : parameters();
        cursor.take();
        return parameters;
    }

    Node parameters() {
        int at = cursor.peek(0).at();
        cursor.expect("(");
        return Node.of(Kind.LIST, "", at, cursor.listUpTo(")", cursor::name));
    }
}
