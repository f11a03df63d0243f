package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Parses what binds tighter than {@code *}: products without a sign, signs, powers, calls and brackets. */
final class FactorParser {
    private static final Set<String> SIGNS = Set.of("-", "+", "!");
    private static final Set<String> R_REMAINDERS = Set.of("%%", "%/%");
    private static final Set<String> OPERATOR_WORDS = Set.of("and", "or", "of");

    private final Cursor cursor;
    private final NameKinds names;
    private final ExpressionParser expressions;
    private final OperandParser operands;

    /** Whether a bar after a factor opens an absolute value, where JavaScript would take it for "or". */
    private final boolean barsMultiply;

    /** How many brackets are around the innermost open bar; -1 if none is open. */
    private int barDepth = -1;

    FactorParser(Cursor cursor, NameKinds names, ExpressionParser expressions, boolean barsMultiply) {
        this.cursor = cursor;
        this.names = names;
        this.expressions = expressions;
        this.barsMultiply = barsMultiply;
        this.operands = new OperandParser(cursor, names, expressions);
    }

    boolean isInBars() {
        return barDepth == cursor.peek(0).depth();
    }

    Node product() {
        Node first = remainders(signed());
        return impliedProduct(first, first, () -> true);
    }

    /** Adds to a product the factors that follow this operator. {@code 1 / 2x} has two readings, and is refused. */
    Node productAfter(Node left, Lexeme sign) {
        String operator = sign.text();
        if (sign.is("@")) {
            cursor.dialect.mark(sign.at(), "@ between two lists", Language.PYTHON);
            cursor.dialect.leaveJavaScript();
        }
        if (sign.typed().equals("÷")) {
            cursor.dialect.meaning(Construct.DIVISION_SIGN, sign.at());
        }
        if (sign.is("%")
                && !sign.spaced()
                && cursor.peek(-2).type() == Lexeme.Type.NUMBER
                && cursor.peek(0).spaced()
                && (cursor.peek(0).isName() || cursor.at("("))) {
            cursor.dialect.meaning(Construct.PERCENT_OF, sign.at());
        }
        if (sign.is("%")) {
            // In MATLAB what follows is a comment, which would not parse.
            cursor.dialect.meaning(Construct.PERCENT_SIGN, sign.at());
        }
        Node first = remainders(signed());
        if (!operator.equals("*") && atFactor(first)) {
            Node next = power();
            throw FormulaSyntaxException.twoReadings(
                    next.at(),
                    left.infix(operator, first.infix("*", next)),
                    left.infix(operator, first).inside(Kind.GROUP).infix("*", next));
        }
        return impliedProduct(left.infix(operator, first), first, () -> true);
    }

    /** R's {@code %%} and {@code %/%} bind tighter than {@code *}, and less tightly than a sign. */
    private Node remainders(Node first) {
        Node left = tightRange(first);
        while (cursor.peek(0).isAnyOf(R_REMAINDERS)) {
            left = left.infix(cursor.take().text(), tightRange(signed()));
        }
        return left;
    }

    /** R's colon binds tighter still. */
    private Node tightRange(Node from) {
        if (!expressions.atRange() || !cursor.dialect.agreed(Construct.COLON).equals("tight")) {
            return from;
        }
        Node range = from.infix(cursor.takeForeign().text(), signed());
        if (expressions.atRange()) {
            throw FormulaSyntaxException.wrong(
                    cursor.peek(0).at(), "R has no from:step:to. Write seq(from, to, by = step).");
        }
        return range;
    }

    private Node impliedProduct(Node soFar, Node lastFactor, BooleanSupplier wanted) {
        Node product = soFar;
        for (Node last = lastFactor; atFactor(last) && wanted.getAsBoolean(); product = product.infix("*", last)) {
            cursor.dialect.leaveJavaScript();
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
            cursor.split("||");
        }
        Lexeme next = cursor.peek(0);
        boolean opensBar = next.is("|")
                && barsMultiply
                && !isInBars()
                && !cursor.peek(1).spaced()
                && ExpressionParser.PRECEDENCE.getOrDefault(after.bare().text(), ExpressionParser.SUM)
                        >= ExpressionParser.SUM;
        boolean named = next.isName() && (!next.isAnyOf(OPERATOR_WORDS) || names.isDeclared(next.text()));
        return !next.startsLine() && (named || opensBar || next.is("(") || next.is("[") || next.is("√"));
    }

    /** Parses a signed factor. {@code -x^2} is -(x^2), where JavaScript refuses to decide. */
    private Node signed() {
        if ((cursor.at("--") || cursor.at("++")) && cursor.dialect.excludesJavaScript()) {
            cursor.dialect.meaning(Construct.DOUBLE_SIGN, cursor.peek(0).at());
            cursor.split(cursor.peek(0).text());
        }
        if (!cursor.peek(0).isAnyOf(SIGNS)) {
            return power();
        }
        Lexeme sign = cursor.take();
        Node operand = cursor.nested(this::signed);
        Node signed = Node.of(Kind.PREFIX, sign.text(), sign.at(), operand);
        if (operand.is(Kind.INFIX, "**")) {
            cursor.dialect.leaveJavaScript();
            cursor.dialect.meaning(
                    Construct.NEGATED_POWER,
                    sign.at(),
                    () -> FormulaSyntaxException.readings(
                            signed.with(List.of(operand.first())).infix("**", operand.last()), signed));
        }
        boolean loose = sign.is("!")
                && (expressions.atArithmetic() || cursor.peek(0).isAnyOf(R_REMAINDERS))
                && cursor.dialect.meaning(Construct.NOT_BEFORE_SIGN, sign.at()).equals("loose");
        return loose
                ? signed.withLast(
                        cursor.nested(() -> expressions.continued(remainders(operand), ExpressionParser.EQUALITY)))
                : signed;
    }

    private Node power() {
        boolean opens = cursor.peek(-1).isAnyOf(Set.of("(", ","));
        Node base = operands.operand(atom());
        if (!cursor.at("**")) {
            return base;
        }
        Lexeme sign = cursor.take();
        Node exponent = cursor.nested(this::signed);
        Node raised = unsigned(exponent);
        if (sign.foreign() && raised.is(Kind.INFIX, "**")) {
            Node inner = exponent.is(Kind.PREFIX) ? exponent.withLast(raised.first()) : raised.first();
            cursor.dialect.meaning(
                    Construct.POWER_OF_POWER,
                    exponent.at(),
                    () -> FormulaSyntaxException.readings(
                            base.infix("**", inner).infix("**", raised.last()),
                            base.infix("**", exponent.inside(Kind.GROUP))));
        }
        // Python would refuse a fraction on either side, and without the brackets there would be one.
        if (sign.typed().equals("^")
                && opens
                && cursor.peek(0).isAnyOf(Set.of(")", ","))
                && (base.text() + exponent.text()).matches("\\d+")
                && base.is(Kind.NUMBER)) {
            cursor.dialect.meaning(Construct.WHOLE_CARET, sign.at());
        }
        return base.infix("**", exponent);
    }

    private Node atom() {
        cursor.split("||");
        Lexeme next = cursor.peek(0);
        if (next.is("|") || next.is("√")) {
            return cursor.nested(cursor.takeForeign().is("|") ? this::absolute : this::squareRoot);
        }
        return next.isName() && names.takesBareArgument(next.text())
                ? cursor.nested(this::functionWithoutBrackets)
                : operands.atom();
    }

    private Node absolute() {
        int outer = barDepth;
        barDepth = cursor.peek(-1).depth();
        Node inside = expressions.expression();
        barDepth = outer;
        if (inside.isTruth()) {
            // Between two bars, a comparison is an operand of "or".
            throw FormulaSyntaxException.wrong(
                    inside.at(), "Bars around a comparison have two readings. Write abs(...), or || for or.");
        }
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
        cursor.dialect.leaveJavaScript();
        Node call = Node.call(
                function.text(), function.at(), cursor.at("(") || cursor.at("[") ? atom() : argumentOf(function));
        return exponent == null ? call : call.infix("**", exponent);
    }

    private boolean atArgument(int ahead, boolean bracketed) {
        Lexeme next = cursor.peek(ahead);
        return !next.startsLine()
                && ((next.isName() && !next.isAnyOf(OPERATOR_WORDS))
                        || next.type() == Lexeme.Type.NUMBER
                        || next.is("√")
                        || (next.is("[") && operands.holdsUnknown(ahead))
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
