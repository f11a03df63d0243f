package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.ListScope.Listed;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers one expression. An operator goes element by element, and a number goes with every element. */
final class ListExpressions {
    /** The name of the index. One serves all lists, since no element mentions the index of a sum around its own. */
    final String index;

    private final ListLowering statements;
    private final ListCalls calls;
    private final Node tree;
    private final FunctionText request;
    private final Dialect dialect;
    private final boolean rewritten;

    /** Whether a list as a condition has JavaScript's meaning, which is that the list is there. */
    private final boolean mayAskIfThere;

    private int hoistedNames;

    /** {@code rewritten} says that the text is not plain JavaScript anyway. */
    ListExpressions(ListLowering statements, Node tree, FunctionText request, Dialect dialect, boolean rewritten) {
        this.statements = statements;
        this.calls = new ListCalls(statements, this, request);
        this.request = request;
        this.tree = tree;
        this.dialect = dialect;
        this.rewritten = rewritten;
        this.mayAskIfThere = !dialect.excludesJavaScript()
                && (!rewritten || Stream.of("params", ".length", "undefined").anyMatch(request.text()::contains));
        this.index = tree.mentions("i") > 0 ? unusedName("i") : "i";
    }

    private String unusedName(String stem) {
        String name;
        do {
            name = stem + "$" + ++hoistedNames;
        } while (request.text().contains(name) || tree.mentions(name) > 0);
        return name;
    }

    Node whole(ListValue value) {
        return value.usedBy(index, UnaryOperator.identity());
    }

    ListValue lower(Node node, ListScope scope) {
        return switch (node.kind()) {
            case NAME ->
                scope.find(node.text()) instanceof Listed list
                        ? ListValue.named(node, index, list.length())
                        : ListValue.number(node);
            case GROUP ->
                node.text().equals(SpellingExpander.NUMBER)
                        ? single(node, scope)
                        : grouped(node, lower(node.first(), scope));
            case LIST -> literal(node, scope);
            case MEMBER, INDEX -> part(node, scope);
            case PREFIX, INFIX -> operator(node, scope);
            case CHOICE -> choice(node, scope);
            case CALL -> calls.call(node, scope);
            case FUNCTION ->
                ListValue.number(
                        statements.function(node, scope, List.of(), false).function());
            default -> ListValue.number(node);
        };
    }

    private ListValue single(Node group, ListScope scope) {
        ListValue value = operand(group.first(), scope);
        if (value.isList()) {
            throw FormulaSyntaxException.wrong(
                    group.at(),
                    "A range or a repetition is made of single numbers, and this has a list. Send the whole list in params.");
        }
        return value;
    }

    private static ListValue grouped(Node group, ListValue inside) {
        Node whole = inside.whole();
        return new ListValue(
                group.withLast(inside.element()),
                inside.extents(),
                whole == null ? null : group.withLast(whole),
                inside.hoisted(),
                inside.length());
    }

    /** Lowers what is computed with. R sends a number as a list of one, so such a list is that number. */
    ListValue operand(Node node, ListScope scope) {
        return rewritten && request.holds(keyOf(node.bare()), FunctionText.Shape.LIST_OF_ONE)
                ? ListValue.number(
                        Node.of(Kind.INDEX, "", node.at(), node.bare(), Node.of(Kind.NUMBER, "0", node.at())))
                : lower(node, scope);
    }

    /** The key of params that a node reads; empty if it is anything else. */
    static String keyOf(Node node) {
        return node.is(Kind.MEMBER) && node.first().is(Kind.NAME, "params") ? node.text() : "";
    }

    private ListValue literal(Node list, ListScope scope) {
        List<ListValue> items =
                list.parts().stream().map(item -> lower(item, scope)).toList();
        Node lowered = list.with(items.stream().map(this::whole).toList());
        if (items.stream().anyMatch(ListValue::isList) && dialect.excludesJavaScript()) {
            throw FormulaSyntaxException.wrong(
                    list.at(), "Lists are neither joined nor nested. Send the whole list in params.");
        }
        return items.stream().anyMatch(ListValue::isList)
                ? ListValue.number(lowered)
                : unnamed(lowered, new ListLength(null, items.size()));
    }

    /** A list that JavaScript has as it stands. It gets a name if its elements are used. */
    ListValue unnamed(Node list, @Nullable ListLength length) {
        ListValue named = ListValue.named(Node.name(unusedName("list"), list.at()), index, length);
        return new ListValue(
                named.element(),
                named.extents(),
                list,
                Map.of(named.extents().get(0).text(), list),
                length);
    }

    private ListValue part(Node node, ListScope scope) {
        if (request.holds(keyOf(node), FunctionText.Shape.LIST)) {
            return ListValue.named(node, index, new ListLength(node.text(), 0));
        }
        ListValue object = lower(node.first(), scope);
        if (node.is(Kind.INDEX)) {
            ListValue position = lower(node.last(), scope);
            if (position.isList()) {
                throw FormulaSyntaxException.wrong(
                        node.last().start(),
                        "A list is not read as an index. Write ifelse(condition, list, 0) to leave elements out of a sum, or send that part in params.");
            }
            return ListValue.number(object.usedBy(index, list -> node.with(List.of(list, position.element()))));
        }
        if (node.text().equals("length") && rewritten && isSurelyNumber(object)) {
            return ListValue.number(Node.of(Kind.NUMBER, "1", node.at()));
        }
        return ListValue.number(
                node.text().equals("length") && object.isComputed()
                        ? object.around(node.withLast(object.indices()))
                        : object.usedBy(index, node::withLast));
    }

    boolean isSurelyNumber(ListValue value) {
        Node node = value.element().bare();
        boolean arithmetic = node.is(Kind.INFIX) && !ExpressionParser.isLogical(node.text());
        return !value.isList()
                && (arithmetic
                        || node.is(Kind.NUMBER)
                        || node.is(Kind.PREFIX)
                        || request.holds(keyOf(node), FunctionText.Shape.NUMBER)
                        || (node.is(Kind.CALL)
                                && Spellings.mostArguments(Spellings.withoutModules(
                                                node.first().path()))
                                        > 0));
    }

    private ListValue operator(Node node, ListScope scope) {
        List<ListValue> operands = new ArrayList<>();
        for (Node part : node.parts()) {
            operands.add(operand(part, scope));
        }

        if (operands.stream().noneMatch(ListValue::isComputed) && mayAskIfThere && asksIfThere(node)) {
            return ListValue.number(node.with(operands.stream().map(this::whole).toList()));
        }
        if (node.text().equals("/")
                && operands.stream().allMatch(ListValue::isList)
                && dialect.mayBeMarkedAs(Language.MATLAB)
                && request.text().matches("(?s).*(?<!\\.)/.*")) {
            throw FormulaSyntaxException.wrong(
                    node.at(),
                    "In MATLAB, / between two lists solves a system of equations. Write ./ throughout, to divide element by element.");
        }
        if (node.parts().stream().anyMatch(part -> part.is(Kind.TEXT))) {
            // The check of lengths would refuse a list of texts.
            operands.replaceAll(list -> list.isList() && !list.isComputed() ? byLength(list) : list);
        }
        return elementwise(operands, node::with);
    }

    private static boolean asksIfThere(Node node) {
        return node.is(Kind.PREFIX, "!")
                || node.is(Kind.INFIX, "&&")
                || node.is(Kind.INFIX, "||")
                || node.last().is(Kind.NAME, "undefined");
    }

    private static ListValue byLength(ListValue list) {
        List<Node> lengths = list.extents().stream()
                .map(extent -> Node.of(Kind.MEMBER, "length", extent.at(), extent))
                .toList();
        return new ListValue(list.element(), lengths, null, list.hoisted(), list.length());
    }

    /** JavaScript's {@code c ? a : b} may ask whether a list is there, or choose between two lists as they stand. */
    private ListValue choice(Node node, ListScope scope) {
        List<ListValue> parts =
                node.parts().stream().map(part -> operand(part, scope)).toList();
        if (node.text().equals(CallResolver.IFELSE)
                && !parts.get(0).isList()
                && parts.stream().anyMatch(ListValue::isList)) {
            throw FormulaSyntaxException.wrong(
                    node.at(),
                    "With one number as its test, R's ifelse gives only the first element of a list. Write if (test) a else b.");
        }
        boolean asInJavaScript = request.text().contains("?")
                && (mayAskIfThere || !parts.get(0).isList())
                && parts.stream().noneMatch(ListValue::isComputed);
        boolean bothLists = parts.get(1).isList() && parts.get(2).isList();
        if (!asInJavaScript || (!parts.get(0).isList() && !bothLists && rewritten)) {
            return elementwise(parts, node::with);
        }
        Node whole = node.with(parts.stream().map(this::whole).toList());
        return bothLists ? unnamed(whole, null) : ListValue.number(whole);
    }

    /** Combines the elements of lists and numbers. A number that is costly is computed once, and not for each element. */
    ListValue elementwise(List<ListValue> operands, Function<List<Node>, Node> combine) {
        if (operands.stream().noneMatch(ListValue::isList)) {
            return ListValue.number(
                    combine.apply(operands.stream().map(ListValue::element).toList()));
        }
        List<ListValue> parts = operands.stream()
                .map(operand -> operand.isList() || !isCostly(operand.element()) ? operand : hoisted(operand.element()))
                .toList();
        return ListValue.of(combine.apply(parts.stream().map(ListValue::element).toList()), parts);
    }

    private static boolean isCostly(Node number) {
        return number.count(node -> node.is(Kind.CALL)) > 0;
    }

    private ListValue hoisted(Node number) {
        String name = unusedName("once");
        return new ListValue(Node.name(name, number.at()), List.of(), null, Map.of(name, number.bare()), null);
    }

    /** The {@code sum} or the {@code mean} of a list. */
    Node total(String function, ListValue list) {
        return list.around(Node.call(
                Node.name(function, list.element().at()),
                List.of(
                        list.indices(),
                        Node.arrow(List.of(index), list.element().bare()))));
    }

    /** The {@code min} or the {@code max} of a list. */
    Node extreme(String function, ListValue list) {
        int at = list.element().at();
        List<String> pair = List.of("a", "b");
        Node step = Node.arrow(
                pair,
                Node.call(
                        Node.name(function, at),
                        pair.stream().map(name -> Node.name(name, at)).toList()));
        // Taken element by element, so that a list as it stands is checked too.
        return ListValue.of(list.element(), List.of(list))
                .usedBy(index, whole -> Node.call(Node.of(Kind.MEMBER, "reduce", at, whole), List.of(step)));
    }
}
