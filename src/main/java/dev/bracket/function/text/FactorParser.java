package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Parses what binds tighter than {@code *}: products without a sign, signs, powers, calls and brackets. */
final class FactorParser {
    private static final Set<String> SIGNS = Set.of("-", "+", "!");
    private static final Set<String> POWERS = Set.of("**", ".^");
    private static final Set<String> OPERATOR_WORDS = Set.of("and", "or", "of");

    private final Cursor cursor;
    private final NameKinds names;
    private final ExpressionParser expressions;

    /** Whether a bar after a factor opens an absolute value, where JavaScript would take it for "or". */
    private final boolean barsMultiply;

    /** How many brackets are around the innermost open bar; -1 if none is open. */
    private int barDepth = -1;

    FactorParser(Cursor cursor, NameKinds names, ExpressionParser expressions, boolean barsMultiply) {
        this.cursor = cursor;
        this.names = names;
        this.expressions = expressions;
        this.barsMultiply = barsMultiply;
    }

    boolean isInBars() {
        return barDepth == cursor.peek(0).depth();
    }

    Node product() {
        Node first = signed();
        return impliedProduct(first, first, () -> true);
    }

    /** Adds to a product the factors that follow this operator. {@code 1 / 2x} has two readings, and is refused. */
    Node productAfter(Node left, String operator) {
        Node first = signed();
        if (!operator.equals("*") && atFactor(first)) {
            Node next = power();
            throw FormulaSyntaxException.twoReadings(
                    next.at(),
                    left.infix(operator, first.infix("*", next)),
                    left.infix(operator, first).inside(Kind.GROUP).infix("*", next));
        }
        return impliedProduct(left.infix(operator, first), first, () -> true);
    }

    private Node impliedProduct(Node soFar, Node lastFactor, BooleanSupplier wanted) {
        Node product = soFar;
        for (Node last = lastFactor; atFactor(last) && wanted.getAsBoolean(); product = product.infix("*", last)) {
            cursor.noteForeign();
            Node raised = unsigned(last);
            boolean clear = !raised.is(Kind.INFIX, "**") || endsClearly(raised.first(), raised.last());
            last = power();
            if (!clear) {
                throw FormulaSyntaxException.twoReadings(
                        last.at(),
                        raised.first().infix("**", raised.last().infix("*", last)),
                        raised.inside(Kind.GROUP).infix("*", last));
            }
        }
        return product;
    }

    private static Node unsigned(Node node) {
        return node.is(Kind.PREFIX) ? unsigned(node.first()) : node;
    }

    /** Whether the factor that comes next is plainly no part of an exponent: it is in x^2 y, and not in e^2x. */
    private boolean endsClearly(Node base, Node exponent) {
        boolean apart = cursor.peek(0).spaced()
                || !cursor.peek(0).isName()
                || names.takesBareArgument(cursor.peek(0).text());
        if (unsigned(exponent).is(Kind.GROUP) || unsigned(exponent).is(Kind.CALL) || base.is(Kind.CALL)) {
            return true;
        }
        return (base.is(Kind.NUMBER) || base.is(Kind.NAME, "e"))
                ? (apart && names.varies(exponent))
                : (apart || (exponent.is(Kind.NUMBER) && base.is(Kind.NAME)));
    }

    private boolean atFactor(Node after) {
        if (isInBars()) {
            cursor.splitBars();
        }
        Lexeme next = cursor.peek(0);
        boolean opensBar = next.is("|")
                && barsMultiply
                && !isInBars()
                && !cursor.peek(1).spaced()
                && ExpressionParser.PRECEDENCE.getOrDefault(after.bare().text(), ExpressionParser.SUM)
                        >= ExpressionParser.SUM;
        boolean named = next.isName() && (!next.isAnyOf(OPERATOR_WORDS) || names.isDeclared(next.text()));
        return !next.startsLine() && (named || opensBar || next.is("(") || next.is("√"));
    }

    /** Parses a signed factor. {@code -x^2} is -(x^2), where JavaScript refuses to decide. */
    private Node signed() {
        if (!cursor.peek(0).isAnyOf(SIGNS)) {
            return power();
        }
        Lexeme sign = cursor.take();
        Node operand = cursor.nested(this::signed);
        Node signed = Node.of(Kind.PREFIX, sign.text(), sign.at(), operand);
        if (operand.is(Kind.INFIX, "**")) {
            cursor.noteForeign();
            if (names.isSpreadsheet() && sign.is("-")) {
                throw FormulaSyntaxException.twoReadings(
                        sign.at(), signed.with(List.of(operand.first())).infix("**", operand.last()), signed);
            }
        }
        return signed;
    }

    private Node power() {
        Node base = postfix(atom());
        if (!cursor.peek(0).isAnyOf(POWERS)) {
            return base;
        }
        boolean leftward = cursor.take().is(".^") || names.isSpreadsheet();
        Node exponent = cursor.nested(this::signed);
        if (leftward && exponent.is(Kind.INFIX, "**")) {
            throw FormulaSyntaxException.twoReadings(
                    exponent.at(),
                    base.infix("**", exponent.first()).infix("**", exponent.last()),
                    base.infix("**", exponent.inside(Kind.GROUP)));
        }
        return base.infix("**", exponent);
    }

    private Node postfix(Node start) {
        Node node = start;
        while (true) {
            if (cursor.skip(".")) {
                node = Node.of(Kind.MEMBER, cursor.name().text(), node.at(), node);
            } else if (cursor.skip("[")) {
                Node index = cursor.peek(0).type() == Lexeme.Type.TEXT
                        ? Node.of(
                                Kind.TEXT, cursor.peek(0).text(), cursor.take().at())
                        : expressions.expression();
                cursor.expect("]");
                node = Node.of(Kind.INDEX, "", node.at(), node, index);
            } else if (node.is(Kind.CALL)
                    && cursor.peek(0).text().matches("\\$[a-z]+")
                    && !cursor.peek(0).spaced()) {
                node = Node.of(Kind.MEMBER, cursor.takeForeign().text().substring(1), node.at(), node)
                        .inside(Kind.GROUP);
            } else if (atPercent()) {
                cursor.takeForeign();
                node = node.infix("/", Node.of(Kind.NUMBER, "100", node.at())).inside(Kind.GROUP);
            } else if (cursor.at("(") && !names.isNumber(node) && cursor.skip("(")) {
                List<Node> parts = new ArrayList<>(List.of(node));
                parts.addAll(cursor.listUpTo(")", expressions::assignment));
                node = Node.of(Kind.CALL, "", node.at(), parts);
            } else {
                return afterFactor(node);
            }
        }
    }

    /** A bracket after a number multiplies. JavaScript would take it for a call, even on the next line. */
    private Node afterFactor(Node node) {
        if (cursor.at("(")) {
            cursor.noteForeign();
        }
        return node;
    }

    /** Whether {@code %} is a percentage. Where no operand follows, it cannot be a remainder. */
    private boolean atPercent() {
        Lexeme next = cursor.peek(1);
        return cursor.at("%")
                && (names.isSpreadsheet()
                        || (cursor.peek(-1).type() == Lexeme.Type.NUMBER
                                && (next.type() == Lexeme.Type.END
                                        || next.isAnyOf(Set.of(")", ",", ";", "*", "/", "**", "=")))));
    }

    private Node atom() {
        cursor.splitBars();
        Lexeme next = cursor.peek(0);
        if (next.type() == Lexeme.Type.NUMBER) {
            return Node.of(Kind.NUMBER, next.text(), cursor.take().at());
        }
        if (cursor.skip("(")) {
            Node inside = expressions.assignment();
            cursor.expect(")");
            return Node.of(Kind.GROUP, "", next.at(), inside);
        }
        if (cursor.skip("[")) {
            return Node.of(Kind.LIST, "", next.at(), cursor.listUpTo("]", expressions::expression));
        }
        if (next.is("|") || next.is("√")) {
            return cursor.nested(cursor.takeForeign().is("|") ? this::absolute : this::squareRoot);
        }
        if (!next.isName()) {
            throw cursor.unexpected("a number, a name or a bracket");
        }
        return names.takesBareArgument(next.text()) ? cursor.nested(this::functionWithoutBrackets) : cursor.name();
    }

    private Node absolute() {
        int outer = barDepth;
        barDepth = cursor.peek(-1).depth();
        Node inside = expressions.expression();
        barDepth = outer;
        cursor.expect("|");
        return Node.call("abs", inside.at(), inside);
    }

    private Node squareRoot() {
        Node operand = cursor.at("(") || cursor.at("|") ? atom() : power();
        Node root = Node.call("sqrt", operand.at(), operand);
        if (!operand.is(Kind.GROUP)
                && cursor.peek(0).isName()
                && !cursor.peek(0).spaced()) {
            Node next = power();
            throw FormulaSyntaxException.twoReadings(
                    next.at(), Node.call("sqrt", next.at(), operand.infix("*", next)), root.infix("*", next));
        }
        return root;
    }

    /** The name of a function, with any power and any argument that it has without brackets, as in sin² 2x. */
    private Node functionWithoutBrackets() {
        Node function = cursor.name();
        boolean raised = cursor.at("**") && atArgument(cursor.peek(1).is("-") ? 3 : 2, true);
        Node exponent = raised && cursor.skip("**") ? exponentOf(function) : null;
        if (!atArgument(0, raised)) {
            return function;
        }
        cursor.noteForeign();
        Node call = Node.call(function.text(), function.at(), cursor.at("(") ? atom() : argumentOf(function));
        return exponent == null ? call : call.infix("**", exponent);
    }

    private boolean atArgument(int ahead, boolean bracketed) {
        Lexeme next = cursor.peek(ahead);
        return !next.startsLine()
                && ((next.isName() && !next.isAnyOf(OPERATOR_WORDS))
                        || next.type() == Lexeme.Type.NUMBER
                        || next.is("√")
                        || (bracketed && next.is("("))
                        || (next.is("|") && barsMultiply && !isInBars()));
    }

    private Node exponentOf(Node function) {
        if (cursor.at("-")) {
            throw FormulaSyntaxException.wrong(
                    function.at(),
                    "This has two readings: the inverse of %s, and 1 / %1$s. Write the one that you mean, as in asin(x)."
                            .formatted(function.text()));
        }
        return atom();
    }

    /** An argument without brackets. It ends before the next function, and before an operator that has spaces around it. */
    private Node argumentOf(Node function) {
        Node first = power();
        Node argument = impliedProduct(
                first, first, () -> !names.takesBareArgument(cursor.peek(0).text()) && !cursor.at("("));
        boolean operator = cursor.at("*") || cursor.at("/");
        boolean unclear = operator
                ? !names.takesBareArgument(cursor.peek(1).text())
                        && !(cursor.peek(0).spaced() && names.varies(argument))
                : cursor.at("(") && atFactor(first);
        if (unclear) {
            String sign = operator ? cursor.take().text() : "*";
            Node next = signed();
            throw FormulaSyntaxException.twoReadings(
                    next.at(),
                    Node.call(function.text(), next.at(), argument.infix(sign, next)),
                    Node.call(function.text(), next.at(), argument).infix(sign, next));
        }
        return argument;
    }
}
