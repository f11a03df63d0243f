package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each name its meaning. It looks first for the variable or a step, then for a key of params, and last for a
 * predefined name.
 */
final class Resolver {
    /** JavaScript's own names, which a text may mention without their being undefined. */
    private static final Set<String> GLOBALS = Set.of(
            "params",
            "Math",
            "undefined",
            "globalThis",
            "Number",
            "Boolean",
            "String",
            "BigInt",
            "parseFloat",
            "parseInt",
            "isFinite",
            "isNaN");

    /** Whether the tree now says something that JavaScript would not do with the original text. */
    boolean changed;

    /** Whether a function with an argument of its own also names x, which JavaScript gives the same value. */
    boolean usesOuterX;

    /** The names without a meaning, each where it first stands. */
    final Map<String, Integer> unknown = new LinkedHashMap<>();

    /** The text's own names that hide a predefined function which its translation needs. A second pass renames them. */
    final Set<String> clashes = new HashSet<>();

    /** The keys of params that were read as a constant of the same name, such as {@code e}. */
    final Set<String> passedOver = new TreeSet<>();

    /** The keys of params that are also our functions, and that the text only calls. */
    final Set<String> calledKeys = new TreeSet<>();

    private final FunctionText request;
    private final NameKinds names;
    private final EntryPointFinder entryPoint;
    private final CallResolver calls;
    private final OperatorResolver operators;
    private final Node program;
    private final Set<String> renamed;
    private final boolean saysParams;
    private final Deque<Set<String>> scopes = new ArrayDeque<>();
    private final Set<String> steps = new HashSet<>();

    /** {@code variable} is the name by which the program gets x. */
    Resolver(
            Node program,
            String variable,
            FunctionText request,
            NameKinds names,
            Dialect dialect,
            EntryPointFinder entryPoint,
            Set<String> renamed) {
        this.program = program;
        this.request = request;
        this.names = names;
        this.entryPoint = entryPoint;
        SpellingExpander expander = new SpellingExpander(request.text(), this::predefined);
        this.calls = new CallResolver(this, names, request, dialect, expander, variable);
        this.operators = new OperatorResolver(this, dialect, expander);
        this.renamed = renamed;
        saysParams = entryPoint.takesParams || program.mentions("params") > 0;
        scopes.push(Set.of(variable));
    }

    Node resolve(Node node) {
        return switch (node.kind()) {
            case NAME -> name(node);
            case MEMBER, INDEX ->
                calls.isWholeValue(node)
                        ? resolve(node.first())
                        : node.is(Kind.INDEX) ? operators.index(node) : member(node);
            case CALL -> calls.call(node);
            case BLOCK ->
                scoped(
                        node.parts().stream()
                                .filter(part -> part.is(Kind.DECLARE))
                                .map(Node::first),
                        () -> node.map(this::statement));
            case FUNCTION ->
                scoped(Stream.concat(Stream.of(node.first()), stepsOutside(node)), () -> node.map(this::resolve));
            case FOR_OF, FOR_BELOW -> scoped(Stream.of(node.first()), () -> node.map(this::resolve));
            case ASSIGN ->
                throw node.first().path().isEmpty() && !node.first().is(Kind.INDEX)
                        ? misplaced(node)
                        : FormulaSyntaxException.script(node.at());
            case INFIX -> operators.infix(node);
            case PREFIX -> node.text().equals("!") ? node.map(this::resolve) : node.map(this::operand);
            default -> node.map(this::resolve);
        };
    }

    /** Resolves what must be one number. */
    Node operand(Node node) {
        return operators.operand(node);
    }

    int mentions(String name) {
        return program.mentions(name);
    }

    /** The function that a node is, or that the text gives that name in exactly one place. */
    Optional<Node> definition(Node typed) {
        Node node = typed.bare();
        if (!node.is(Kind.NAME) || !isBound(node.text())) {
            return Optional.of(node).filter(found -> found.is(Kind.FUNCTION));
        }
        List<Node> bindings = program.find(part ->
                ((part.is(Kind.DECLARE) || part.is(Kind.ASSIGN)) && part.first().is(Kind.NAME, node.text()))
                        || (part.is(Kind.FUNCTION) && part.first().mentions(node.text()) > 0));
        return bindings.size() == 1
                ? Optional.of(bindings.get(0).last()).filter(found -> found.is(Kind.FUNCTION))
                : Optional.empty();
    }

    private static FormulaSyntaxException misplaced(Node equation) {
        return FormulaSyntaxException.wrong(
                equation.at(), "An equation must be the last statement, with one = in it. To compare, write ==.");
    }

    /** The steps that follow a function in the text. It can read them, since it runs after them. */
    private Stream<Node> stepsOutside(Node function) {
        return program.parts().stream()
                .filter(step -> step.is(Kind.ASSIGN) && step.at() > function.at())
                .map(Node::first);
    }

    private Node scoped(Stream<Node> targets, Supplier<Node> inside) {
        scopes.push(targets.flatMap(target -> target.is(Kind.NAME) ? Stream.of(target) : target.parts().stream())
                .map(Node::text)
                .collect(Collectors.toSet()));
        Node resolved = inside.get();
        scopes.pop();
        return resolved;
    }

    private Node statement(Node node) {
        boolean step = node.is(Kind.ASSIGN) && node.first().is(Kind.NAME);
        if (node.is(Kind.DECLARE, "var") || node.is(Kind.FOR_OF, "var") || node.is(Kind.FOR_BELOW, "var")) {
            steps.add(node.first().text());
        }
        if (!step) {
            return resolve(node);
        }
        if (node.last().is(Kind.FUNCTION)) {
            steps.add(node.first().text());
        }
        Node value = resolve(node.last());
        steps.add(node.first().text());
        return node.with(List.of(name(node.first()), value));
    }

    boolean isBound(String name) {
        return steps.contains(name) || scopes.stream().anyMatch(scope -> scope.contains(name));
    }

    private boolean isKey(String name) {
        boolean predefined = name.equals("x")
                || Spellings.isPredefined(name)
                || Spellings.constant(name).isPresent();
        boolean key = request.keys().contains(name) && !GLOBALS.contains(name) && !Spellings.LITERALS.contains(name);
        if (key
                && predefined
                && saysParams
                && Spellings.constant(name).isPresent()
                && program.count(node -> node.is(Kind.MEMBER, name)) == 0
                && !name.equals("x")) {
            passedOver.add(name);
        }
        return key && !(predefined && saysParams);
    }

    private Node name(Node node) {
        String name = node.text();
        if (isBound(name)) {
            return renamed.contains(name) ? rewritten(name + "$", node) : node;
        }
        if (isKey(name)) {
            return rewritten("params." + name, node);
        }
        if (name.equals("x") && entryPoint.argument != null && entryPoint.others.isEmpty()) {
            usesOuterX = true;
            return node;
        }
        Optional<String> constant = Spellings.constant(name);
        // A function cannot be an operand, so a gamma that is added or multiplied is an unknown name.
        boolean ours = Spellings.isPredefined(name) && !(names.isOperand(name) && constant.isEmpty());
        if (entryPoint.others.contains(name) || !(ours || GLOBALS.contains(name) || constant.isPresent())) {
            unknown.putIfAbsent(name, node.at());
            return node;
        }
        return Spellings.isPredefined(name)
                ? node
                : constant.map(path -> rewritten(path, node)).orElse(node);
    }

    private Node rewritten(String path, Node typed) {
        changed = true;
        int dot = path.indexOf('.');
        return dot < 0
                ? Node.name(path, typed.at())
                : Node.of(
                        Kind.MEMBER,
                        path.substring(dot + 1),
                        typed.at(),
                        Node.name(path.substring(0, dot), typed.at()));
    }

    private Node member(Node node) {
        String path = node.path();
        if (node.text().equals("size") && names.isListKey(node.first().path())) {
            changed = true;
            return Node.of(Kind.MEMBER, "length", node.at(), resolve(node.first()));
        }
        if (!isFree(node)) {
            return node.map(this::resolve);
        }
        String function = Spellings.function(path, false);
        if (Spellings.isPredefined(path)) {
            return node;
        }
        return Spellings.constant(path)
                .map(constant -> rewritten(constant, node))
                .orElseGet(() -> Spellings.mostArguments(function) < 0 ? node : predefined(function, node));
    }

    /** Whether it is a name, or a member of one, to which neither the text nor params give a meaning. */
    boolean isFree(Node node) {
        return node.is(Kind.MEMBER)
                ? isFree(node.first())
                : node.is(Kind.NAME) && !isBound(node.text()) && !isKey(node.text());
    }

    Node predefined(String function, Node typed) {
        if (isBound(function)) {
            clashes.add(function);
        }
        return rewritten(function, typed);
    }
}
