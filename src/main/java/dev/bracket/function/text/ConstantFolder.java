package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.regex.Pattern;

/**
 * Simplifies the meaning of a spelling once its arguments are known. So {@code pnorm(x)} comes down to {@code normCdf(x)},
 * although its line allows for a mean, a deviation and either tail. No rule here changes a value.
 */
final class ConstantFolder {
    private static final Pattern DECIMAL = Pattern.compile("[\\d.]+(?:[eE][+-]?\\d+)?");

    private ConstantFolder() {}

    /** One node, whose parts are folded already. */
    static Node fold(Node node) {
        return switch (node.kind()) {
            case INFIX -> infix(node, value(node.first()), value(node.last()));
            case CALL -> call(node);
            default -> node;
        };
    }

    /** The value of a literal, with true and false as 1 and 0; NaN for anything else. */
    static double value(Node typed) {
        Node node = typed.bare();
        return switch (node.kind()) {
            case NUMBER -> DECIMAL.matcher(node.text()).matches() ? Double.parseDouble(node.text()) : Double.NaN;
            case PREFIX -> node.text().equals("-") ? -value(node.first()) : Double.NaN;
            case NAME -> node.text().equals("true") ? 1 : node.text().equals("false") ? 0 : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static Node call(Node call) {
        Node only = call.last();
        double argument = call.parts().size() != 2
                ? Double.NaN
                : only.is(Kind.INFIX, "+") && call.first().is(Kind.NAME, "floor")
                        ? value(only.first()) + value(only.last())
                        : value(only);
        return switch (call.first().path()) {
            case "trunc", "floor" -> argument >= 0 ? orCount(call, Math.floor(argument)) : call;
            case "round", "ceil" -> isCount(argument) ? call.last() : call;

            default -> call;
        };
    }

    private static Node infix(Node node, double left, double right) {
        boolean known = !Double.isNaN(left + right);
        return switch (node.text()) {
            case "+" ->
                known && isCount(left + right)
                        ? orCount(node, left + right)
                        : left == 0
                                ? node.last()
                                : right < 0 && node.last().is(Kind.PREFIX)
                                        ? node.first().infix("-", node.last().first())
                                        : node;
            case "-" -> right == 0 ? node.first() : orCount(node, left - right);
            case "*" -> left == 1 ? node.last() : right == 1 ? node.first() : node;
            case "/" -> right == 1 ? node.first() : node;
            case "%" -> known && left % right == 0 ? Node.of(Kind.NUMBER, "0", node.at()) : node;
            case "&&", "||" ->
                Double.isNaN(left) ? node : (left != 0) == node.text().equals("&&") ? node.last() : node.first();
            default -> known ? comparison(node, left, right) : node;
        };
    }

    /** The value as a literal if it is a small whole number, and else the node. */
    private static Node orCount(Node node, double value) {
        return isCount(value) ? Node.of(Kind.NUMBER, String.valueOf((int) value), node.at()) : node;
    }

    private static boolean isCount(double value) {
        return value >= 0 && value == (int) value;
    }

    private static Node comparison(Node node, double left, double right) {
        Boolean truth = switch (node.text()) {
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            case ">=" -> left >= right;
            case "==" -> left == right;
            case "!=" -> left != right;
            default -> null;
        };
        return truth == null ? node : Node.name(truth.toString(), node.at());
    }
}
