package dev.bracket.function.text;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the function that each call means, and rewrites a call of another library's function as one of ours. */
record CallResolver(
        Resolver resolver,
        NameKinds names,
        FunctionText request,
        Dialect dialect,
        SpellingExpander expander,
        String variable) {
    private static final Set<String> PARTS =
            Set.of("quad.0", "quadgk.1", "integrate.value", "approx.y", "lambertw.real");
    /** The text of a choice that was written as R's ifelse, whose result is as long as its test. */
    static final String IFELSE = "ifelse";

    private static final Set<String> METHODS = Set.of("sum", "mean", "prod", "min", "max", "var", "std", "dot");
    private static final Set<String> NESTED_SPELLINGS = Set.of("quad", "quadgk", "integrate", "brentq", "brenth");

    /** R's abbreviations of TRUE and FALSE are read after these keywords. Elsewhere they are likelier a temperature and a force. */
    private static final Set<String> SWITCHES = Set.of("lower.tail", "log", "log.p");

    /** Whether this selects the value from a result of another library, as {@code quad(f, a, b)[0]} does. Ours gives only that. */
    boolean isWholeValue(Node part) {
        Node call = part.first();
        String function = call.is(Kind.CALL) && resolver.isFree(call.first())
                ? Spellings.function(call.first().path(), false)
                : "";
        return PARTS.contains(
                        function.replace("special.", "") + "." + part.last().text())
                || PARTS.contains(function.replace("special.", "") + "." + part.text());
    }

    /** Resolves a call. A called name means the predefined function, even where it also names a number in the text. */
    Node call(Node node) {
        Node callee = node.first();
        requireNoAssignment(node);
        if (callee.is(Kind.MEMBER) && METHODS.contains(callee.text()) && isList(callee.first())) {
            resolver.changed = true;
            Node numPy = Node.of(Kind.MEMBER, callee.text(), callee.at(), Node.name("numpy", callee.at()));
            return call(Node.call(
                    numPy,
                    Stream.concat(Stream.of(callee.first()), node.rest().stream())
                            .toList()));
        }
        if (callee.is(Kind.NAME, "c")
                && node.rest().size() > 1
                && !names.isOwnFunction("c")
                && resolver.definition(callee).isEmpty()
                && node.rest().stream().noneMatch(Node::isKeywordArgument)
                && (resolver.isFree(callee) || names.isNumber(callee))) {
            resolver.changed = true;
            return resolver.resolve(Node.of(Kind.LIST, "", node.at(), node.rest()));
        }
        return named(node);
    }

    /** Whether something that has a method called on it is a value, and no module. */
    private boolean isList(Node object) {
        return !resolver.isFree(object) || object.path().startsWith("params.");
    }

    private Node named(Node node) {
        Node callee = node.first();
        String path = callee.path();
        boolean own = callee.is(Kind.NAME)
                ? resolver.isBound(path) && (!names.isOperand(path) || names.isOwnFunction(path))
                : !resolver.isFree(callee);
        String function = own ? "" : Spellings.function(path, names.isSpreadsheet());
        if (function.isEmpty()) {
            return !own && request.holds(path, FunctionText.Shape.LIST) ? element(node) : ofOwnFunction(node);
        }
        if (request.holds(path, FunctionText.Shape.NUMBER)
                && node.rest().size() == 1
                && !request.holds(node.last().path(), FunctionText.Shape.LIST)) {
            calledKey(callee);
        }
        List<Node> arguments = arguments(function, node);
        String meaning = new BorrowedNames(names, dialect, variable).meaning(function, node);
        return Spellings.mostArguments(meaning) >= 0
                ? ofOurs(meaning, node, arguments)
                : translated(meaning, node, arguments);
    }

    private List<Node> arguments(String function, Node call) {
        boolean nested = NESTED_SPELLINGS.contains(function)
                || SpecialFunction.named(function)
                        .filter(ours -> ours.form instanceof Signature.Nested)
                        .isPresent();
        List<Node> arguments = new ArrayList<>();
        for (Node each : call.rest()) {
            if (each.isKeywordArgument()) {
                arguments.add(each.withLast(keywordValue(each)));
            } else if (nested && arguments.isEmpty()) {
                arguments.add(resolver.resolve(asFunction(each)));
            } else {
                arguments.add(Spellings.mostArguments(function) == 1 ? resolver.operand(each) : resolver.resolve(each));
            }
        }
        return arguments;
    }

    /** In JavaScript, {@code max(s = 2 * x, 1)} assigns to s. */
    private void requireNoAssignment(Node call) {
        for (Node argument : call.rest()) {
            String name = argument.isKeywordArgument() ? argument.first().path() : "";
            if (dialect.isPlainJavaScript()
                    && !dialect.excludesJavaScript()
                    && !name.isEmpty()
                    && !name.equals(variable)
                    && resolver.isBound(name)
                    && Spellings.of(Spellings.function(call.first().path(), false))
                            .isEmpty()) {
                throw FormulaSyntaxException.script(argument.at());
            }
        }
    }

    /** The error for keywords that do not fit, unless they may be JavaScript's assignments to names that are read later. */
    private FormulaSyntaxException misfit(Node call, List<String> parameters) {
        boolean assigns = dialect.isPlainJavaScript()
                && !dialect.excludesJavaScript()
                && call.rest().stream()
                        .filter(Node::isKeywordArgument)
                        .allMatch(argument -> argument.first().is(Kind.NAME)
                                && resolver.mentions(argument.first().text()) > 1);
        return assigns ? FormulaSyntaxException.script(call.at()) : Arguments.misfit(call, parameters);
    }

    private void calledKey(Node callee) {
        if (!Spellings.isPredefined(callee.text())) {
            throw FormulaSyntaxException.wrong(
                    callee.at(),
                    "%s is both a key of params and the name of a function. For the product, write %1$s * (...). For the function, rename the key."
                            .formatted(callee.text()));
        }
        if (!names.isOperand(callee.text())) {
            resolver.calledKeys.add(callee.text());
        }
    }

    private Node keywordValue(Node argument) {
        Node value = argument.last();
        boolean abbreviated = SWITCHES.contains(argument.first().path())
                && Set.of("T", "F").contains(value.path())
                && resolver.isFree(value);
        return abbreviated ? Node.name(String.valueOf(value.text().equals("T")), value.at()) : resolver.resolve(value);
    }

    /** MATLAB's {@code v(1)}. */
    private Node element(Node call) {
        resolver.changed = true;
        String meaning = dialect.meaning(Construct.ROUND_INDEX, call.at());
        List<Node> parts = call.parts().stream().map(resolver::resolve).toList();
        return expander.expand(meaning, parts, call).orElseThrow(() -> Construct.ROUND_INDEX.refusal(call.at()));
    }

    /** What is called is never the unknown. If it is nothing, GraalJS says so. */
    private Node ofOwnFunction(Node call) {
        Node callee = call.first();
        Optional<Node> function = resolver.definition(callee);
        List<String> parameters = function.stream()
                .flatMap(found -> found.first().parts().stream())
                .map(Node::text)
                .toList();
        List<Node> arguments = function.isEmpty()
                ? call.rest()
                : Arguments.inOrder(parameters, call.rest()).orElseThrow(() -> misfit(call, parameters));
        if (arguments.stream().anyMatch(Node::isKeywordArgument) && !dialect.isPlainJavaScript()) {
            throw resolver.isFree(callee)
                    ? FormulaSyntaxException.wrong(call.at(), ParsedFunction.notPredefined(callee.path()))
                    : misfit(call, parameters);
        }
        resolver.changed |= !arguments.equals(call.rest());
        function.ifPresent(found -> Arguments.requireEnough(found, arguments.size(), callee, dialect, "Add it."));
        if (function.isPresent() && arguments.size() > parameters.size() && !dialect.isPlainJavaScript()) {
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "%s takes %s, and gets %d. Remove the others, or add parameters for them."
                            .formatted(callee.path(), Arguments.count(parameters.size()), arguments.size()));
        }
        Node resolved = callee.is(Kind.NAME) && resolver.isFree(callee) ? callee : resolver.resolve(callee);
        return call.with(Stream.concat(Stream.of(resolved), arguments.stream().map(resolver::resolve))
                .toList());
    }

    /** Other languages pass a function's further arguments in the place of an integral's points. */
    private static void requirePoints(Node last, Node call) {
        if (last.is(Kind.NUMBER)) {
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "The fourth argument of integral is a list of points at which to split. " + Arguments.FURTHER);
        }
    }

    private Node ofOurs(String function, Node call, List<Node> given) {
        String path = call.first().path();
        List<String> parameters = Arguments.parametersOf(function);
        List<Node> arguments = Arguments.inOrder(parameters, given).orElseThrow(() -> misfit(call, parameters));
        if (function.equals("integral") && arguments.size() == parameters.size()) {
            requirePoints(arguments.get(arguments.size() - 1), call);
        }
        if (arguments.size() > Spellings.mostArguments(function)
                || arguments.size() < Spellings.leastArguments(function)) {
            Optional<SpecialFunction> special = SpecialFunction.named(function);
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "%s takes %s, and gets %d. %s"
                            .formatted(
                                    path,
                                    Arguments.count(parameters.size()),
                                    arguments.size(),
                                    special.filter(ours -> ours.form instanceof Signature.Nested
                                                            && arguments.size() > ours.arity)
                                                    .isPresent()
                                            ? Arguments.FURTHER
                                            : "Write "
                                                    + special.map(ours -> ours.signature)
                                                            .orElse(function + "(" + String.join(", ", parameters)
                                                                    + ")")
                                                    + "."));
        }
        resolver.changed |= !arguments.equals(given);
        boolean asTyped = Spellings.isPredefined(path) && path.endsWith(function) && !resolver.isBound(path);
        Node ours = Node.call(asTyped ? call.first() : resolver.predefined(function, call.first()), arguments);
        boolean extreme = (function.equals("min") || function.equals("max")) && arguments.size() > 1;
        return extreme
                ? Node.of(Kind.CALL, dialect.meaning(Construct.EXTREME_OF_LISTS, call.at()), call.at(), ours.parts())
                : ours;
    }

    /** Wraps a bare name, as in {@code integral(sin, 0, 1)}, in a function that calls it. */
    private Node asFunction(Node argument) {
        resolver.definition(argument)
                .ifPresent(function -> Arguments.requireEnough(function, 1, argument, dialect, Arguments.FURTHER));
        if (!resolver.isFree(argument) || !names.isPredefinedFunction(argument.path())) {
            return argument;
        }
        resolver.changed = true;
        return Node.arrow(List.of("u"), Node.call(argument, List.of(Node.name("u", argument.at()))));
    }

    private Node translated(String function, Node call, List<Node> arguments) {
        resolver.changed = true;
        return expander.expand(function, arguments, call)
                .map(meaning -> function.equals(IFELSE) && meaning.is(Kind.CHOICE)
                        ? Node.of(Kind.CHOICE, IFELSE, meaning.at(), meaning.parts())
                        : meaning)
                .orElseThrow(() -> FormulaSyntaxException.wrong(
                        call.at(), whyNoneFits(call.first().path(), function)));
    }

    private static String whyNoneFits(String typed, String function) {
        String signatures = Spellings.of(function).stream()
                .map(spelling -> typed + spelling.signature())
                .collect(Collectors.joining(" or "));
        return typed + " is not read with these arguments. "
                + Spellings.remark(function)
                        .orElse("Write " + signatures
                                + (signatures.contains("cumulative") ? ", with TRUE for cumulative." : "."));
    }
}
