package dev.bracket.function.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Guesses from the lexemes alone which names are numbers and which are functions. The parser needs that before scopes are
 * known, since {@code a(x + 1)} is a product if a is a number, and otherwise a call.
 */
final class NameKinds {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "**", ".^");
    private static final Set<String> DECLARERS = Set.of("const", "let", "var", "function", "def");

    private final Set<String> given;
    private final boolean spreadsheet;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> operands = new HashSet<>();
    private final Set<String> functions = new HashSet<>();

    /** {@code given} are the keys of params, and the variable. */
    NameKinds(List<Lexeme> lexemes, Set<String> given, boolean spreadsheet) {
        this.given = given;
        this.spreadsheet = spreadsheet;
        Cursor cursor = new Cursor(lexemes);
        for (; !cursor.atEnd(); cursor.take()) {
            if (cursor.peek(0).isName() && !cursor.peek(-1).is(".")) {
                learn(cursor);
            }
        }
    }

    private void learn(Cursor cursor) {
        String name = cursor.peek(0).text();
        Lexeme before = cursor.peek(-1);
        Lexeme after = cursor.peek(1);
        int value = after.is("=") ? 2 : after.is("<") && cursor.peek(2).is("-") ? 3 : 0;
        if (value > 0 || before.isAnyOf(DECLARERS)) {
            declared.add(name);
        }
        if (before.is("function") || before.is("def")) {
            functions.add(name);
        }
        boolean computed = value > 0
                && (cursor.peek(value).type() == Lexeme.Type.NUMBER
                        || cursor.peek(value).is("-"));
        if (computed || isBetweenOperators(before, after) || isWholeRightSide(cursor)) {
            operands.add(name);
        }
    }

    /**
     * Whether the name is all of an equation's right side, as in {@code x^2 = gamma}. In {@code f = gamma} it names a
     * function.
     */
    private static boolean isWholeRightSide(Cursor cursor) {
        Lexeme left = cursor.peek(-2);
        Lexeme beforeThat = cursor.peek(-3);
        boolean assigns = left.isName()
                && !left.is("x")
                && (left.startsLine() || !(beforeThat.endsOperand() || beforeThat.isAnyOf(ARITHMETIC)));
        return cursor.peek(-1).is("=") && cursor.peek(1).type() == Lexeme.Type.END && !assigns;
    }

    private static boolean isBetweenOperators(Lexeme before, Lexeme after) {
        return after.isAnyOf(ARITHMETIC)
                || (!after.is("(")
                        && !after.is(".")
                        && (before.isAnyOf(ARITHMETIC) || before.type() == Lexeme.Type.NUMBER));
    }

    boolean isSpreadsheet() {
        return spreadsheet;
    }

    boolean isDeclared(String name) {
        return declared.contains(name) || functions.contains(name);
    }

    boolean isOperand(String name) {
        return operands.contains(name);
    }

    void declareFunction(String name) {
        functions.add(name);
    }

    boolean isOwnFunction(String name) {
        return functions.contains(name);
    }

    boolean isPredefinedFunction(String path) {
        return Spellings.isFunction(path, spreadsheet);
    }

    /** Whether it takes an argument without brackets, as in {@code sin x}. */
    boolean takesBareArgument(String name) {
        return isPredefinedFunction(name) && !given.contains(name) && !isDeclared(name);
    }

    /** Whether an expression may depend on the unknown. */
    boolean varies(Node node) {
        return node.count(part -> part.is(Node.Kind.NAME)
                        && (part.text().equals("x")
                                || !(given.contains(part.text())
                                        || isDeclared(part.text())
                                        || Spellings.constant(part.text()).isPresent()
                                        || isPredefinedFunction(part.text()))))
                > 0;
    }

    /** Whether it is surely a number, and no function. */
    boolean isNumber(Node node) {
        String path = node.path();
        return switch (node.kind()) {
            case NUMBER, PREFIX -> true;
            case INFIX -> !node.text().equals("&&") && !node.text().equals("||");
            case GROUP -> isNumber(node.first());
            case CHOICE -> isNumber(node.last());
            case CALL ->
                isPredefinedFunction(node.first().path())
                        && !isDeclared(node.first().path());
            case MEMBER ->
                node.first().path().equals("params") || Spellings.constant(path).isPresent();
            case INDEX ->
                node.first().path().startsWith("params")
                        || given.contains(node.first().path());
            case NAME ->
                !functions.contains(path)
                        && !isPredefinedFunction(path)
                        && (isOperand(path) || (!isDeclared(path) && isGivenNumber(path)));
            default -> false;
        };
    }

    private boolean isGivenNumber(String name) {
        return name.equals("x")
                || given.contains(name)
                || Spellings.constant(name).isPresent();
    }
}
