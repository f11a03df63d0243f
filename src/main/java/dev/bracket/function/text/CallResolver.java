package dev.bracket.function.text;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.Node.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the function that each call means, and rewrites a call of another library's function as one of ours. */
record CallResolver(Resolver resolver, NameKinds names, String variable) {
    private static final Set<String> PARTS =
            Set.of("quad.0", "quadgk.1", "integrate.value", "approx.y", "lambertw.real");

    /**
     * Whether this selects the value from a result of another library, as {@code quad(f, a, b)[0]} does. Ours gives only
     * that.
     */
    boolean isWholeValue(Node part) {
        Node call = part.first();
        String function = call.is(Kind.CALL) && resolver.isFree(call.first())
                ? Spellings.function(call.first().path(), false)
                : "";
        return PARTS.contains(
                        function.replace("special.", "") + "." + part.last().text())
                || PARTS.contains(function.replace("special.", "") + "." + part.text());
    }

    /**
     * Resolves a call. A called name means the predefined function, even where it also names a key or a number in the
     * text.
     */
    Node call(Node node) {
        Node callee = node.first();
        String path = callee.path();
        boolean own = callee.is(Kind.NAME)
                ? resolver.isBound(path) && (!names.isOperand(path) || names.isOwnFunction(path))
                : !resolver.isFree(callee);
        String function = own ? "" : Spellings.function(path, names.isSpreadsheet());
        if (function.isEmpty()) {
            // What is called is never the unknown. If it is nothing, GraalJS says so.
            Node resolved = callee.is(Kind.NAME) && resolver.isFree(callee) ? callee : resolver.resolve(callee);
            return node.with(
                    Stream.concat(Stream.of(resolved), node.rest().stream().map(resolver::resolve))
                            .toList());
        }
        boolean nested = SpecialFunction.named(Spellings.advice(function).replaceFirst("\\(.*", ""))
                .filter(ours -> ours.form instanceof Signature.Nested)
                .isPresent();
        List<Node> arguments = node.rest().stream()
                .map(each -> each.is(Kind.ASSIGN, "=")
                        ? each.withLast(resolver.resolve(each.last()))
                        : resolver.resolve(nested ? asFunction(each) : each))
                .toList();
        if (arguments.size() > Spellings.mostArguments(function)) {
            return translated(function, node, arguments);
        }
        node.rest().stream().filter(each -> each.is(Kind.ASSIGN)).forEach(resolver::resolve);
        Node ours = Spellings.isPredefined(path) && path.endsWith(function) && !resolver.isBound(path)
                ? callee
                : resolver.predefined(function, callee);
        return node.with(Stream.concat(Stream.of(ours), arguments.stream()).toList());
    }

    /** Wraps a bare name, as in {@code integral(sin, 0, 1)}, in a function that calls it. */
    private Node asFunction(Node argument) {
        if (!resolver.isFree(argument) || !names.isPredefinedFunction(argument.path())) {
            return argument;
        }
        resolver.changed = true;
        Node t = Node.name("u", argument.at());
        return Node.of(
                Kind.FUNCTION,
                "",
                argument.at(),
                t.inside(Kind.LIST),
                Node.of(Kind.CALL, "", argument.at(), argument, t)
                        .inside(Kind.RETURN)
                        .inside(Kind.BLOCK));
    }

    private Node translated(String function, Node call, List<Node> arguments) {
        String typed = call.first().path();
        if (Set.of("log", "Math.log").contains(typed)
                && arguments.size() == 2
                && !call.last().is(Kind.ASSIGN)
                && (names.varies(call.last()) || call.last().mentions(variable) > 0)) {
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "This has two readings, since some languages put the base of log first and others last. Write log(value) / log(base).");
        }
        Map<String, Node> byParameter = new HashMap<>();
        Node meaning = Spellings.meaning(function, arguments, byParameter)
                .orElseThrow(
                        () -> FormulaSyntaxException.wrong(call.at(), Spellings.whyNoSignatureFits(typed, function)));
        resolver.changed = true;
        return substituted(meaning, byParameter, call);
    }

    private Node substituted(Node template, Map<String, Node> byParameter, Node call) {
        if (template.is(Kind.NAME) && !template.text().equals("Math")) {
            Node argument = byParameter.get(template.text());
            return argument != null ? argument : resolver.predefined(template.text(), call);
        }
        return Node.of(
                template.kind(),
                template.text(),
                call.at(),
                template.parts().stream()
                        .map(part -> substituted(part, byParameter, call))
                        .toList());
    }
}
