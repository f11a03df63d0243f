package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.ListScope.Helper;
import dev.bracket.function.text.ListScope.Listed;
import dev.bracket.function.text.ListScope.Lowered;
import dev.bracket.function.text.ListScope.Plain;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites arithmetic on whole lists as sums over an index, so that neither the service nor a worker needs an array type.
 * {@code sum((y - k t)^2)} becomes {@code sum(indices(y, t), i => (y[i] - k * t[i]) ** 2)}. What JavaScript itself can do
 * with a list is left as it is. This class follows the statements, and {@link ListExpressions} does the rest.
 */
final class ListLowering {
    /** The operator between the sides of an equation that may be a fit. */
    static final String FIT = "=";

    /**
     * The tree without whole lists.
     *
     * @param observations the length of the residuals, if the function is a fit
     * @param droppedList whether a list on the left of = was taken for the result's name, since the right side is one number
     */
    record Outcome(Node tree, @Nullable ListLength observations, boolean droppedList) {}

    private final ListExpressions expressions;
    private @Nullable ListLength observations;
    private boolean droppedList;

    private final FunctionText request;
    private final boolean rewritten;

    private ListLowering(Node tree, FunctionText request, Dialect dialect, boolean rewritten) {
        this.request = request;
        this.rewritten = rewritten;
        this.expressions = new ListExpressions(this, tree, request, dialect, rewritten);
    }

    /** Whether there may be anything to lower. The parameters of each function are a list too. */
    private static boolean isNeeded(Node tree, FunctionText request) {
        return request.hasLists()
                || tree.count(node -> node.is(Kind.LIST)
                                || node.is(Kind.NAME, "indices")
                                || node.is(Kind.NAME, "sum")
                                || node.is(Kind.NAME, "mean")
                                || node.is(Kind.INFIX, FIT))
                        > tree.count(node -> node.is(Kind.FUNCTION));
    }

    /** {@code rewritten} says that the text is not plain JavaScript anyway. */
    static Outcome lower(Node tree, FunctionText request, Dialect dialect, boolean rewritten) {
        if (!isNeeded(tree, request)) {
            return new Outcome(tree, null, false);
        }
        ListLowering lowering = new ListLowering(tree, request, dialect, rewritten);
        Node lowered = lowering.block(tree, new ListScope(null, true));
        return new Outcome(lowered, lowering.observations, lowering.droppedList);
    }

    /** A function may use steps that follow it, and its parameters may be lists. So definitions are lowered last. */
    private Node block(Node block, ListScope scope) {
        Map<Integer, Helper> definitions = new HashMap<>();
        List<Node> statements = new ArrayList<>(block.parts());
        for (int i = 0; i < statements.size(); i++) {
            Node statement = statements.get(i);
            if (isStep(statement) && statement.last().is(Kind.FUNCTION)) {
                definitions.put(i, new Helper(statement.last(), scope));
                scope.set(statement.first().text(), requireNonNull(definitions.get(i)));
            }
        }
        for (int i = 0; i < statements.size(); i++) {
            statements.set(i, definitions.containsKey(i) ? statements.get(i) : statement(statements.get(i), scope));
        }
        // A function that nothing has called yet may call the others, which stand before it.
        for (int i = statements.size() - 1; i >= 0; i--) {
            Helper helper = definitions.get(i);
            if (helper != null) {
                statements.set(
                        i,
                        statements
                                .get(i)
                                .withLast(onlyVersion(helper, statements.get(i).first())));
            }
        }
        return block.with(statements);
    }

    private static boolean isStep(Node statement) {
        return (statement.is(Kind.DECLARE) || statement.is(Kind.ASSIGN, "="))
                && statement.first().is(Kind.NAME);
    }

    private Node onlyVersion(Helper helper, Node name) {
        Set<Node> versions =
                helper.versions.values().stream().map(Lowered::function).collect(Collectors.toSet());
        if (versions.size() > 1) {
            throw FormulaSyntaxException.wrong(
                    name.at(),
                    name.text()
                            + " gets a list in one call where it gets a number in another. Define one function for each.");
        }
        return versions.isEmpty()
                ? function(helper.function, helper.scope, List.of(), false).function()
                : versions.iterator().next();
    }

    private Node statement(Node statement, ListScope scope) {
        if (isStep(statement)) {
            ListValue value = expressions.lower(statement.last(), scope);
            scope.set(statement.first().text(), value.isList() ? new Listed(value.length()) : new Plain());
            return statement.withLast(expressions.whole(value));
        }
        return switch (statement.kind()) {
            case RETURN -> statement.withLast(result(statement.first(), scope));
            case BLOCK -> block(statement, scope);
            case DECLARE -> unpacked(statement, scope);
            case ASSIGN -> statement.withLast(number(statement.last(), scope));
            case IF ->
                statement.with(List.of(
                        condition(statement.first(), scope),
                        block(statement.parts().get(1), scope),
                        block(statement.last(), scope)));
            case FOR_OF, FOR_BELOW -> {
                Node range =
                        expressions.whole(expressions.lower(statement.parts().get(1), scope));
                scope.set(statement.first().text(), new Plain());
                yield statement.with(List.of(statement.first(), range, block(statement.last(), scope)));
            }
            default -> expressions.whole(expressions.lower(statement, scope));
        };
    }

    /** <code>const {t, y} = params</code> */
    private Node unpacked(Node statement, ListScope scope) {
        for (Node name : statement.first().parts()) {
            boolean listed =
                    statement.last().is(Kind.NAME, "params") && request.holds(name.text(), FunctionText.Shape.LIST);
            scope.set(name.text(), listed ? new Listed(new ListLength(name.text(), 0)) : new Plain());
        }
        return statement;
    }

    /** JavaScript may ask whether a list is there at all. */
    private Node condition(Node typed, ListScope scope) {
        ListValue value = expressions.lower(typed, scope);
        if (value.isComputed()) {
            throw FormulaSyntaxException.wrong(
                    typed.start(),
                    "The condition of an if is a list here. Write ifelse(condition, a, b) to choose for each element.");
        }
        return expressions.whole(value);
    }

    private Node result(Node typed, ListScope scope) {
        if (scope.searched && scope.isOutermost() && typed.bare().is(Kind.FUNCTION)) {
            return function(typed.bare(), scope, List.of(), true).function();
        }
        if (scope.searched && scope.isOutermost() && scope.find(typed.path()) instanceof Helper helper) {
            helper.versions.put(List.of(), function(helper.function, scope, List.of(), true));
            return typed;
        }
        if (scope.searched) {
            return typed.is(Kind.INFIX, FIT) ? fit(typed, scope) : number(typed, scope);
        }
        ListValue value = expressions.lower(typed, scope);
        scope.result = value.isList() ? new Listed(value.length()) : scope.result;
        return expressions.whole(value);
    }

    /** A list that plain JavaScript gives as it stands is left for the worker to refuse. */
    private Node number(Node typed, ListScope scope) {
        ListValue value = expressions.operand(typed, scope);
        if (value.isComputed() || (value.isList() && rewritten)) {
            throw FormulaSyntaxException.wrong(
                    typed.start(),
                    "This gives a list, and not one number. Add it up, as in sum(...), or send the list to /table as a column, to solve for each element."
                            + (request.root() ? " To fit an equation to data, send it to /min." : ""));
        }
        return expressions.whole(value);
    }

    private Node fit(Node equation, ListScope scope) {
        ListValue left = expressions.operand(equation.first(), scope);
        ListValue right = expressions.operand(equation.last(), scope);
        boolean named = !equation.first().path().isEmpty();
        if (named && !right.isList()) {
            droppedList = left.isList();
            return right.element();
        }
        if (!left.isList() && !right.isList()) {
            throw EntryPointFinder.equationOffRoot(equation);
        }
        ListValue squares = expressions.elementwise(
                List.of(left, right),
                sides -> sides.get(0).infix("-", sides.get(1)).infix("**", Node.of(Kind.NUMBER, "2", equation.at())));
        observations = requireNonNullElse(squares.length(), new ListLength(null, 0));
        return expressions.total("sum", squares);
    }

    /** {@code arguments} shows which parameters are lists. Those beyond it are not. */
    Lowered function(Node function, ListScope outer, List<ListValue> arguments, boolean searched) {
        ListScope scope = new ListScope(outer, searched);
        List<Node> parameters = function.first().parts();
        for (int i = 0; i < parameters.size(); i++) {
            boolean listed = i < arguments.size() && arguments.get(i).isList();
            scope.set(
                    parameters.get(i).text(),
                    listed ? new Listed(arguments.get(i).length()) : new Plain());
        }
        Node body = block(function.last(), scope);
        return new Lowered(function.withLast(body), scope.result);
    }
}
