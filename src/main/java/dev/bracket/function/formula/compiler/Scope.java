package dev.bracket.function.formula.compiler;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of one block or call. The statements are followed in order, so each has the meaning that it has just then. */
final class Scope {
    private static final Set<String> RESERVED = Set.of("Math", "NaN", "Infinity", "undefined", "true", "false");

    /** A call, a branch or a loop's body. What it assigns is not known outside it, so only it may read that. */
    static final class Region {
        final int number;
        boolean open = true;

        Region(int number) {
            this.number = number;
        }
    }

    /** A variable of JavaScript. */
    static final class Cell {
        /** {@code const}, {@code let}, {@code var}, or empty for a step that was never declared. */
        final String keyword;

        private @Nullable Symbol symbol;
        private @Nullable Region owner;

        private Cell(String keyword) {
            this.keyword = keyword;
        }

        Symbol read() {
            NeedsScriptException.unless(owner != null && owner.open);
            return requireNonNull(symbol);
        }

        boolean isOlderThan(int region) {
            return owner != null && owner.number < region;
        }

        void assign(Symbol value, Region region) {
            NeedsScriptException.unless(owner == null || !owner.open || owner.equals(region));
            symbol = value;
            owner = region;
        }

        /** Within a loop's body, its total has another meaning. */
        void lend(Symbol value) {
            symbol = value;
        }

        /** Whether an assignment that declares nothing may set it. */
        boolean isAssignable() {
            return !keyword.equals("const") && (owner != null || !keyword.equals("let"));
        }
    }

    private final @Nullable Scope outer;
    private final Map<String, Cell> cells = new HashMap<>();

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** It is visible at once, and has no value until it is assigned. Only a {@code var} may be declared twice. */
    Cell declare(String name, String keyword) {
        Cell known = cells.get(name);
        NeedsScriptException.unless(!RESERVED.contains(name)
                && (known == null
                        || (known.keyword.equals(keyword) && !keyword.equals("const") && !keyword.equals("let"))));
        return cells.computeIfAbsent(name, added -> new Cell(keyword));
    }

    /** Null for a name that is predefined, or is nothing. */
    @Nullable
    Cell find(String name) {
        Cell cell = cells.get(name);
        return cell != null || outer == null ? cell : outer.find(name);
    }

    /** Declares every name that is assigned anywhere inside a node. */
    void declareSteps(Node node) {
        if (node.is(Kind.ASSIGN)) {
            declare(node.first().text(), "");
        }
        for (Node part : node.parts()) {
            declareSteps(part);
        }
    }

    /** Declares each {@code var} of a function's body, wherever in it that stands. */
    void hoistVars(Node node) {
        if (node.text().equals("var") && !node.is(Kind.MEMBER) && !node.parts().isEmpty()) {
            targets(node.first()).forEach(name -> declare(name, "var"));
        }
        for (Node part : node.parts()) {
            if (!part.is(Kind.FUNCTION)) {
                hoistVars(part);
            }
        }
    }

    /** The names that a declaration gives a value. */
    static Stream<String> targets(Node target) {
        return (target.is(Kind.PATTERN) ? target.parts() : List.of(target))
                .stream().map(Node::text);
    }
}
