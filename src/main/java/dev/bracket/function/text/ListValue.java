package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is worth while lists are being lowered. A list never has to exist: it is an element, written with one
 * index, and the things whose length it has.
 *
 * @param element the number itself, or the list's element at the index
 * @param extents lists and counts, which must all be of one length; empty for a number
 * @param whole JavaScript for the list as it stands, if it was not computed element by element
 * @param hoisted by name, the values that the element uses and that are computed only once, in order
 * @param length where its length can be looked up without computing, if anywhere
 */
record ListValue(
        Node element,
        List<Node> extents,
        @Nullable Node whole,
        Map<String, Node> hoisted,
        @Nullable ListLength length) {

    static ListValue number(Node node) {
        return new ListValue(node, List.of(), null, Map.of(), null);
    }

    /** A list that has a name, or is a key of params. */
    static ListValue named(Node list, String index, @Nullable ListLength length) {
        return new ListValue(
                Node.of(Kind.INDEX, "", list.at(), list, Node.name(index, list.at())),
                List.of(list),
                list,
                Map.of(),
                length);
    }

    /** A list whose element is made of the elements of these. */
    static ListValue of(Node element, List<ListValue> parts) {
        Map<String, Node> extents = new LinkedHashMap<>();
        Map<String, Node> hoisted = new LinkedHashMap<>();
        ListLength length = null;
        for (ListValue part : parts) {
            part.extents.forEach(extent -> extents.putIfAbsent(Printer.whole(extent), extent));
            hoisted.putAll(part.hoisted);
            length = length == null ? part.length : length;
        }
        return new ListValue(element, List.copyOf(extents.values()), null, hoisted, length);
    }

    boolean isList() {
        return !extents.isEmpty();
    }

    boolean isComputed() {
        return isList() && whole == null;
    }

    /** The list's indices, which also checks its lengths. */
    Node indices() {
        return Node.call(Node.name("indices", element.at()), extents);
    }

    /** An expression that uses the element or the extents, inside the functions that bind what was hoisted. */
    Node around(Node inside) {
        Node node = inside;
        List<String> names = new ArrayList<>(hoisted.keySet());
        for (int last = names.size() - 1; last >= 0; last--) {
            node = Node.call(
                    Node.arrow(List.of(names.get(last)), node), List.of(requireNonNull(hoisted.get(names.get(last)))));
        }
        return node;
    }

    /** The value in JavaScript, as {@code use} takes it. A computed list becomes a {@code map} over its indices. */
    Node usedBy(String index, UnaryOperator<Node> use) {
        if (!isComputed()) {
            return use.apply(requireNonNullElse(whole, element));
        }
        Node number = element.isTruth() ? Node.of(Kind.PREFIX, "+", element.at(), element) : element;
        return around(use.apply(Node.call(
                Node.of(Kind.MEMBER, "map", element.at(), indices()), List.of(Node.arrow(List.of(index), number)))));
    }
}
