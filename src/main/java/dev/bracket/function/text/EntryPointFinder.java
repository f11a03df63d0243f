package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import dev.bracket.function.text.javascript.ImplicitReturn;
import dev.bracket.function.text.javascript.Lexer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the function that a text asks to be searched, and makes every function end in {@code return}. It drops a result's
 * name such as {@code y =}, and turns an equation into the difference of its sides.
 */
final class EntryPointFinder {
    private static final Set<Kind> STATEMENTS =
            EnumSet.of(Kind.DECLARE, Kind.IF, Kind.FOR_OF, Kind.FOR_BELOW, Kind.RETURN);

    /** Whether JavaScript would not do with the text what the tree now says. */
    boolean changed;

    /** The name of the searched function's own argument, if it has one. */
    @Nullable
    String argument;

    /** Whether that function takes params as a second argument. */
    boolean takesParams;

    /** Its other arguments, which have to be keys of params. */
    final Set<String> others = new HashSet<>();

    /** The names on the left of {@code =} that were taken for a name of the result. */
    final List<Node> droppedNames = new ArrayList<>();

    /** The equation that is solved, if the text has one. */
    @Nullable
    Node equation;

    /** How a worker must complete the text to find the same result; null if it returns by itself. */
    private @Nullable Predicate<ImplicitReturn> completion;

    private final FunctionText request;
    private final NameKinds names;
    private final boolean foreign;
    private final Node program;

    EntryPointFinder(Node program, FunctionText request, NameKinds names, boolean foreign) {
        this.program = program;
        this.request = request;
        this.names = names;
        this.foreign = foreign;
    }

    Node withEntryPoint() {
        List<Node> statements = new ArrayList<>(program.parts());
        // Declared functions are hoisted, so the result is the last of the rest.
        statements.sort(Comparator.comparing(statement -> !statement.is(Kind.DECLARE, "function")));
        List<Node> uncalled = statements.stream().filter(this::isUncalled).toList();
        Node last = statements.isEmpty() ? program : statements.get(statements.size() - 1);
        List<Node> entries = uncalled.stream()
                .filter(each -> uncalled.size() == 1 || each.first().text().equals("f"))
                .toList();
        if (!statements.isEmpty()
                && !STATEMENTS.contains(last.kind())
                && uncalled.stream().allMatch(each -> each.at() < last.at())) {
            completion = found -> found.offset() == last.start();
            statements.set(statements.size() - 1, last.inside(Kind.RETURN));
        } else if (!last.is(Kind.RETURN) && !entries.isEmpty()) {
            completion =
                    found -> found.entryPoint().equals(entries.get(0).first().text());
            statements.add(entries.get(0).first().inside(Kind.RETURN));
        }
        if (uncalled.contains(last)) {
            checkHead(last.first());
        }
        inlineEntry(statements);
        Node body = program.with(statements).map(this::withReturns);
        boolean headed = !statements.isEmpty()
                && body.last().is(Kind.RETURN)
                && body.last().first().bare().is(Kind.FUNCTION);
        return headed
                ? body.withLast(withOwnArgument(body.last().first().bare()).inside(Kind.RETURN))
                : withEquationsSolved(returning(body, false));
    }

    /**
     * Whether a worker, given the text unchanged, would return the same expression. For a single expression it always
     * would.
     */
    boolean isCompletedAlike() {
        boolean plain = program.parts().size() == 1 && program.count(node -> node.is(Kind.BLOCK)) == 1;
        return completion == null
                || plain
                || completion.test(ImplicitReturn.of(
                        Lexer.tokens(request.text()), request.text().length()));
    }

    private void checkHead(Node name) {
        if (request.root() && names.heads.contains(name.text())) {
            Misspellings.requireNoFunctionNear(name);
        }
    }

    private boolean isUncalled(Node statement) {
        return statement.is(Kind.DECLARE)
                && statement.last().is(Kind.FUNCTION)
                && program.mentions(statement.first().text())
                        == statement.mentions(statement.first().text());
    }

    /** Where a function is named only in order to be returned, puts the function itself in the place of that name. */
    private void inlineEntry(List<Node> statements) {
        Node result =
                statements.isEmpty() || !statements.get(statements.size() - 1).is(Kind.RETURN)
                        ? program
                        : statements.get(statements.size() - 1).first();
        String name = (result.is(Kind.ASSIGN, "=") ? result.first() : result).path();
        int uses = program.with(statements).mentions(name);
        Node function = result.is(Kind.ASSIGN) && uses == 1
                ? result
                : statements.stream()
                        .filter(each -> uses == 2 && sets(each, name))
                        .findFirst()
                        .orElse(program);
        if (function.kind() != Kind.BLOCK
                && function.last().is(Kind.FUNCTION)
                && !Set.of("x", "params", "").contains(name)) {
            statements.remove(function);
            statements.set(statements.size() - 1, function.last().inside(Kind.RETURN));
        }
    }

    /** In R, a function's last expression is its value. */
    private Node withReturns(Node node) {
        Node inside = node.map(this::withReturns);
        return node.is(Kind.FUNCTION) ? inside.withLast(returning(inside.last(), false)) : inside;
    }

    private Node returning(Node block, boolean evenAssignment) {
        if (block.parts().isEmpty()) {
            return block;
        }
        Node last = block.last();
        if (last.is(Kind.IF)) {
            return block.withLast(last.with(List.of(
                    last.first(),
                    returning(last.parts().get(1), evenAssignment),
                    returning(last.last(), evenAssignment))));
        }
        boolean gives = !STATEMENTS.contains(last.kind())
                && (!last.is(Kind.ASSIGN) || (evenAssignment && last.text().equals("=")));
        changed |= gives;
        return gives ? block.withLast(last.inside(Kind.RETURN)) : block;
    }

    private Node withOwnArgument(Node function) {
        List<String> parameters =
                function.first().parts().stream().map(Node::text).toList();
        boolean numbers = parameters.stream().skip(1).anyMatch(name -> isNumber(name, function));
        String first = parameters.stream()
                .filter(name -> !numbers || !request.keys().contains(name))
                .findFirst()
                .orElse(parameters.isEmpty() ? null : parameters.get(0));
        String own = request.variable() == null ? first : request.variable();
        argument = own;
        Node body = withEquationsSolved(returning(function.last(), foreign));
        if (own == null || (!numbers && own.equals(first))) {
            takesParams = parameters.size() > 1;
            return function.withLast(body);
        }
        changed = true;
        others.addAll(parameters);
        return function.with(List.of(Node.name(own, function.at()).inside(Kind.LIST), body));
    }

    /** Whether a further argument is one number, as SciPy passes its {@code args}, and not the whole of params. */
    private boolean isNumber(String name, Node function) {
        boolean opened = function.count(node -> (node.is(Kind.MEMBER) || node.is(Kind.INDEX))
                        && node.first().is(Kind.NAME, name))
                > 0;
        return request.keys().contains(name)
                ? foreign || (names.isOperand(name) && !opened)
                : foreign && names.isOperand(name);
    }

    /** Rewrites each equation that the block returns as a difference, and drops each result's name such as {@code y =}. */
    private Node withEquationsSolved(Node block) {
        List<Node> statements = new ArrayList<>();
        for (Node statement : block.parts()) {
            Node value = statement.is(Kind.RETURN) ? statement.first().bare() : statement;
            if (statement.is(Kind.IF)) {
                statements.add(statement.map(part -> part.is(Kind.BLOCK) ? withEquationsSolved(part) : part));
            } else if (statement.is(Kind.RETURN) && mayBeFit(value)) {
                changed = true;
                statements.add(statement.withLast(value.first().infix(ListLowering.FIT, value.last())));
            } else if (statement.is(Kind.RETURN) && isResultName(value)) {
                boolean unused = program.mentions(value.first().text()) == 1
                        && !value.first().text().equals("x");
                if (unused) {
                    drop(value.first());
                }
                statements.addAll(
                        unused
                                ? List.of(difference(value.last()).inside(Kind.RETURN))
                                : List.of(value, value.first().inside(Kind.RETURN)));
            } else {
                statements.add(
                        statement.is(Kind.RETURN) ? statement.withLast(difference(statement.first())) : statement);
            }
        }
        return block.with(statements);
    }

    /** Off /root, an equation is a fit if it is between lists. That shows only once they are lowered. */
    private boolean mayBeFit(Node value) {
        if (request.root() || !value.is(Kind.ASSIGN, "=") || value.first().is(Kind.INDEX)) {
            return false;
        }
        String name = value.first().path();
        boolean listedStep = program.count(node -> sets(node, name)
                                && !node.equals(value)
                                && value.last().mentions(name) == 0)
                        > 0
                && foreign;
        return name.isEmpty()
                || request.holds(name.replaceFirst("^params\\.", ""), FunctionText.Shape.LIST)
                || listedStep;
    }

    static FormulaSyntaxException equationOffRoot(Node equation) {
        return FormulaSyntaxException.wrong(
                equation.start(), "This is an equation. Solve it on /root, or give the expression to search.");
    }

    private void drop(Node name) {
        if (request.root() && !request.keys().contains(name.text())) {
            Misspellings.requireNoRaisedLetter(name.text(), name.at());
            Misspellings.requireWhole(name.text(), name.at(), request.keys());
            droppedNames.add(name);
        }
    }

    private boolean isResultName(Node value) {
        return value.is(Kind.ASSIGN, "=")
                && value.first().is(Kind.NAME)
                && !(request.root() && isSideOfEquation(value.first().text(), value.last()));
    }

    /** Whether a name before {@code =} is the left side of an equation, since it has a value or is the unknown. */
    private boolean isSideOfEquation(String name, Node right) {
        if (name.equals("x") || name.equals(request.variable()) || name.equals(argument)) {
            return true;
        }
        boolean step = program.count(node -> sets(node, name)) > 1;
        if (step || (Spellings.isPredefined(name) && !request.keys().contains(name) && right.mentions(name) == 0)) {
            return foreign && right.mentions(name) == 0 && !name.equals("E");
        }
        boolean alone = request.variable() == null && !names.varies(program);
        return right.mentions(name) > 0 || alone || (request.keys().contains(name) && program.mentions("params") == 0);
    }

    private static boolean sets(Node statement, String name) {
        return (statement.is(Kind.DECLARE) || statement.is(Kind.ASSIGN))
                && statement.first().is(Kind.NAME, name);
    }

    private Node difference(Node value) {
        Node equation = value.bare();
        boolean compares = equation.is(Kind.INFIX, "==") || equation.is(Kind.INFIX, "===");
        if (!request.root()
                && equation.is(Kind.ASSIGN, "=")
                && equation.first().path().isEmpty()
                && !equation.first().is(Kind.INDEX)) {
            throw equationOffRoot(equation);
        }
        if (!request.root() || !(compares || equation.is(Kind.ASSIGN, "="))) {
            return value;
        }
        changed = true;
        this.equation = equation;
        return equation.last().is(Kind.NUMBER, "0")
                ? equation.first()
                : equation.first().infix("-", equation.last());
    }
}
