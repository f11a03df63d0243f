package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.Set;

/** Parses a number, a name or a bracket, and what is attached to it: members, indices, arguments and a percent sign. */
record OperandParser(Cursor cursor, NameKinds names, ExpressionParser expressions) {
    private static final Set<String> AFTER_PERCENTAGE = Set.of(")", "]", ",", ";", "*", "/", "**", "=");

    Node atom() {
        Lexeme next = cursor.peek(0);
        if (next.type() == Lexeme.Type.NUMBER) {
            return number();
        }
        boolean braces =
                next.is("{") && (cursor.peek(-1).typed().equals("^") || cursor.dialect.mayBeMarkedAs(Language.R));
        if (braces || next.is("(")) {
            cursor.take();
            Node inside = lists().orLoop(expressions.assignment());
            cursor.expect(braces ? "}" : ")");
            return Node.of(Kind.GROUP, "", next.at(), inside);
        }
        if (next.is("[")) {
            return lists().list();
        }
        if (next.type() == Lexeme.Type.TEXT
                && !names.isSpreadsheet()
                && (isEquality(cursor.peek(-1)) || isEquality(cursor.peek(1)))) {
            return Node.of(Kind.TEXT, next.text(), cursor.take().at());
        }
        if (!next.isName()) {
            throw cursor.unexpected("a number, a name or a bracket");
        }
        return cursor.name();
    }

    private Node number() {
        Lexeme number = cursor.take();
        if (cursor.at("L")
                && !cursor.peek(0).spaced()
                && cursor.dialect.meaning(Construct.WHOLE_SUFFIX, number.at()).equals("whole")) {
            cursor.takeForeign();
        }
        return Node.of(Kind.NUMBER, number.text(), number.at());
    }

    private ListParser lists() {
        return new ListParser(cursor, names, expressions);
    }

    private static boolean isEquality(Lexeme sign) {
        return ExpressionParser.PRECEDENCE.getOrDefault(sign.text(), 0) == ExpressionParser.EQUALITY;
    }

    /** An atom with all that is attached to it. */
    Node operand(Node atom) {
        Node node = atom;
        while (true) {
            if (cursor.skip(".")) {
                node = Node.of(Kind.MEMBER, cursor.name().text(), node.at(), node);
            } else if (cursor.at("[") && !node.is(Kind.NUMBER) && !(names.isScalar(node) && holdsUnknown(0))) {
                node = index(node);
            } else if (node.is(Kind.CALL) && atDollarMember()) {
                cursor.dialect.mark(cursor.peek(0).at(), "$", Language.R);
                node = Node.of(Kind.MEMBER, cursor.takeForeign().text().substring(1), node.at(), node)
                        .inside(Kind.GROUP);
            } else if (atPercent()) {
                cursor.takeForeign();
                node = node.infix("/", Node.of(Kind.NUMBER, "100", node.at())).inside(Kind.GROUP);
            } else if (cursor.at("'") && !cursor.peek(0).spaced()) {
                lists().skipTranspose();
            } else if (atArguments(node) && cursor.skip("(")) {
                node = Node.call(node, cursor.listUpTo(")", this::argument));
            } else {
                return beforeBracket(node);
            }
        }
    }

    /** Whether the square bracket so far ahead has the unknown in it, as a number. */
    boolean holdsUnknown(int ahead) {
        for (int inside = ahead + 1; cursor.isInside(cursor.peek(ahead), inside); inside++) {
            if (names.isUnknown(cursor.peek(inside).text())
                    && !cursor.peek(inside + 1).is(".")) {
                return true;
            }
        }
        return false;
    }

    private boolean atArguments(Node callee) {
        if (!cursor.at("(") || !names.isNumber(callee)) {
            return cursor.at("(");
        }
        boolean listed = names.isListKey(cursor.peek(1).text())
                && cursor.peek(2).is(")")
                && !names.isGiven(callee.path())
                && !callee.is(Kind.NAME, "c");
        return (names.isYielding(callee.path()) || callee.is(Kind.NAME, "c")) && (listed || holdsComma());
    }

    private boolean holdsComma() {
        for (int inside = 1; cursor.isInside(cursor.peek(0), inside); inside++) {
            if (cursor.peek(inside).is(",")
                    && cursor.peek(inside).depth() == cursor.peek(0).depth() + 1) {
                return true;
            }
        }
        return false;
    }

    private boolean atDollarMember() {
        return cursor.peek(0).text().startsWith("$")
                && cursor.peek(0).text().length() > 1
                && !cursor.peek(0).spaced();
    }

    private Node index(Node list) {
        cursor.take();
        Node index = cursor.peek(0).type() == Lexeme.Type.TEXT
                ? Node.of(Kind.TEXT, cursor.peek(0).text(), cursor.take().at())
                : expressions.expression();
        cursor.expect("]");
        return Node.of(Kind.INDEX, "", list.at(), list, index);
    }

    private Node argument() {
        if (cursor.at("args") && cursor.peek(1).is("=") && cursor.peek(2).is("(")) {
            throw FormulaSyntaxException.wrong(cursor.peek(0).at(), "args is not read. " + Arguments.FURTHER);
        }
        return lists().orLoop(expressions.assignment());
    }

    /** A bracket after a number multiplies. JavaScript would take it for a call or an index, even on the next line. */
    private Node beforeBracket(Node node) {
        if (cursor.at("(") || cursor.at("[")) {
            cursor.dialect.leaveJavaScript();
        }
        return node;
    }

    /** Whether {@code %} is a percentage. Where no operand follows, it cannot be a remainder. */
    private boolean atPercent() {
        Lexeme next = cursor.peek(1);
        return cursor.at("%")
                && (names.isSpreadsheet()
                        || (cursor.peek(-1).type() == Lexeme.Type.NUMBER
                                && (next.type() == Lexeme.Type.END || next.isAnyOf(AFTER_PERCENTAGE))));
    }
}
