package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.Map;
import java.util.Set;

/** Parses binary operators by precedence climbing. An operator that JavaScript has keeps JavaScript's precedence. */
final class ExpressionParser {
    static final int NOT = 3;
    static final int EQUALITY = 5;
    static final int COMPARISON = 6;
    static final int SUM = 7;
    static final int PRODUCT = 8;

    static final Map<String, Integer> PRECEDENCE = Map.ofEntries(
            Map.entry("||", 1),
            Map.entry("&&", 2),
            Map.entry("|", NOT),
            Map.entry("&", 4),
            Map.entry("==", EQUALITY),
            Map.entry("===", EQUALITY),
            Map.entry("!=", EQUALITY),
            Map.entry("!==", EQUALITY),
            Map.entry("<", COMPARISON),
            Map.entry("<=", COMPARISON),
            Map.entry(">", COMPARISON),
            Map.entry(">=", COMPARISON),
            Map.entry("+", SUM),
            Map.entry("-", SUM),
            Map.entry("*", PRODUCT),
            Map.entry("/", PRODUCT),
            Map.entry("//", PRODUCT),
            Map.entry("@", PRODUCT),
            Map.entry(ListParser.RANGE, SUM),
            Map.entry("%", PRODUCT));

    private static final Map<String, String> WORDS = Map.of("or", "||", "and", "&&");

    private final Cursor cursor;
    private final NameKinds names;
    private final StatementParser statements;
    private final FactorParser factors;

    /** The name that is being assigned. A new line that begins with a minus and reads this name is a new statement. */
    private String step = "";

    /** How many brackets are around the innermost ? that still lacks its colon; -1 if there is none. */
    private int choiceDepth = -1;

    ExpressionParser(Cursor cursor, NameKinds names, StatementParser statements, boolean barsMultiply) {
        this.cursor = cursor;
        this.names = names;
        this.statements = statements;
        this.factors = new FactorParser(cursor, names, this, barsMultiply);
    }

    static boolean compares(String operator) {
        int precedence = PRECEDENCE.getOrDefault(operator, 0);
        return precedence == EQUALITY || precedence == COMPARISON;
    }

    static boolean isLogical(String operator) {
        return PRECEDENCE.getOrDefault(operator, EQUALITY) < EQUALITY;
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
            if (statements.functions.atFunction(0)) {
                return statements.functions.function();
            }
            if (cursor.at("if")) {
                cursor.dialect.mark(cursor.takeForeign().at(), "An if that gives a value", Language.R);
                return choice(condition(), expression(), "else");
            }
            Node left = infix(1);
            if (cursor.at("if") && !cursor.peek(0).startsLine()) {
                cursor.dialect.mark(cursor.takeForeign().at(), "a if c else b", Language.PYTHON);
                return choice(infix(1), left, "else");
            }
            return cursor.skip("?") ? choice(left, beforeColon(), ":") : left;
        });
    }

    /** The first branch of {@code c ? a : b}, whose colon is no range. */
    private Node beforeColon() {
        int outer = choiceDepth;
        choiceDepth = cursor.peek(-1).depth();
        Node branch = expression();
        choiceDepth = outer;
        return branch;
    }

    /** Whether a colon comes next that makes a range. Python's make none. */
    boolean atRange() {
        return cursor.at(":")
                && cursor.peek(0).depth() != choiceDepth
                && !cursor.dialect.mayBeMarkedAs(Language.PYTHON);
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
        return continued(left, weakest);
    }

    /** Whether a comparison, or something that binds tighter, comes next. */
    boolean atArithmetic() {
        return PRECEDENCE.getOrDefault(operator(), 0) >= EQUALITY;
    }

    /** Goes on from a first operand, for as long as the operators bind at least so tightly. */
    Node continued(Node first, int weakest) {
        Node left = first;
        Node compared = null;
        for (String operator = operator(); precedence(operator) >= weakest; operator = operator()) {
            int precedence = precedence(operator);
            Lexeme sign = cursor.at(operator) ? cursor.take() : cursor.takeForeign();
            if (precedence == PRODUCT) {
                left = factors.productAfter(left, sign);
                continue;
            }
            if (sign.is(ListParser.RANGE)) {
                left = new ListParser(cursor, names, this).looseRange(left, sign, cursor.nested(() -> infix(SUM)));
                continue;
            }
            Node right = infix(precedence + 1);
            if (precedence == COMPARISON && compared != null) {
                cursor.dialect.meaning(Construct.CHAIN, sign.at());
                cursor.dialect.leaveJavaScript();
                left = left.infix("&&", compared.infix(operator, right));
            } else {
                left = checkingPrecedence(Node.of(Kind.INFIX, operator, sign.at(), left, right));
            }
            compared = precedence == COMPARISON ? right : null;
        }
        return left;
    }

    /** In Python == chains as < does, and in R a single bar binds as a double one does. */
    private int precedence(String operator) {
        int precedence = PRECEDENCE.getOrDefault(operator, 0);
        if (precedence == EQUALITY
                && cursor.dialect.agreed(Construct.EQUALITY_IN_CHAIN).equals("chain")) {
            return COMPARISON;
        }
        boolean single = operator.equals("|") || operator.equals("&");
        return single && cursor.dialect.agreed(Construct.BAR_BESIDE_DOUBLE).equals("alike")
                ? precedence(operator + operator)
                : precedence;
    }

    /** Asks the table about operators whose order differs between languages, where no brackets settle it. */
    private Node checkingPrecedence(Node node) {
        if (PRECEDENCE.getOrDefault(node.text(), 0) == EQUALITY
                && node.parts().stream().anyMatch(Node::isComparison)) {
            cursor.dialect.meaning(Construct.EQUALITY_IN_CHAIN, node.at());
        }
        if (node.text().equals("&&") && node.parts().stream().anyMatch(part -> part.is(Kind.INFIX, "|"))) {
            cursor.dialect.meaning(Construct.BAR_BESIDE_DOUBLE, node.at());
        }
        return node;
    }

    private boolean atNot() {
        Lexeme next = cursor.peek(1);
        return cursor.at("not")
                && !names.isDeclared("not")
                && !next.startsLine()
                && (next.isName()
                        || next.is("(")
                        || next.type() == Lexeme.Type.NUMBER
                        || (next.isAnyOf(Set.of("-", "+")) && cursor.dialect.excludesJavaScript()));
    }

    private boolean endsExpression(Lexeme next) {
        return (next.is("|") && (factors.isInBars() || next.startsLine()))
                || (next.is("@") && next.startsLine())
                || (next.is(":") && !atRange());
    }

    /** The binary operator that comes next; empty if the expression ends here. */
    private String operator() {
        Lexeme next = cursor.peek(0);
        if (endsExpression(next)) {
            return "";
        }
        if ((next.is("--") || next.is("++")) && atTwoSigns()) {
            cursor.split(next.text());
            return cursor.peek(0).text();
        }
        if (next.startsLine() && next.is("-") && lineReadsStep()) {
            cursor.dialect.leaveJavaScript();
            return "";
        }
        return next.isName() && !names.isDeclared(next.text()) ? WORDS.getOrDefault(next.text(), "") : next.text();
    }

    /**
     * Whether {@code --} or {@code ++} is an operator and a sign. Between two operands on one line it cannot be a step by one.
     */
    private boolean atTwoSigns() {
        Lexeme after = cursor.peek(1);
        return !cursor.peek(0).startsLine()
                && !after.startsLine()
                && (after.isName()
                        || after.type() == Lexeme.Type.NUMBER
                        || after.is("(")
                        || cursor.dialect.excludesJavaScript());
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
