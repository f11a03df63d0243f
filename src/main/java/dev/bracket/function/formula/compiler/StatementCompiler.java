package dev.bracket.function.formula.compiler;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.compiler.Scope.Cell;
import dev.bracket.function.formula.compiler.Scope.Region;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one expression of a body: its steps, loops, {@code if}s that return, and result. */
final class StatementCompiler {
    private static final Map<String, BinaryOp> UPDATES =
            Map.of("+=", BinaryOp.ADD, "-=", BinaryOp.SUBTRACT, "*=", BinaryOp.MULTIPLY);
    private static final int DEEPEST = 64;

    private final Compiler compiler;

    /** Only a call shows that a function is valid JavaScript. */
    private final IdentityHashMap<Node, Boolean> called = new IdentityHashMap<>();

    private Region region = new Region(0);
    private int regions;
    private int depth;

    /** The one that is being written out, if any. */
    private Symbol.@Nullable Mapping mapping;

    StatementCompiler(Compiler compiler) {
        this.compiler = compiler;
    }

    Formula program(Node program) {
        Scope globals = new Scope(null);
        // A step that is not declared outlasts the evaluation, so it may be read only after it is set.
        globals.declareSteps(program);
        Scope scope = new Scope(globals);
        scope.declare("x", "var").assign(Symbol.X, region);
        scope.declare("params", "var").assign(new Symbol.AllParams(), region);
        scope.hoistVars(program);
        Expr body = block(program, scope, true).asNumber();
        compiler.at = called.keySet().stream()
                .filter(function -> !requireNonNull(called.get(function)))
                .mapToInt(Node::at)
                .min()
                .orElse(0);
        NeedsScriptException.unless(!called.containsValue(false));
        return compiler.slotTable.formulaOf(body);
    }

    Symbol read(Cell cell) {
        return mapping == null ? cell.read() : mapping.read(cell);
    }

    Symbol.Helper helper(Node function, Scope scope) {
        called.putIfAbsent(function, false);
        return new Symbol.Helper(function, scope);
    }

    Typed call(Symbol.Helper helper, List<Symbol> arguments) {
        return inRegion(() -> block(helper.function().last(), bind(helper, arguments), false));
    }

    /** Calls a function whose body is steps and a result, which may be a list. Its steps join the caller's. */
    Symbol callStraight(Symbol.Helper helper, List<Symbol> arguments, Lets lets) {
        return inRegion(() -> {
            Scope scope = bind(helper, arguments);
            List<Node> body = enter(helper.function().last(), scope);
            body.subList(0, body.size() - 1).forEach(each -> NeedsScriptException.unless(step(each, scope, lets)));
            return compiler.symbol(body.get(body.size() - 1).first(), scope, lets);
        });
    }

    private Scope bind(Symbol.Helper helper, List<Symbol> arguments) {
        List<Node> parameters = helper.function().first().parts();
        called.put(helper.function(), true);
        NeedsScriptException.unless(parameters.size() <= arguments.size()
                && parameters.stream().map(Node::text).distinct().count() == parameters.size());
        Scope scope = new Scope(helper.scope());
        for (int i = 0; i < parameters.size(); i++) {
            scope.declare(parameters.get(i).text(), "var").assign(arguments.get(i), region);
        }
        scope.hoistVars(helper.function().last());
        return scope;
    }

    Symbol.Mapping mapping(Symbol.Helper function) {
        return new Symbol.Mapping(function, new HashMap<>(), regions + 1, mapping);
    }

    Typed map(Symbol.Mapping applied, List<Symbol> arguments) {
        Symbol.Mapping outer = mapping;
        mapping = applied;
        Typed element = call(applied.function(), arguments);
        mapping = outer;
        return element;
    }

    private <T> T inRegion(Supplier<T> part) {
        Region outer = region;
        NeedsScriptException.unless(++depth <= DEEPEST);
        region = new Region(++regions);
        T result = part.get();
        region.open = false;
        region = outer;
        depth--;
        return result;
    }

    /** Declares what a block does, and gives its other statements. */
    private List<Node> enter(Node block, Scope scope) {
        for (Node statement : block.parts()) {
            compiler.at = statement.at();
            if (statement.is(Kind.DECLARE, "function")) {
                scope.declare(statement.first().text(), "const").assign(helper(statement.last(), scope), region);
            } else if (statement.is(Kind.DECLARE) && !statement.text().equals("var")) {
                Scope.targets(statement.first()).forEach(name -> scope.declare(name, statement.text()));
            }
        }
        return block.parts().stream()
                .filter(statement -> !statement.is(Kind.DECLARE, "function"))
                .toList();
    }

    /** {@code outermost} says that a function which it returns is the one to search. */
    private Typed block(Node block, Scope scope, boolean outermost) {
        return rest(enter(block, scope), scope, outermost);
    }

    private Typed rest(List<Node> statements, Scope scope, boolean outermost) {
        Lets lets = new Lets(compiler.slotTable);
        int next = 0;
        while (next < statements.size() && step(statements.get(next), scope, lets)) {
            next++;
        }
        NeedsScriptException.unless(next < statements.size());
        Node last = statements.get(next);
        List<Node> after = statements.subList(next + 1, statements.size());
        if (last.is(Kind.RETURN) && after.isEmpty()) {
            return lets.around(
                    outermost && compiler.reference(last.first(), scope) instanceof Symbol.Helper searched
                            ? call(searched, List.of(Symbol.X, new Symbol.AllParams()))
                            : compiler.value(last.first(), scope));
        }
        NeedsScriptException.unless(last.is(Kind.IF));
        Expr condition = compiler.value(last.first(), scope).expr();
        Typed then = branch(last.parts().get(1), scope);
        // An else that is only another if, or is missing, goes on with what follows.
        boolean goesOn = last.last().parts().stream().allMatch(statement -> statement.is(Kind.IF));
        NeedsScriptException.unless(goesOn || after.isEmpty());
        List<Node> otherwise =
                Stream.concat(last.last().parts().stream(), after.stream()).toList();
        return lets.around(Compiler.choice(
                condition, then, goesOn ? rest(otherwise, scope, outermost) : branch(last.last(), scope)));
    }

    private Typed branch(Node block, Scope scope) {
        return inRegion(() -> block(inner(block), new Scope(scope), false));
    }

    /** A function that is declared in an inner block leaks out of it. */
    private static Node inner(Node block) {
        NeedsScriptException.unless(
                block.parts().stream().noneMatch(statement -> statement.is(Kind.DECLARE, "function")));
        return block;
    }

    /** False if it is no step. */
    private boolean step(Node statement, Scope scope, Lets lets) {
        compiler.at = statement.at();
        if (statement.is(Kind.DECLARE)) {
            Symbol value = compiler.symbol(statement.last(), scope, lets);
            boolean pattern = statement.first().is(Kind.PATTERN);
            NeedsScriptException.unless(!pattern || value instanceof Symbol.AllParams);
            Scope.targets(statement.first())
                    .forEach(name -> declared(name, statement.text(), scope)
                            .assign(pattern ? new Symbol.Key(name) : value, region));
        } else if (statement.is(Kind.ASSIGN, "=")) {
            Symbol value = compiler.symbol(statement.last(), scope, lets);
            assignable(statement, scope).assign(value, region);
        } else if (statement.is(Kind.ASSIGN) || isLoop(statement)) {
            Cell total = assignable(innermost(statement), scope);
            total.assign(read(total), region);
            total.assign(lets.bind(Typed.number(update(statement, total, scope))), region);
        } else {
            return false;
        }
        return true;
    }

    private static Cell declared(String name, String keyword, Scope scope) {
        Cell cell = requireNonNull(scope.find(name));
        NeedsScriptException.unless(cell.keyword.equals(keyword));
        return cell;
    }

    private Cell assignable(Node assignment, Scope scope) {
        compiler.at = assignment.at();
        NeedsScriptException.unless(assignment.is(Kind.ASSIGN));
        Cell cell = requireNonNull(scope.find(assignment.first().text()));
        NeedsScriptException.unless(cell.isAssignable());
        return cell;
    }

    private static boolean isLoop(Node statement) {
        return statement.is(Kind.FOR_OF) || statement.is(Kind.FOR_BELOW);
    }

    private static Node innermost(Node statement) {
        return isLoop(statement) && !statement.last().parts().isEmpty()
                ? innermost(statement.last().last())
                : statement;
    }

    /** The new value of the total that a statement updates. A loop whose body ends by doing that is a fold. */
    private Expr update(Node statement, Cell total, Scope outer) {
        if (!isLoop(statement)) {
            NeedsScriptException.unless(assignable(statement, outer).equals(total));
            Typed term = compiler.value(statement.last(), outer);
            BinaryOp op = UPDATES.get(statement.text());
            return op == null
                    ? term.asNumber()
                    : new Expr.Binary(
                            op, compiler.value(statement.first(), outer).expr(), term.expr());
        }
        compiler.slotTable.noteLoop();
        Expr initial = compiler.value(innermost(statement).first(), outer).asNumber();
        NeedsScriptException.unless(
                total.equals(outer.find(innermost(statement).first().text())));
        int slot = compiler.slotTable.reserve(2);
        return inRegion(() -> {
            Lets lets = new Lets(compiler.slotTable);
            Scope head = new Scope(outer);
            Expr count = head(statement, total, slot, head, lets);
            Scope scope = new Scope(head);
            // In a region of its own, the body cannot assign to the loop's variable.
            Expr step = inRegion(() -> {
                List<Node> body = enter(inner(statement.last()), scope);
                body.subList(0, body.size() - 1).forEach(each -> NeedsScriptException.unless(step(each, scope, lets)));
                return update(body.get(body.size() - 1), total, scope);
            });
            return new Expr.Fold(
                    count, 0, slot, initial, lets.around(Typed.number(step)).expr());
        });
    }

    /** Declares the loop's variable, and gives the number of its turns. */
    private Expr head(Node loop, Cell total, int slot, Scope head, Lets lets) {
        String name = loop.first().text();
        Cell variable = loop.text().equals("var") ? declared(name, "var", head) : head.declare(name, loop.text());
        Symbol.Series series =
                loop.is(Kind.FOR_OF) ? compiler.lists.series(loop.parts().get(1), head) : null;
        // The bound is read again after each turn, so one that names the total is no length.
        total.lend(Symbol.Value.in(slot));
        variable.assign(
                series == null
                        ? Symbol.Value.in(slot + 1)
                        : compiler.lists.element(series, new Expr.Variable(slot + 1), lets),
                region);
        if (series != null) {
            return series.count();
        }
        if (!loop.text().equals("const")
                && compiler.value(loop.parts().get(1), head).expr() instanceof Expr.Length length) {
            return length;
        }
        throw new NeedsScriptException();
    }
}
