package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Gives each operator the meaning that it has in the text's language, written in JavaScript. */
record OperatorResolver(Resolver resolver, Dialect dialect, SpellingExpander expander) {

    /** A long sum or product leans to the left, so that side is walked in a loop, which spares the stack. */
    Node infix(Node typed) {
        Deque<Node> spine = new ArrayDeque<>();
        for (Node node = typed; node.is(Kind.INFIX); node = node.first()) {
            spine.push(node);
        }
        Node left = operand(spine.element().first());
        for (Node node : spine) {
            left = meaning(node.with(List.of(left, operand(node.last()))), node);
        }
        return left;
    }

    private Node meaning(Node node, Node typed) {
        return switch (node.text()) {
            case "**" -> power(node, typed);
            case "%" -> spelt(dialect.meaning(Construct.PERCENT_SIGN, node.at()), node);
            case "@" -> spelt("dot", node);
            case ListParser.RANGE -> spelt(dialect.meaning(Construct.FALLING_RANGE, node.at()), node);
            case ListParser.STEPPED_RANGE ->
                spelt(
                        "_steppedColon",
                        node.with(List.of(
                                node.first(), node.last().first(), node.last().last())));
            case "+", "*" -> requireArrays(node, typed);
            case "%%" -> spelt("_floorMod", node);
            case "//", "%/%" -> spelt("_floorDivide", node);
            case "&", "|" -> logical(Construct.SINGLE_BAR, node);
            case "&&", "||" -> logical(Construct.AND_OF_NUMBERS, node);
            default -> node;
        };
    }

    /** Between a list as Python writes it and another, or a whole number, + joins and * repeats. */
    private Node requireArrays(Node node, Node typed) {
        boolean literal = typed.parts().stream().anyMatch(OperatorResolver::isPythonList);
        if (literal
                && typed.parts().stream()
                        .allMatch(part -> isPythonList(part) || part.bare().is(Kind.NUMBER))) {
            dialect.meaning(Construct.LIST_AS_OPERAND, node.at());
        }
        return node;
    }

    private static boolean isPythonList(Node typed) {
        return typed.bare().is(Kind.LIST) || typed.bare().is(Kind.CALL, ListCalls.EACH);
    }

    /** Square brackets around one operand are a group. JavaScript would make a text of it. */
    Node operand(Node typed) {
        Node node = typed.bare();
        boolean grouped = node.is(Kind.LIST) && node.parts().size() == 1;
        if (!grouped) {
            return resolver.resolve(typed);
        }
        dialect.meaning(Construct.LIST_AS_OPERAND, node.at());
        resolver.changed = true;
        return operand(node.first()).inside(Kind.GROUP);
    }

    /** Resolves {@code list[index]}. */
    Node index(Node typed) {
        Node node = typed.map(resolver::resolve);
        Node index = node.last().bare();
        if (index.is(Kind.TEXT)) {
            return node;
        }
        if (index.is(Kind.PREFIX, "-")) {
            return spelt(dialect.meaning(Construct.NEGATIVE_INDEX, node.at()), node);
        }
        String first = dialect.meaning(Construct.INDEX, node.at());
        return spelt(index.is(Kind.NUMBER) ? first : dialect.meaning(Construct.COMPUTED_INDEX, node.at()), node);
    }

    /** The node by its line of {@code spellings.txt}; as it is if its meaning is JavaScript's, which has no line. */
    private Node spelt(String meaning, Node node) {
        Optional<Node> expanded = expander.expand(meaning, node.parts(), node);
        resolver.changed |= expanded.isPresent();
        return expanded.orElse(node);
    }

    /** On truth values the languages agree. Where these operators ask only whether a number is zero, that is spelt out. */
    private Node logical(Construct construct, Node node) {
        if (node.isTruth() || !dialect.meaning(construct, node.at()).equals("logical")) {
            return node;
        }
        resolver.changed = true;
        return node.map(part -> part.isTruth() ? part : part.infix("!=", Node.of(Kind.NUMBER, "0", part.at())));
    }

    /** Rewrites a power of e as an exponential, which is more accurate and whose bounds exclude zero. */
    private Node power(Node resolved, Node typed) {
        boolean ofE = resolved.first().path().equals("Math.E")
                && !typed.first().path().equals("Math.E");
        if (ofE) {
            return Node.call(resolver.predefined("exp", typed).text(), typed.at(), resolved.last());
        }
        boolean mayBeOneToNan = !(Math.abs(ConstantFolder.value(typed.first()) - 1) > 0)
                && typed.last().count(node -> node.is(Kind.CALL) || node.is(Kind.INFIX, "**")) > 0;
        return mayBeOneToNan ? spelt(dialect.meaning(Construct.POWER_OF_ONE, typed.at()), resolved) : resolved;
    }
}
