package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Prints a tree as JavaScript. Only names, numbers and quoted keys that the scanner has matched come from the caller. */
final class Printer {
    private static final int LONGEST_BRIEF = 120;
    private static final int SIGN = ExpressionParser.PRODUCT + 1;
    private static final int POWER = SIGN + 1;
    private static final int OPERAND = POWER + 1;

    final StringBuilder text = new StringBuilder();

    /** By the offset at which each node is printed, its offset in the caller's text. */
    final NavigableMap<Integer, Integer> origins = new TreeMap<>();

    private String indent = "";

    Printer(Node program) {
        List<Node> statements = program.parts();
        for (Node statement : statements) {
            boolean alone = statements.size() == 1 && statement.is(Kind.RETURN);
            put(
                    text.isEmpty() ? "" : "\n",
                    alone ? statement.first() : statement,
                    alone || isCompound(statement) ? "" : ";");
        }
    }

    static String whole(Node expression) {
        return new Printer(expression.inside(Kind.RETURN).inside(Kind.BLOCK)).text.toString();
    }

    static String brief(Node expression) {
        String whole = whole(expression);
        return whole.length() > LONGEST_BRIEF ? whole.substring(0, LONGEST_BRIEF) + "..." : whole;
    }

    private static boolean isCompound(Node statement) {
        return statement.is(Kind.DECLARE, "function")
                || statement.is(Kind.IF)
                || statement.is(Kind.FOR_OF)
                || statement.is(Kind.FOR_BELOW);
    }

    /** Each piece is text or a node. */
    private void put(Object... pieces) {
        for (Object piece : pieces) {
            if (piece instanceof Node node) {
                origins.put(text.length(), node.at());
                print(node);
            } else {
                text.append(piece);
            }
        }
    }

    private void print(Node node) {
        switch (node.kind()) {
            // JavaScript reads a leading zero as octal.
            case NUMBER -> put(node.text().replaceAll("^0+(?=\\d)|\\.$", ""));
            case NAME, TEXT -> put(node.text());
            case GROUP -> put("(", node.first(), ")");
            case LIST -> list("[", node.parts(), "]");
            case PATTERN -> list("{", node.parts(), "}");
            case MEMBER -> put(atLeast(OPERAND, node.first()), ".", node.text());
            case INDEX -> put(atLeast(OPERAND, node.first()), "[", node.last(), "]");
            case CALL -> {
                put(atLeast(OPERAND, node.first()));
                list("(", node.rest(), ")");
            }
            case PREFIX -> put(node.text(), atLeast(OPERAND, node.first()));
            case INFIX -> infix(node, precedence(node));
            case CHOICE -> put(atLeast(1, node.first()), " ? ", node.parts().get(1), " : ", node.last());
            case FUNCTION -> arrow(node.first().parts(), node.last());
            case BLOCK -> block(node);
            case DECLARE -> declare(node);
            case ASSIGN -> put(node.first(), " ", node.text(), " ", node.last());
            case IF -> branches(node);
            case FOR_OF, FOR_BELOW -> loop(node, node.first(), node.parts().get(1));
            case RETURN -> put("return ", node.first());
        }
    }

    private void infix(Node node, int precedence) {
        // A comparison on the left of another would be read back as a chain.
        int left = precedence == POWER || precedence == ExpressionParser.COMPARISON ? precedence + 1 : precedence;
        put(
                atLeast(left, node.first()),
                " ",
                node.text(),
                " ",
                atLeast(precedence == POWER ? SIGN : precedence + 1, node.last()));
    }

    private static Node atLeast(int precedence, Node node) {
        return precedence(node) < precedence ? node.inside(Kind.GROUP) : node;
    }

    private static int precedence(Node node) {
        return switch (node.kind()) {
            case INFIX -> ExpressionParser.PRECEDENCE.getOrDefault(node.text(), POWER);
            case PREFIX -> SIGN;
            case CHOICE, FUNCTION, ASSIGN -> 0;
            default -> OPERAND;
        };
    }

    private void arrow(List<Node> parameters, Node body) {
        list(parameters.size() == 1 ? "" : "(", parameters, parameters.size() == 1 ? "" : ")");
        put(
                " => ",
                body.parts().size() == 1 && body.first().is(Kind.RETURN)
                        ? body.first().first()
                        : body);
    }

    private void branches(Node node) {
        put("if (", node.first(), ") ", node.parts().get(1));
        if (!node.last().parts().isEmpty()) {
            put(" else ", node.last());
        }
    }

    private void loop(Node node, Node name, Node end) {
        put("for (", node.text(), " ", name);
        if (node.is(Kind.FOR_OF)) {
            put(" of ", end);
        } else {
            put(" = 0; ", name.infix("<", end), "; ", name, "++");
        }
        put(") ", node.last());
    }

    private void declare(Node node) {
        if (node.text().equals("function")) {
            put("function ", node.first());
            list("(", node.last().first().parts(), ") ");
            put(node.last().last());
        } else {
            put(node.text(), " ", node.first(), " = ", node.last());
        }
    }

    private void block(Node block) {
        String outer = indent;
        indent += "  ";
        put("{");
        block.parts().forEach(statement -> put("\n", indent, statement, isCompound(statement) ? "" : ";"));
        indent = outer;
        put("\n", indent, "}");
    }

    private void list(String opener, List<Node> items, String closer) {
        put(opener);
        for (int i = 0; i < items.size(); i++) {
            put(i == 0 ? "" : ", ", items.get(i));
        }
        put(closer);
    }
}
