package dev.bracket.function.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A node of the syntax tree. Every kind has a JavaScript form, and other notations are parsed into the same kinds.
 *
 * @param at its offset in the caller's text
 * @param size the number of nodes when printed. One part can stand in several places, so this can exceed the text
 */
public record Node(Kind kind, String text, int at, List<Node> parts, int size) {
    private static final int LARGEST = 16_384;

    /** A long name or number counts as several nodes, so that the size also limits the printed text. */
    private static final int CHARS_PER_NODE = 8;

    /** In each pattern below, TEXT stands for the node's text, and the other words for its parts in order. */
    public enum Kind {
        NUMBER,
        NAME,
        /** A key in quotes, or a text that is compared. */
        TEXT,
        /** {@code (inside)} */
        GROUP,
        /** {@code [a, b]}, or a function's parameters. */
        LIST,
        /** <code>{a, b}</code> in a declaration. */
        PATTERN,
        /** {@code object.TEXT} */
        MEMBER,
        /** {@code list[index]} */
        INDEX,
        /** {@code function(a, b)} */
        CALL,
        PREFIX,
        INFIX,
        /** {@code condition ? a : b} */
        CHOICE,
        /** {@code parameters => block} */
        FUNCTION,
        BLOCK,
        /** {@code TEXT name = value}, where the keyword may be {@code function}. */
        DECLARE,
        /** {@code left TEXT right}: a step, an update, an equation or a named argument. */
        ASSIGN,
        /** {@code if (condition) block else block} */
        IF,
        /** {@code for (TEXT name of list) block} */
        FOR_OF,
        /** {@code for (TEXT name = 0; name < end; name++) block} */
        FOR_BELOW,
        RETURN
    }

    static Node of(Kind kind, String text, int at, List<Node> parts) {
        int size = 1 + text.length() / CHARS_PER_NODE;
        for (Node part : parts) {
            size += part.size;
        }
        if (size > LARGEST) {
            throw FormulaSyntaxException.wrong(
                    at, "Written out, this is too large. Give its inner parts names, as steps.");
        }
        return new Node(kind, text, at, parts, size);
    }

    static Node of(Kind kind, String text, int at, Node... parts) {
        return of(kind, text, at, List.of(parts));
    }

    static Node name(String name, int at) {
        return of(Kind.NAME, name, at);
    }

    static Node call(String function, int at, Node argument) {
        return of(Kind.CALL, "", at, name(function, at), argument.bare());
    }

    static Node call(Node callee, List<Node> arguments) {
        List<Node> parts = new ArrayList<>(List.of(callee));
        parts.addAll(arguments);
        return of(Kind.CALL, "", callee.at, parts);
    }

    /** {@code (parameters) => result} */
    static Node arrow(List<String> parameters, Node result) {
        Node head = of(
                Kind.LIST,
                "",
                result.at,
                parameters.stream().map(name -> name(name, result.at)).toList());
        return of(Kind.FUNCTION, "", result.at, head, result.inside(Kind.RETURN).inside(Kind.BLOCK));
    }

    Node infix(String operator, Node right) {
        return of(Kind.INFIX, operator, at, this, right);
    }

    Node inside(Kind outer) {
        return of(outer, "", at, this);
    }

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    public boolean is(Kind wanted, String wantedText) {
        return kind == wanted && text.equals(wantedText);
    }

    /** As {@code sd = 2} is among the arguments of a call. */
    boolean isKeywordArgument() {
        return is(Kind.ASSIGN, "=") && !first().path().isEmpty();
    }

    boolean isComparison() {
        return is(Kind.INFIX) && ExpressionParser.compares(text);
    }

    /** Whether its value is surely true or false. */
    boolean isTruth() {
        return switch (kind) {
            case GROUP -> first().isTruth();
            case PREFIX -> text.equals("!");
            case NAME -> text.equals("true") || text.equals("false");
            case INFIX -> isComparison() || (ExpressionParser.isLogical(text) && first().isTruth() && last().isTruth());
            default -> false;
        };
    }

    public Node first() {
        return parts.get(0);
    }

    public Node last() {
        return parts.get(parts.size() - 1);
    }

    /** Where its text begins. */
    int start() {
        return is(Kind.INFIX) || is(Kind.CHOICE) || is(Kind.ASSIGN) ? first().start() : at;
    }

    /** All but the first, such as the arguments of a call. */
    public List<Node> rest() {
        return parts.subList(1, parts.size());
    }

    /** Without the brackets around it. */
    public Node bare() {
        return is(Kind.GROUP) ? first().bare() : this;
    }

    /** As in {@code np.sin}; empty unless it is a name, or members of one. */
    public String path() {
        String object = is(Kind.MEMBER) ? first().path() : "";
        return is(Kind.NAME) ? text : object.isEmpty() ? "" : object + "." + text;
    }

    Node with(List<Node> otherParts) {
        return of(kind, text, at, otherParts);
    }

    Node withLast(Node part) {
        List<Node> changed = new ArrayList<>(parts);
        changed.set(parts.size() - 1, part);
        return with(changed);
    }

    Node withFirst(Node part) {
        List<Node> changed = new ArrayList<>(parts);
        changed.set(0, part);
        return with(changed);
    }

    Node map(UnaryOperator<Node> change) {
        List<Node> changed = new ArrayList<>(parts);
        // A loop, since replaceAll would take two more frames of the stack for each level of a long sum.
        for (int i = 0; i < changed.size(); i++) {
            changed.set(i, change.apply(changed.get(i)));
        }
        return with(changed);
    }

    /** How many of its nodes pass the test. */
    public int count(Predicate<Node> test) {
        int count = test.test(this) ? 1 : 0;
        for (Node part : parts) {
            count += part.count(test);
        }
        return count;
    }

    /** Those of its nodes that pass the test, in the order of the text. */
    List<Node> find(Predicate<Node> test) {
        List<Node> found = new ArrayList<>();
        count(node -> test.test(node) && found.add(node));
        return found;
    }

    int mentions(String name) {
        return count(node -> node.is(Kind.NAME, name));
    }
}
