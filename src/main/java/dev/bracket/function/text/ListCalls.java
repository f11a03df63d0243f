package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.text.ListScope.Helper;
import dev.bracket.function.text.ListScope.Listed;
import dev.bracket.function.text.ListScope.Lowered;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers a call. A function of numbers goes element by element, and a reduction turns a list into one number. */
record ListCalls(ListLowering statements, ListExpressions expressions, FunctionText request) {
    /** The text of a call that goes element by element, such as the one for Python's {@code body for a, b in zip(u, v)}. */
    static final String EACH = "each";

    /** The text of a call of min or max that is of all the elements of all its arguments, as in R. */
    static final String OVERALL = "overall";

    private static final Set<String> TAKING_LISTS = Set.of("sum", "mean", "indices", "interp", "spline");

    /** The place of the list of points among the arguments of an integral. */
    private static final int POINTS = 3;

    ListValue call(Node call, ListScope scope) {
        Node callee = call.first().bare();
        if (callee.is(Kind.FUNCTION) || scope.find(callee.path()) instanceof Helper) {
            return ofHelper(
                    call,
                    callee.is(Kind.FUNCTION)
                            ? new Helper(callee, scope)
                            : (Helper) requireNonNull(scope.find(callee.path())),
                    scope);
        }
        String name = scope.find(callee.path()) == null && Spellings.isPredefined(callee.path())
                ? Spellings.withoutModules(callee.path())
                : "";
        if (name.isEmpty()) {
            return ofAnother(call, scope);
        }
        List<ListValue> arguments = new ArrayList<>();
        for (Node argument : call.rest()) {
            arguments.add(
                    TAKING_LISTS.contains(name) || (name.equals("integral") && arguments.size() == POINTS)
                            ? expressions.lower(argument, scope)
                            : expressions.operand(argument, scope));
        }
        return switch (name) {
            case "sum", "mean" -> ListValue.number(total(name, call, arguments));
            case "min", "max" -> extreme(name, call, arguments);
            case "indices" -> indices(call, arguments);
            case "integral" ->
                expressions.elementwise(
                        IntStream.range(0, arguments.size())
                                .mapToObj(i -> i < POINTS ? arguments.get(i) : table(arguments.get(i)))
                                .toList(),
                        parts -> withArguments(call, parts));
            case "interp", "spline" ->
                expressions.elementwise(
                        List.of(
                                arguments.get(2).isList() ? arguments.get(0) : table(arguments.get(0)),
                                table(arguments.get(1)),
                                table(arguments.get(2))),
                        parts -> withArguments(call, parts));
            default -> expressions.elementwise(arguments, parts -> withArguments(call, parts));
        };
    }

    private static Node withArguments(Node call, List<Node> arguments) {
        return call.with(
                Stream.concat(Stream.of(call.first()), arguments.stream()).toList());
    }

    /** A list that a function takes whole. */
    private ListValue table(ListValue list) {
        return ListValue.number(expressions.whole(list));
    }

    /** A method such as {@code map}, or a function that is not known. It gets its lists as JavaScript has them. */
    private ListValue ofAnother(Node call, ListScope scope) {
        Node callee = call.first();
        ListValue object = expressions.lower(callee.is(Kind.MEMBER) ? callee.first() : callee, scope);
        List<Node> arguments = call.rest().stream()
                .map(argument -> expressions.whole(expressions.lower(argument, scope)))
                .toList();
        Node lowered = object.usedBy(
                expressions.index,
                whole -> withArguments(
                        call.withFirst(callee.is(Kind.MEMBER) ? callee.withLast(whole) : whole), arguments));
        return object.isList() && callee.is(Kind.MEMBER, "map")
                ? expressions.unnamed(lowered, object.length())
                : ListValue.number(lowered);
    }

    private Node total(String name, Node call, List<ListValue> arguments) {
        ListValue list = arguments.get(0);
        if (arguments.size() == 1 && list.isComputed()) {
            return expressions.total(name, list);
        }
        if (arguments.size() == 1 && expressions.isSurelyNumber(list)) {
            return list.element().inside(Kind.GROUP);
        }
        List<Node> term = arguments.stream().skip(1).map(expressions::whole).toList();
        return list.usedBy(
                expressions.index,
                whole -> withArguments(
                        call, Stream.concat(Stream.of(whole), term.stream()).toList()));
    }

    private ListValue extreme(String name, Node call, List<ListValue> arguments) {
        if (arguments.stream().noneMatch(ListValue::isList)
                || (arguments.size() > 1
                        && (call.text().isEmpty() || call.text().equals(EACH)))) {
            return expressions.elementwise(arguments, parts -> withArguments(call, parts));
        }
        if (arguments.size() > 1 && !call.text().equals(OVERALL)) {
            throw Construct.EXTREME_OF_LISTS.refusal(call.at());
        }
        List<Node> each = arguments.stream()
                .map(list -> list.isList() ? expressions.extreme(name, list) : list.element())
                .toList();
        return ListValue.number(each.size() == 1 ? each.get(0) : withArguments(call, each));
    }

    /** Its arguments are lists or counts. As a list, its element is the index itself. */
    private ListValue indices(Node call, List<ListValue> arguments) {
        List<ListValue> extents = arguments.stream()
                .map(each -> each.isList() ? each : counted(each.element()))
                .toList();
        ListValue list = ListValue.of(Node.name(expressions.index, call.at()), extents);
        Node asItStands = arguments.stream().anyMatch(ListValue::isComputed)
                ? null
                : withArguments(call, arguments.stream().map(expressions::whole).toList());
        return new ListValue(list.element(), list.extents(), asItStands, list.hoisted(), list.length());
    }

    private static ListValue counted(Node count) {
        double known = ConstantFolder.value(count);
        return new ListValue(
                count, List.of(count), null, Map.of(), known >= 1 ? new ListLength(null, (int) known) : null);
    }

    private ListValue ofHelper(Node call, Helper helper, ListScope scope) {
        boolean each = call.text().equals(EACH);
        boolean ofNumbers = each || !touchesLists(helper);
        List<ListValue> arguments = call.rest().stream()
                .map(argument -> ofNumbers ? expressions.operand(argument, scope) : expressions.lower(argument, scope))
                .toList();
        Lowered version = version(helper, ofNumbers ? List.of() : arguments);
        Node lowered = call.first().bare().is(Kind.FUNCTION)
                ? call.withFirst(
                        call.first().is(Kind.GROUP) ? call.first().withLast(version.function()) : version.function())
                : call;
        if (each && (version.result() != null || !arguments.stream().allMatch(ListValue::isList))) {
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "A for goes over a list, and gives one number for each element. Send the list in params, or write range(n).");
        }
        if (ofNumbers) {
            return expressions.elementwise(
                    usedOrWhole(helper.function, arguments, each), parts -> withArguments(lowered, parts));
        }
        Node whole = withArguments(
                lowered, arguments.stream().map(expressions::whole).toList());
        Listed result = version.result();
        if (result == null) {
            return ListValue.number(whole);
        }
        ListValue list = expressions.unnamed(whole, result.length());
        // The compiler follows a list out of a function only where that list is given a name.
        return version.function().equals(helper.function) ? list : ListValue.of(list.element(), List.of(list));
    }

    /** A list that the function never looks at does not make a list of its result. */
    private List<ListValue> usedOrWhole(Node function, List<ListValue> arguments, boolean each) {
        List<Node> parameters = function.first().parts();
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> each
                                || arguments.get(i).isComputed()
                                || (i < parameters.size()
                                        && function.last()
                                                        .mentions(parameters
                                                                .get(i)
                                                                .text())
                                                > 0)
                        ? arguments.get(i)
                        : table(arguments.get(i)))
                .toList();
    }

    private Lowered version(Helper helper, List<ListValue> arguments) {
        List<Boolean> lists = arguments.stream().anyMatch(ListValue::isList)
                ? arguments.stream().map(ListValue::isList).toList()
                : List.of();
        if (!helper.versions.containsKey(lists)) {
            if (helper.versions.size() > 1) {
                throw FormulaSyntaxException.wrong(
                        helper.function.at(),
                        "This function gets its lists in too many different places. Define one function for each use.");
            }
            // A function that calls itself finds this entry, and so ends the recursion.
            helper.versions.put(lists, new Lowered(helper.function, null));
            helper.versions.put(lists, statements.function(helper.function, helper.scope, arguments, false));
        }
        return requireNonNull(helper.versions.get(lists));
    }

    /** Whether a function has lists in it, or treats a parameter as one. If not, it can be called for each element. */
    private boolean touchesLists(Helper helper) {
        if (helper.touchesLists == null) {
            helper.touchesLists = false;
            Node function = helper.function;
            boolean literal =
                    function.count(node -> node.is(Kind.LIST)) > function.count(node -> node.is(Kind.FUNCTION));
            helper.touchesLists = literal || function.last().count(node -> touchesLists(node, helper)) > 0;
        }
        return helper.touchesLists;
    }

    private boolean touchesLists(Node node, Helper within) {
        boolean parameter = within.function.first().mentions(node.text()) > 0;
        return switch (node.kind()) {
            case NAME ->
                !parameter
                        && (within.scope.find(node.text()) instanceof Listed
                                || (within.scope.find(node.text()) instanceof Helper called && touchesLists(called)));
            case MEMBER ->
                request.holds(ListExpressions.keyOf(node), FunctionText.Shape.LIST)
                        || !Set.of("Math", "params").contains(node.first().path());
            case CALL ->
                isReduction(node)
                        || (node.first().is(Kind.NAME)
                                && within.function.first().mentions(node.first().text()) > 0);
            case INDEX, FOR_OF -> true;
            case GROUP -> !node.text().isEmpty();
            default -> false;
        };
    }

    private static boolean isReduction(Node call) {
        String name = Spellings.withoutModules(call.first().path());
        return TAKING_LISTS.contains(name)
                || ((name.equals("min") || name.equals("max"))
                        && (call.rest().size() == 1 || call.text().equals(OVERALL)));
    }
}
