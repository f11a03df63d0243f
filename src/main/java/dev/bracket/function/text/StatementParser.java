package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Parses steps, loops, and the heads of functions in each notation. */
final class StatementParser {
    private static final Set<String> DECLARERS = Set.of("const", "let", "var");

    private static final Set<String> TYPES =
            Set.of("double", "float", "int", "long", "real", "auto", "final", "local", "Dim", "static");

    private final String text;
    private final Cursor cursor;
    private final NameKinds names;
    private final ExpressionParser expressions;
    final FunctionParser functions;
    private final Set<String> steps = new HashSet<>();

    StatementParser(String text, Cursor cursor, NameKinds names, boolean barsMultiply) {
        this.text = text;
        this.cursor = cursor;
        this.names = names;
        this.expressions = new ExpressionParser(cursor, names, this, barsMultiply);
        this.functions = new FunctionParser(cursor, this);
    }

    Node program() {
        Node program = statements(() -> true);
        if (!cursor.atEnd()) {
            throw cursor.unexpected("an operator");
        }
        cursor.take();
        return program;
    }

    /** Whether this name has no value yet. */
    boolean isFirstStep(String name) {
        return !steps.contains(name);
    }

    private Node statements(BooleanSupplier inside) {
        int at = cursor.peek(0).at();
        List<Node> statements = new ArrayList<>();
        while (!cursor.atEnd() && !cursor.at("}") && inside.getAsBoolean()) {
            if (!cursor.skip(";")) {
                statement(statements);
            }
        }
        return Node.of(Kind.BLOCK, "", at, statements);
    }

    private void statement(List<Node> into) {
        Lexeme first = cursor.peek(0);
        refuseType();
        if (first.isAnyOf(DECLARERS) && !cursor.peek(1).startsLine()) {
            cursor.take();
            do {
                into.add(declaration(first.text()));
            } while (cursor.skip(","));
            endStatement();
        } else if (first.is("if") || first.is("for")) {
            into.add(cursor.nested(first.is("if") ? this::branches : this::loop));
        } else if (cursor.peek(1).isName()
                && (first.is("function") || (first.is("def") && cursor.peek(2).is("(")))) {
            cursor.take();
            if (first.is("function") && cursor.peek(cursor.pastNames(1)).is("{")) {
                cursor.dialect.mark(first.at(), "A function with a name after the keyword", Language.JAVASCRIPT);
            }
            into.add(declared(first.is("def") ? () -> indented(first) : this::block));
        } else {
            into.add(simple());
            endStatement();
        }
    }

    /** {@code double s = …} would be an equation with a product on its left. */
    private void refuseType() {
        int ahead = cursor.peek(0).isAnyOf(DECLARERS) ? 1 : 0;
        Lexeme word = cursor.peek(ahead);
        Lexeme name = cursor.peek(ahead + 1);
        if (word.isAnyOf(TYPES)
                && !names.isGiven(word.text())
                && (ahead > 0 || !names.isDeclared(word.text()))
                && name.isName()
                && !name.startsLine()
                && cursor.peek(ahead + 2).isAnyOf(Set.of("=", "(", ";"))) {
            throw FormulaSyntaxException.wrong(
                    word.at(),
                    "%s declares a type, which is not read. Write let %s = ... for a step."
                            .formatted(word.text(), name.text()));
        }
    }

    private Node simple() {
        if (cursor.at("return") && !cursor.peek(1).startsLine()) {
            return Node.of(Kind.RETURN, "", cursor.take().at(), expressions.assignment());
        }
        if (atHead()) {
            return definition();
        }
        Node statement = atArrowStep() ? arrowStep() : expressions.assignment();
        if (statement.is(Kind.ASSIGN)) {
            steps.add(statement.first().path());
        }
        return statement;
    }

    /**
     * Parses {@code f(t) = …}. At the end of a text, {@code sine(x) = 0.5} is more likely a misspelt equation than a
     * constant function.
     */
    private Node definition() {
        Lexeme name = cursor.peek(0);
        names.declareHead(name.text());
        Node definition = declared(() -> {
            cursor.takeForeign();
            return returning();
        });
        Node function = definition.last();
        if (cursor.atEnd()
                && function.first().parts().stream()
                        .allMatch(each -> function.last().mentions(each.text()) == 0)) {
            throw FormulaSyntaxException.wrong(
                    name.at(),
                    name.text()
                            + " is no known function, and this would define it as a constant. Check its spelling, or define it in an earlier step.");
        }
        return definition;
    }

    /** Whether a definition such as {@code f(t) =} comes next, with a name that has no meaning yet. */
    private boolean atHead() {
        String name = cursor.peek(0).text();
        int after = cursor.pastNames(1);
        return cursor.peek(0).isName()
                && after > 0
                && cursor.peek(after).is("=")
                && !name.equals("x")
                && !names.isOperand(name)
                && !names.isPredefinedFunction(name)
                && !names.isOwnFunction(name)
                && isFirstStep(name)
                && !(names.isYielding(name) && isConstantAfter(after));
    }

    /** Whether the first argument of a head is missing from the rest of the text, as in {@code NPV(r, flows) = 0}. */
    private boolean isConstantAfter(int equalSign) {
        Lexeme sign = cursor.peek(equalSign);
        return cursor.peek(cursor.find(later -> later.at() > sign.at()
                                && later.is(cursor.peek(2).text())))
                        .type()
                == Lexeme.Type.END;
    }

    /**
     * Whether R's {@code k <- 2} comes next. To JavaScript it is a comparison, which is of use only as the last
     * statement.
     */
    private boolean atArrowStep() {
        Lexeme name = cursor.peek(0);
        if (!name.isName()
                || !cursor.peek(1).is("<")
                || !cursor.peek(2).is("-")
                || cursor.peek(2).spaced()) {
            return false;
        }
        int end = cursor.find(later -> later.depth() < name.depth()
                || (later.depth() == name.depth() && (later.is(";") || later.startsLine())));
        end += cursor.peek(end).is(";") ? 1 : 0;
        Lexeme next = cursor.peek(end);
        boolean followed =
                next.type() != Lexeme.Type.END && !next.isAnyOf(Set.of("}", "function", "?", ":", "&&", "||", "else"));
        return followed || functions.atFunction(3) || (cursor.peek(3).spaced() && isNew(name));
    }

    /** Whether this is the one place where the text has that name. */
    private boolean isNew(Lexeme name) {
        return name.depth() == 0
                && !name.is("x")
                && isFirstStep(name.text())
                && cursor.peek(cursor.find(later -> later.is(name.text()))).type() == Lexeme.Type.END;
    }

    private Node arrowStep() {
        Node name = cursor.name();
        cursor.dialect.mark(cursor.takeForeign().at(), "<-", Language.R);
        cursor.take();
        return expressions.valueOf(name, "=");
    }

    private Node declaration(String keyword) {
        int at = cursor.peek(0).at();
        Node target =
                cursor.skip("{") ? Node.of(Kind.PATTERN, "", at, cursor.listUpTo("}", cursor::name)) : cursor.name();
        cursor.expect("=");
        Node declaration = Node.of(Kind.DECLARE, keyword, at, target, expressions.expression());
        steps.add(target.text());
        return declaration;
    }

    private void endStatement() {
        if (cursor.at("else") && !cursor.peek(0).startsLine()) {
            cursor.dialect.mark(cursor.peek(0).at(), "An else without a semicolon before it", Language.R);
            cursor.dialect.leaveJavaScript();
        } else if (!cursor.skip(";")
                && !cursor.at("}")
                && !cursor.atEnd()
                && !cursor.peek(0).startsLine()) {
            throw cursor.unexpected("an operator");
        }
    }

    private Node branches() {
        int at = cursor.take().at();
        Node condition = expressions.condition();
        Node then = body();
        return Node.of(Kind.IF, "", at, condition, then, cursor.skip("else") ? body() : Node.of(Kind.BLOCK, "", at));
    }

    private Node loop() {
        int at = cursor.take().at();
        if (!cursor.skip("(")
                || !cursor.peek(0).isAnyOf(DECLARERS)
                || !cursor.peek(1).isName()) {
            throw FormulaSyntaxException.script(at);
        }
        String keyword = cursor.take().text();
        Node name = cursor.name();
        String i = name.text();
        boolean elements = cursor.skip("of");
        if (!elements && !cursor.skip("=", "0", ";", i, "<")) {
            throw FormulaSyntaxException.script(at);
        }
        Node end = elements ? expressions.expression() : expressions.infix(ExpressionParser.SUM);
        if (!elements && !cursor.skip(";", i, "++") && !cursor.skip(";", "++", i) && !cursor.skip(";", i, "+=", "1")) {
            throw FormulaSyntaxException.script(at);
        }
        cursor.expect(")");
        return Node.of(elements ? Kind.FOR_OF : Kind.FOR_BELOW, keyword, at, name, end, body());
    }

    /** A block, or one statement that declares nothing. */
    private Node body() {
        if (cursor.at("{") || cursor.peek(0).isAnyOf(DECLARERS) || cursor.at("function")) {
            return block();
        }
        List<Node> one = new ArrayList<>();
        statement(one);
        return one.get(0).inside(Kind.BLOCK);
    }

    Node block() {
        cursor.expect("{");
        Node block = cursor.nested(() -> statements(() -> true));
        cursor.expect("}");
        return block;
    }

    /** Python's body: the rest of the line, and the lines that are indented further than its head. */
    private Node indented(Lexeme head) {
        cursor.dialect.leaveJavaScript();
        cursor.expect(":");
        return cursor.nested(
                () -> statements(() -> !cursor.peek(0).startsLine() || column(cursor.peek(0)) > column(head)));
    }

    private int column(Lexeme lexeme) {
        return lexeme.at() - text.lastIndexOf('\n', lexeme.at());
    }

    private Node declared(Supplier<Node> body) {
        Node name = cursor.name();
        return Node.of(
                Kind.DECLARE,
                "function",
                name.at(),
                name,
                Node.of(Kind.FUNCTION, "", name.at(), functions.parameters(), body.get()));
    }

    /** A body that is one expression. */
    Node returning() {
        return expressions.assignment().inside(Kind.RETURN).inside(Kind.BLOCK);
    }
}
