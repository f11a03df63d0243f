package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.text.Node.Kind;
import java.util.Map;
import java.util.Set;

/** Parses binary operators by precedence climbing. An operator that JavaScript has keeps JavaScript's precedence. */
final class ExpressionParser {
    static final int NOT = 3;
    static final int COMPARISON = 6;
    static final int SUM = 7;
    static final int PRODUCT = 8;

    static final Map<String, Integer> PRECEDENCE = Map.ofEntries(
            Map.entry("||", 1),
            Map.entry("&&", 2),
            Map.entry("|", NOT),
            Map.entry("&", 4),
            Map.entry("==", 5),
            Map.entry("===", 5),
            Map.entry("!=", 5),
            Map.entry("!==", 5),
            Map.entry("<", COMPARISON),
            Map.entry("<=", COMPARISON),
            Map.entry(">", COMPARISON),
            Map.entry(">=", COMPARISON),
            Map.entry("+", SUM),
            Map.entry("-", SUM),
            Map.entry("*", PRODUCT),
            Map.entry("/", PRODUCT),
            Map.entry("%", PRODUCT));

    private static final Map<String, String> WORDS = Map.of("or", "||", "and", "&&");

    private final Cursor cursor;
    private final NameKinds names;
    private final StatementParser statements;
    private final FactorParser factors;

    /** The name that is being assigned. A new line that begins with a minus and reads this name is a new statement. */
    private String step = "";

    ExpressionParser(Cursor cursor, NameKinds names, StatementParser statements, boolean barsMultiply) {
        this.cursor = cursor;
        this.names = names;
        this.statements = statements;
        this.factors = new FactorParser(cursor, names, this, barsMultiply);
    }

    /** An expression, or two with {@code =} or an update between them. */
    Node assignment() {
        Node left = expression();
        return cursor.peek(0).isAnyOf(Set.of("=", "+=", "-=", "*="))
                ? valueOf(left, cursor.take().text())
                : left;
    }

    Node valueOf(Node target, String operator) {
        String outer = step;
        step = operator.equals("=") && !target.path().equals("x") ? target.path() : "";
        Node value = cursor.nested(this::assignment);
        step = outer;
        return Node.of(Kind.ASSIGN, operator, target.at(), target, value);
    }

    Node expression() {
        return cursor.nested(() -> {
            if (statements.atFunction(0)) {
                return statements.function();
            }
            if (cursor.at("if")) {
                cursor.takeForeign();
                return choice(condition(), expression(), "else");
            }
            Node left = infix(1);
            if (cursor.at("if") && !cursor.peek(0).startsLine()) {
                cursor.takeForeign();
                return choice(infix(1), left, "else");
            }
            return cursor.skip("?") ? choice(left, expression(), ":") : left;
        });
    }

    Node condition() {
        cursor.expect("(");
        Node condition = expression();
        cursor.expect(")");
        return condition;
    }

    private Node choice(Node condition, Node then, String before) {
        cursor.expect(before);
        return Node.of(Kind.CHOICE, "", condition.at(), condition, then, expression());
    }

    Node infix(int weakest) {
        Node left = atNot()
                ? Node.of(Kind.PREFIX, "!", cursor.takeForeign().at(), cursor.nested(() -> infix(NOT)))
                : factors.product();
        Node compared = null;
        for (String operator = operator(); PRECEDENCE.getOrDefault(operator, 0) >= weakest; operator = operator()) {
            int precedence = requireNonNull(PRECEDENCE.get(operator));
            boolean doubled = cursor.at("--");
            boolean chained = precedence == COMPARISON && compared != null;
            Lexeme sign = cursor.take();
            if (!sign.is(operator) || chained) {
                cursor.noteForeign();
            }
            Node right = precedence == PRODUCT ? factors.productAfter(left, operator) : infix(precedence + 1);
            if (chained) {
                left = left.infix("&&", requireNonNull(compared).infix(operator, right));
            } else {
                left = precedence == PRODUCT
                        ? right
                        : Node.of(
                                Kind.INFIX,
                                operator,
                                sign.at(),
                                left,
                                doubled ? Node.of(Kind.PREFIX, "-", right.at(), right) : right);
            }
            compared = precedence == COMPARISON ? right : null;
        }
        return left;
    }

    private boolean atNot() {
        Lexeme next = cursor.peek(1);
        return cursor.at("not")
                && !names.isDeclared("not")
                && !next.startsLine()
                && (next.isName() || next.is("(") || next.type() == Lexeme.Type.NUMBER);
    }

    /** The binary operator that comes next; empty if the expression ends here. */
    private String operator() {
        Lexeme next = cursor.peek(0);
        if (next.is("|") && (factors.isInBars() || next.startsLine())) {
            return "";
        }
        if (next.is("--")) {
            return atDoubleMinus() ? "-" : "";
        }
        if (next.startsLine() && next.is("-") && lineReadsStep()) {
            cursor.noteForeign();
            return "";
        }
        return next.isName() && !names.isDeclared(next.text()) ? WORDS.getOrDefault(next.text(), "") : next.text();
    }

    /**
     * Whether {@code --} is a subtraction of a negative number. Between two operands on one line it cannot be a
     * decrement.
     */
    private boolean atDoubleMinus() {
        Lexeme after = cursor.peek(1);
        return !cursor.peek(0).startsLine()
                && !after.startsLine()
                && (after.isName() || after.type() == Lexeme.Type.NUMBER || after.is("("));
    }

    private boolean lineReadsStep() {
        Lexeme found = cursor.peek(cursor.find(later -> later.startsLine() || later.is(step)));
        return found.is(step)
                && found.isName()
                && !found.startsLine()
                && !Spellings.isPredefined(step)
                && statements.isFirstStep(step);
    }
}
