package dev.bracket.function.text;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Guesses from the lexemes alone which names are numbers and which are functions. The parser needs that before scopes are
 * known, since {@code a(x + 1)} is a product if a is a number, and otherwise a call.
 */
final class NameKinds {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "**", "//", "%%", "%/%");
    private static final Set<String> DECLARERS = Set.of("const", "let", "var", "function", "def");

    private static final Set<String> MAKING_LISTS = Set.of("[", ":", "linspace");

    private final FunctionText request;
    private final Set<String> given;
    private final boolean spreadsheet;
    private int columnsLessLists;
    private final Set<String> declared = new HashSet<>();
    private final Set<String> operands = new HashSet<>();
    private final Set<String> functions = new HashSet<>();

    /** The functions that are defined as on paper, by {@code f(t) = …}. */
    final Set<String> heads = new HashSet<>();

    NameKinds(List<Lexeme> lexemes, FunctionText request, boolean spreadsheet) {
        this.request = request;
        this.spreadsheet = spreadsheet;
        given = new HashSet<>(request.keys());
        given.add(requireNonNullElse(request.variable(), "x"));
        Cursor cursor = new Cursor(lexemes, new Dialect(null));
        for (; !cursor.atEnd(); cursor.take()) {
            if (cursor.peek(0).isName() && !cursor.peek(-1).is(".")) {
                learn(cursor);
            }
            columnsLessLists += cursor.at("'")
                    ? 1
                    : cursor.peek(0).isAnyOf(MAKING_LISTS)
                                    || request.isList(cursor.peek(0).text())
                            ? -1
                            : 0;
        }
    }

    /** For a line of {@code spellings.txt}, in which a bracket after a name always calls it. */
    static NameKinds ofTable(List<Lexeme> lexemes) {
        NameKinds names = new NameKinds(
                List.of(lexemes.get(lexemes.size() - 1)), new FunctionText("", null, null, false, Map.of()), false);
        lexemes.stream().filter(Lexeme::isName).forEach(name -> names.functions.add(name.text()));
        return names;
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

    /** Whether every list is written in the text, and has MATLAB's {@code '} after it. */
    boolean hasOnlyColumns() {
        return columnsLessLists == 0;
    }

    /** Whether it is a function where it is called with a list or several arguments, and otherwise any other name. */
    boolean isYielding(String name) {
        return Spellings.isYielding(name, spreadsheet) && !functions.contains(name);
    }

    boolean isListKey(String name) {
        return request.holds(name, FunctionText.Shape.LIST);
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

    /** Whether it is a key of params, or the variable. */
    boolean isGiven(String name) {
        return given.contains(name);
    }

    boolean isUnknown(String name) {
        return name.equals(requireNonNullElse(request.variable(), "x"))
                && !request.holds(name, FunctionText.Shape.LIST);
    }

    /** Whether it is plainly one number, so that a square bracket after it cannot select an element. */
    boolean isScalar(Node node) {
        boolean wrapped = node.is(Node.Kind.GROUP)
                || (node.is(Node.Kind.LIST) && node.parts().size() == 1);
        return wrapped
                ? node.first().is(Node.Kind.INFIX)
                        && ARITHMETIC.contains(node.first().text())
                : node.is(Node.Kind.NAME)
                        && !isDeclared(node.text())
                        && (isUnknown(node.text()) || request.holds(node.text(), FunctionText.Shape.NUMBER));
    }

    void declareHead(String name) {
        heads.add(name);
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
            case LIST -> node.parts().size() == 1;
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
                        && (path.equals("x") || !request.holds(path, FunctionText.Shape.LIST))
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
