package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One side of a fitted equation, for one observation.
 *
 * @param javaScript a function of the fit's unknown, which reads the observation's index from {@link #ROW}
 * @param title the side much as it was typed
 * @param keys the keys of params that it names
 */
public record FitSide(String javaScript, String title, Set<String> keys) {
    public static final String ROW = "row$";

    /** Empty unless the function is a fit with a single equation. */
    public static Optional<FitSide> of(ParsedFunction fit, boolean left) {
        Node tree = fit.tree();
        return tree == null || fit.traits().fit() == null
                ? Optional.empty()
                : sumOfSquares(tree).map(sum -> {
                    Node term = sum.last();
                    Node residual = term.last().last().first().first();
                    Node side = left ? residual.first() : residual.last();
                    String index = term.first().first().text();
                    Node one = Node.call(
                            Node.arrow(List.of(index), side),
                            List.of(Node.of(Kind.MEMBER, ROW, 0, Node.name("params", 0))));
                    Set<String> keys = new TreeSet<>();
                    collectKeys(side, keys);
                    String title =
                            Printer.brief(side.bare()).replace("params.", "").replace("[" + index + "]", "");
                    return new FitSide(new Printer(replaced(tree, sum, one)).text.toString(), title, keys);
                });
    }

    /** The sum is the result, perhaps inside the functions that bind what it computes once. */
    private static Optional<Node> sumOfSquares(Node node) {
        return switch (node.kind()) {
            case CALL -> node.first().is(Kind.NAME, "sum") ? Optional.of(node) : sumOfSquares(node.first());
            case BLOCK ->
                node.parts().stream().anyMatch(statement -> statement.is(Kind.IF))
                        ? Optional.empty()
                        : sumOfSquares(node.last());
            case RETURN, FUNCTION, GROUP -> sumOfSquares(node.last());
            default -> Optional.empty();
        };
    }

    private static Node replaced(Node node, Node old, Node fresh) {
        return node.equals(old) ? fresh : node.map(part -> replaced(part, old, fresh));
    }

    private static void collectKeys(Node node, Set<String> keys) {
        String key = ListExpressions.keyOf(node);
        if (!key.isEmpty()) {
            keys.add(key);
        }
        node.parts().forEach(part -> collectKeys(part, keys));
    }
}
