package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Parses the notations for lists: square brackets, ranges such as {@code 1:n}, and Python's {@code for}. */
record ListParser(Cursor cursor, NameKinds names, ExpressionParser expressions) {
    /** The operators of {@code from:to}, and of {@code from:step:to}, whose right side is a list of those two. */
    static final String RANGE = ":";

    static final String STEPPED_RANGE = "::";

    Node list() {
        Lexeme opener = cursor.peek(0);
        if (atSpacedNumbers(opener)) {
            return spacedNumbers();
        }
        requireCommas(opener);
        cursor.take();
        List<Node> items = cursor.listUpTo("]", () -> orLoop(expressions.expression()));
        boolean loop = items.size() == 1 && items.get(0).is(Kind.CALL, ListCalls.EACH);
        return loop ? items.get(0) : Node.of(Kind.LIST, "", opener.at(), items);
    }

    /** Whether MATLAB's {@code [1 -2 4]} comes next. Elsewhere {@code [1 -2]} is a difference. */
    private boolean atSpacedNumbers(Lexeme opener) {
        int numbers = 0;
        boolean adjacent = false;
        for (int ahead = 1; cursor.isInside(opener, ahead); ahead++) {
            Lexeme here = cursor.peek(ahead);
            boolean sign = atSignOfNumber(ahead);
            if (!(sign || here.type() == Lexeme.Type.NUMBER) || (ahead > 1 && here.startsLine())) {
                return false;
            }
            numbers += sign ? 0 : 1;
            adjacent |= !sign && cursor.peek(ahead - 1).type() == Lexeme.Type.NUMBER && here.spaced();
        }
        return numbers > 1
                && (adjacent || cursor.dialect.agreed(Construct.SPACED_LIST).equals(Construct.REFUSE));
    }

    private boolean atSignOfNumber(int ahead) {
        Lexeme next = cursor.peek(ahead + 1);
        return cursor.peek(ahead).is("-")
                && (ahead == 1 || cursor.peek(ahead).spaced())
                && !next.spaced()
                && next.type() == Lexeme.Type.NUMBER;
    }

    private Node spacedNumbers() {
        int at = cursor.takeForeign().at();
        List<Node> items = new ArrayList<>();
        while (!cursor.atEnd() && !cursor.at("]")) {
            boolean negative = cursor.skip("-");
            Node number =
                    Node.of(Kind.NUMBER, cursor.peek(0).text(), cursor.take().at());
            items.add(negative ? Node.of(Kind.PREFIX, "-", number.at(), number) : number);
        }
        cursor.expect("]");
        return Node.of(Kind.LIST, "", at, items);
    }

    /** In MATLAB {@code [a -b]} and {@code [a b]} have two elements each. */
    private void requireCommas(Lexeme opener) {
        for (int ahead = 2; cursor.isInside(opener, ahead); ahead++) {
            Lexeme here = cursor.peek(ahead);
            boolean begins = here.isName()
                    || here.type() == Lexeme.Type.NUMBER
                    || here.is("(")
                    || ((here.is("-") || here.is("+"))
                            && !cursor.peek(ahead + 1).spaced());
            if (begins
                    && here.spaced()
                    && here.depth() == opener.depth() + 1
                    && cursor.peek(ahead - 1).endsOperand()) {
                cursor.dialect.meaning(Construct.SPACED_LIST, here.at());
            }
        }
    }

    /** Lists have no direction here. That is safe for MATLAB's {@code '} only if all lists of the text get one. */
    void skipTranspose() {
        boolean afterName = cursor.peek(-1).isName();
        Lexeme quote = cursor.takeForeign();
        cursor.dialect.mark(quote.at(), "'", Language.MATLAB, Language.JULIA);
        if (afterName || !names.hasOnlyColumns()) {
            throw FormulaSyntaxException.wrong(
                    quote.at(),
                    "A column beside a row would make a matrix, which is not read. Leave out each ', and write dot(a, b) for a * b'.");
        }
    }

    /** A range whose colon binds less tightly than a sum, as in MATLAB. */
    Node looseRange(Node from, Lexeme colon, Node rest) {
        cursor.dialect.leaveJavaScript();
        boolean stepped = rest.is(Kind.INFIX, RANGE);
        Node range = Node.of(
                Kind.INFIX,
                stepped ? STEPPED_RANGE : RANGE,
                colon.at(),
                from,
                stepped ? Node.of(Kind.LIST, "", rest.at(), rest.parts()) : rest);
        if (Stream.concat(Stream.of(from), stepped ? rest.parts().stream() : Stream.of(rest))
                .anyMatch(end -> end.is(Kind.INFIX) && !end.text().equals("**"))) {
            cursor.dialect.meaning(Construct.COLON, colon.at());
        }
        return range;
    }

    /** An item, or the list that {@code item for a, b in zip(u, v)} makes of it. That is a function called for each element. */
    Node orLoop(Node item) {
        if (!cursor.at("for")) {
            return item;
        }
        Lexeme keyword = cursor.takeForeign();
        cursor.dialect.mark(keyword.at(), "A for after an expression", Language.PYTHON);
        boolean bracketed = cursor.skip("(");
        List<Node> targets = cursor.listUpTo(bracketed ? ")" : "in", cursor::name);
        if (bracketed) {
            cursor.expect("in");
        }
        List<Node> lists = sources(cursor.nested(() -> expressions.infix(1)));
        if (lists.size() != targets.size() || cursor.at("if") || cursor.at("for")) {
            throw FormulaSyntaxException.wrong(
                    keyword.at(),
                    "One for is read, with one name for each list, as in a * b for a, b in zip(u, v). In place of an if after it, write (a if c else 0) before it.");
        }
        Node function = Node.of(
                Kind.FUNCTION,
                "",
                item.at(),
                Node.of(Kind.LIST, "", keyword.at(), targets),
                item.inside(Kind.RETURN).inside(Kind.BLOCK));
        return Node.of(
                Kind.CALL,
                ListCalls.EACH,
                item.start(),
                Stream.concat(Stream.of(function), lists.stream()).toList());
    }

    /** The call of enumerate stands for its counts. */
    private static List<Node> sources(Node source) {
        String function = source.is(Kind.CALL) && !source.rest().isEmpty()
                ? source.first().path()
                : "";
        return function.equals("zip")
                ? source.rest()
                : function.equals("enumerate") ? List.of(source, source.rest().get(0)) : List.of(source);
    }
}
