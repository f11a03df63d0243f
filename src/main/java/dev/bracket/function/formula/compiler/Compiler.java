package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.FunctionText;
import dev.bracket.function.text.Node;
import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes an {@link Expr} of the JavaScript for an expression. Whatever it cannot follow exactly is {@link NeedsScriptException}. */
final class Compiler {
    /** Each call of a helper is written out, so these bound the tree, and end a recursion. */
    private static final int MOST_NODES = 8192;

    private static final int DEEPEST = 1100;
    private static final Pattern DECIMAL = Pattern.compile("(?!0\\d)[\\d.]+(?:[eE][+-]?\\d+)?");
    private static final Map<String, BinaryOp> OPERATORS = Map.ofEntries(
            Map.entry("==", BinaryOp.EQUAL),
            Map.entry("===", BinaryOp.EQUAL),
            Map.entry("!=", BinaryOp.UNEQUAL),
            Map.entry("!==", BinaryOp.UNEQUAL),
            Map.entry("<", BinaryOp.LESS),
            Map.entry("<=", BinaryOp.AT_MOST),
            Map.entry(">", BinaryOp.GREATER),
            Map.entry(">=", BinaryOp.AT_LEAST),
            Map.entry("+", BinaryOp.ADD),
            Map.entry("-", BinaryOp.SUBTRACT),
            Map.entry("*", BinaryOp.MULTIPLY),
            Map.entry("/", BinaryOp.DIVIDE),
            Map.entry("%", BinaryOp.REMAINDER),
            Map.entry("**", BinaryOp.POWER),
            Map.entry("&", BinaryOp.MIN),
            Map.entry("|", BinaryOp.MAX));

    final SlotTable slotTable = new SlotTable();
    final StatementCompiler statements = new StatementCompiler(this);
    final ListCompiler lists = new ListCompiler(this);

    /** Where in the caller's text it is, for when it gives up. */
    int at;

    private final FunctionText request;
    private int nodes;
    private int depth;
    private int nesting;

    Compiler(FunctionText request) {
        this.request = request;
    }

    /** Reads a declaration's value or an argument, which may also be a function, a list or params. */
    Symbol symbol(Node typed, Scope scope, Lets lets) {
        Symbol reference = reference(typed, scope);
        if (reference != null) {
            return reference;
        }
        Node node = typed.bare();
        if (node.is(Kind.CALL)
                && !isPredefined(node.first(), scope)
                && !node.first().is(Kind.MEMBER)
                && reference(node.first(), scope) instanceof Symbol.Helper helper
                && mayGiveList(helper.function().last())) {
            NeedsScriptException.unless(++nodes <= MOST_NODES);
            return statements.callStraight(
                    helper,
                    node.rest().stream().map(each -> symbol(each, scope, lets)).toList(),
                    lets);
        }
        return lets.bind(value(typed, scope));
    }

    private static boolean mayGiveList(Node body) {
        return !body.parts().isEmpty()
                && body.last().is(Kind.RETURN)
                && body.parts().stream().noneMatch(statement -> statement.is(Kind.IF))
                && body.count(node -> node.is(Kind.NAME, "indices")) > 0;
    }

    boolean isList(String key) {
        return request.isList(key);
    }

    /** Null if it is computed. */
    @Nullable
    Symbol reference(Node typed, Scope scope) {
        Node node = typed.bare();
        at = node.at();
        Scope.Cell cell = node.is(Kind.NAME) ? scope.find(node.text()) : null;
        if (cell != null) {
            return statements.read(cell);
        }
        return node.is(Kind.FUNCTION) ? statements.helper(node, scope) : lists.reference(node, scope);
    }

    Typed value(Node node, Scope scope) {
        at = node.at();
        NeedsScriptException.unless(++nodes <= MOST_NODES && ++depth <= DEEPEST);
        Typed value = switch (node.kind()) {
            case NUMBER -> Typed.number(new Expr.Constant(number(node)));
            case GROUP -> value(node.first(), scope);
            case PREFIX -> prefix(node.text(), value(node.first(), scope).expr());
            case INFIX ->
                node.first().is(Kind.TEXT) || node.last().is(Kind.TEXT)
                        ? textComparison(node, scope)
                        : infix(node, value(node.first(), scope), scope);
            case CHOICE ->
                choice(value(node.first(), scope).expr(), value(node.parts().get(1), scope), value(node.last(), scope));
            case CALL -> call(node, scope);
            default -> named(node, scope);
        };
        depth--;
        return value;
    }

    static double number(Node literal) {
        NeedsScriptException.unless(
                literal.is(Kind.NUMBER) && DECIMAL.matcher(literal.text()).matches());
        return Double.parseDouble(literal.text());
    }

    static Typed choice(Expr condition, Typed then, Typed otherwise) {
        return new Typed(
                new Expr.Choice(condition, then.expr(), otherwise.expr()),
                then.type().or(otherwise.type()));
    }

    private static Typed prefix(String sign, Expr operand) {
        return sign.equals("!")
                ? new Typed(new Expr.Unary(UnaryOp.NOT, operand), Typed.Type.BOOLEAN)
                : Typed.number(sign.equals("-") ? new Expr.Unary(UnaryOp.NEGATE, operand) : operand);
    }

    /** A key that is compared with a text. The answer is looked up once for each problem. */
    private Typed textComparison(Node node, Scope scope) {
        boolean textFirst = node.first().is(Kind.TEXT);
        String quoted = (textFirst ? node.first() : node.last()).text();
        if (node.text().endsWith("=")
                && "=!".contains(node.text().substring(0, 1))
                && reference(textFirst ? node.last() : node.first(), scope) instanceof Symbol.Key key) {
            Expr equal = slotTable.equality(key.key(), quoted.substring(1, quoted.length() - 1));
            return new Typed(
                    node.text().startsWith("!") ? new Expr.Unary(UnaryOp.NOT, equal) : equal, Typed.Type.BOOLEAN);
        }
        throw new NeedsScriptException();
    }

    private Typed infix(Node node, Typed left, Scope scope) {
        Typed right = value(node.last(), scope);
        String sign = node.text();
        BinaryOp op = OPERATORS.get(sign);
        if (op == null) {
            // The right side is computed only if the left does not decide.
            Lets lets = new Lets(slotTable);
            Typed once = lets.bind(left).value();
            return lets.around(sign.equals("||") ? choice(once.expr(), once, right) : choice(once.expr(), right, once));
        }
        Typed.Type both = left.type().or(right.type());
        at = node.at();
        NeedsScriptException.unless(sign.length() < 3 || both != Typed.Type.EITHER);
        if (sign.length() == 3) {
            slotTable.noteStrictComparison();
        }
        NeedsScriptException.unless((op != BinaryOp.MIN && op != BinaryOp.MAX) || both == Typed.Type.BOOLEAN);
        return new Typed(
                new Expr.Binary(op, left.expr(), right.expr()), op.compares() ? Typed.Type.BOOLEAN : Typed.Type.NUMBER);
    }

    private Typed named(Node node, Scope scope) {
        Symbol symbol = reference(node, scope);
        if (symbol instanceof Symbol.Value known) {
            return known.value();
        }
        if (symbol instanceof Symbol.Key key) {
            return Typed.number(slotTable.number(key.key()));
        }
        NeedsScriptException.unless(symbol == null);
        return isPredefined(node, scope) ? Predefined.constant(node.path()) : Typed.number(lists.part(node, scope));
    }

    private static boolean isPredefined(Node node, Scope scope) {
        return node.is(Kind.NAME)
                ? scope.find(node.text()) == null
                : node.is(Kind.MEMBER) && node.first().is(Kind.NAME, "Math");
    }

    private Typed call(Node node, Scope scope) {
        Node callee = node.first();
        if (callee.is(Kind.MEMBER, "reduce")) {
            return Typed.number(lists.reduce(node, scope));
        }
        SpecialFunction special = isPredefined(callee, scope)
                ? SpecialFunction.named(callee.path()).orElse(null)
                : null;
        if (special != null) {
            return Typed.number(special(special, node, scope));
        }
        if (isPredefined(callee, scope)) {
            List<Expr> arguments =
                    node.rest().stream().map(each -> value(each, scope).expr()).toList();
            at = node.at();
            return Typed.number(Predefined.call(callee.path(), arguments));
        }
        Symbol.Helper helper = helper(callee, scope);
        Lets lets = new Lets(slotTable);
        return lets.around(statements.call(
                helper,
                node.rest().stream().map(each -> symbol(each, scope, lets)).toList()));
    }

    private Expr special(SpecialFunction function, Node call, Scope scope) {
        List<Node> given = call.rest();
        NeedsScriptException.unless(
                given.size() >= function.leastArguments() && !(function.form instanceof Signature.Lengths));
        slotTable.noteCall(function);
        if (function.form instanceof Signature.Nested nested) {
            Expr from = value(given.get(1), scope).expr();
            Expr to = value(given.get(2), scope).expr();
            int slot = slotTable.reserve(1);
            NeedsScriptException.unless(++nesting <= Signature.DEEPEST);
            Expr body = statements
                    .call(helper(given.get(0), scope), List.of(Symbol.Value.in(slot)))
                    .expr();
            nesting--;
            return new Expr.Nested(
                    nested,
                    slot,
                    body,
                    from,
                    to,
                    function.arity > 3 && given.size() > 3 ? lists.stored(given.get(3), scope) : -1);
        }
        if (function.form instanceof Signature.Table table) {
            return new Expr.Interpolated(
                    lists.table(given.get(1), given.get(2), table.cubic(), scope),
                    value(given.get(0), scope).expr());
        }
        return function.form instanceof Signature.Total
                ? lists.sum(call, scope)
                : new Expr.Call(
                        function,
                        IntStream.range(0, function.arity)
                                .mapToObj(i -> i < given.size()
                                        ? value(given.get(i), scope).expr()
                                        : new Expr.Constant(0))
                                .toList());
    }

    Symbol.Helper helper(Node function, Scope scope) {
        if (reference(function, scope) instanceof Symbol.Helper helper) {
            return helper;
        }
        throw new NeedsScriptException();
    }
}
